import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderArchive } from '../../../src/communicators/docker/upload-archive.js';
import { makeProject } from '../../support/project.js';

const owner = { uid: 1, gid: 2 };

test('a folder is packed in the order of its names, whatever order the disk gives', async () => {
  const { cwd } = makeProject({ b: '', a: '', 'c/d': '', 'c/e': '' });
  const { readdirSync } = fs;
  const listing = vi.spyOn(fs, 'readdirSync').mockImplementation((...args) =>
    readdirSync(...args)
      .sort()
      .reverse(),
  );
  onTestFinished(() => listing.mockRestore());
  const input = await buffer(folderArchive({ source: cwd, name: 'top', owner, exclude: ['c/e'] }));
  const names = execFileSync('tar', ['-tf', '-'], { input, encoding: 'utf8' }).trim().split('\n');
  expect(names).toEqual(['top', 'top/a', 'top/b', 'top/c', 'top/c/d']);
});
