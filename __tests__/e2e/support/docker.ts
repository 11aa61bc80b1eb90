import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { rigEnv } from './rigs.js';

export const dockerEnv = rigEnv('docker');

export const docker = (...args: string[]) =>
  execFileSync('docker', args, {
    env: { PATH: process.env.PATH, ...dockerEnv },
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

export const runIn = (image: string, script: string) =>
  docker('run', '--rm', '--network=none', '--entrypoint=/bin/sh', image, '-c', script);

/** Options for a source whose containers can be told from those of other tests. */
export function labelledSource() {
  const label = `test=${randomBytes(6).toString('hex')}`;
  return {
    options: {
      image: 'rig/base:1',
      pull: false,
      run_command: ['-d', '-i', '-t', '--network=none', `--label=${label}`, '--entrypoint=/bin/sh', '--', '{{.Image}}'],
    },
    containers: () => docker('ps', '-aq', '--filter', `label=${label}`).split('\n').filter(Boolean),
  };
}
