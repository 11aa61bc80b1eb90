import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { binaryName } from '../../../src/plugins/store/layout.js';
import { makeProject, type Files } from '../../support/project.js';
import { rigFolder } from './rigs.js';
import { isRunning } from './ssh.js';

export const SOURCE = 'github.com/example/sample';
export const BINARY = path.join(rigFolder('test-plugin'), 'packer-plugin-sample');
export const REQUIREMENT = `packer {
  required_plugins {
    sample = { source = "${SOURCE}", version = "~> 1.2" }
  }
}
`;

const digest = createHash('sha256').update(fs.readFileSync(BINARY)).digest('hex');

/** A project with the Go plugin of the tests installed. Under some other sources it imitates that source's plugin. */
export function pluginProject(files: Files, env: Record<string, string> = {}, source = SOURCE) {
  const project = makeProject(files);
  const installed = path.join(project.host.homeDir, '.config/packer/plugins', source, binaryName(source, '1.2.3'));
  project.write({ [`${installed}_SHA256SUM`]: digest });
  fs.symlinkSync(BINARY, installed);
  Object.assign(project.host.env, env, { SAMPLE_TRACE: project.path('trace') });
  const trace = () => project.read('trace').trim().split('\n');
  const pids = () => trace().flatMap((line) => /^start (\d+)/.exec(line)?.[1] ?? []);
  return { ...project, trace, alive: () => pids().filter(isRunning) };
}
