import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** A rig's folder. A rig that is not running is a failure, never a skip. */
export function rigFolder(name: string) {
  const folder = path.join(process.env.RIG ?? '', name);
  if (process.env.RIG === undefined || !fs.existsSync(folder)) {
    throw new Error(`The "${name}" rig is missing. Set RIG and start it with its script in __tests__/e2e/rigs.`);
  }
  return folder;
}

/** The variables that a rig's `env` file exports. */
export function rigEnv(name: string): Record<string, string> {
  const listing = execFileSync('/bin/sh', ['-c', '. "$0"; env -0', path.join(rigFolder(name), 'env')], {
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
  });
  const entries = listing.split('\0').flatMap((entry) => {
    const match = /^(\w+)=([^]*)$/.exec(entry);
    return match && !['PATH', 'PWD', 'SHLVL', '_'].includes(match[1]) ? [[match[1], match[2]]] : [];
  });
  return Object.fromEntries(entries);
}
