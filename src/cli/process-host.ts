import os from 'node:os';
import type { Front } from '../engine/session.js';
import { mergeEnvironments } from '../sdk/environment.js';

export function processHost(installDir: string | undefined): Front['host'] {
  return {
    cwd: process.cwd(),
    env: mergeEnvironments([process.env]),
    homeDir: os.homedir(),
    tempDir: os.tmpdir(),
    installDir,
  };
}
