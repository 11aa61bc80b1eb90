import os from 'node:os';
import type { Front } from '../engine/session/session.js';
import { mergeEnvironments } from '../system/environment.js';

export function processHost(installDir: string | undefined): Front['host'] {
  return {
    cwd: process.cwd(),
    env: mergeEnvironments([process.env]),
    homeDir: os.homedir(),
    tempDir: os.tmpdir(),
    installDir,
  };
}
