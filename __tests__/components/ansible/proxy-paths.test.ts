import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { withLiteralPath } from '../../../src/components/ansible/proxy-paths.js';
import { makeProject } from '../../support/project.js';
import { runContext } from '../../support/run-context.js';

const NAME = `a $b;'c'*`;

/** A plugin's builder whose guest is a local folder. */
function pluginGuest(ConnType: string) {
  const guest = makeProject({ [NAME]: 'content' });
  const shell = (command: string) => spawnSync('sh', ['-c', command], { cwd: guest.cwd, encoding: 'utf8' });
  const communicator = { run: async (command: string) => shell(command).status };
  return { shell, context: { ...runContext(guest), communicator, generated: { ConnType } } as never };
}

test("a plugin's SSH reaches the same file with a shell and without, and no link stays", async () => {
  const { shell, context } = pluginGuest('ssh');
  const seen: string[] = [];
  await withLiteralPath(NAME, context, async (path) => {
    seen.push(path, shell(`cat ${path}`).stdout, fs.readFileSync(path, 'utf8'));
  });
  expect(seen.slice(1)).toEqual(['content', 'content']);
  expect(fs.lstatSync(seen[0], { throwIfNoEntry: false })).toBeUndefined();
});

test("an error names Ansible's path, and not the link", async () => {
  const failing = (path: string) => Promise.reject(new Error(`Cannot read ${path}.`));
  await expect(withLiteralPath(NAME, pluginGuest('ssh').context, failing)).rejects.toThrow(`Cannot read ${NAME}.`);
});

test('Docker gets the path as it stands', async () => {
  const seen: string[] = [];
  await withLiteralPath(NAME, pluginGuest('docker').context, async (path) => void seen.push(path));
  expect(seen).toEqual([NAME]);
});
