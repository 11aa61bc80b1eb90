import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { entriesToUpload, withContent, type HostEntry } from '../../../src/communicators/transfer/host-tree.js';
import { makeProject } from '../../support/project.js';

const namesOf = (entries: HostEntry[]): string[] =>
  entries
    .flatMap(({ name, children }) => [name, ...namesOf(children?.() ?? []).map((child) => `${name}/${child}`)])
    .sort();

test.each([
  { name: 'nothing', exclude: undefined, sent: ['a', 'sub', 'sub/a'] },
  { name: 'a file, but not its namesake', exclude: ['a'], sent: ['sub', 'sub/a'] },
  { name: 'a nested file', exclude: ['sub/a'], sent: ['a', 'sub'] },
  { name: 'a folder with its content', exclude: ['sub'], sent: ['a'] },
])('an upload can exclude $name', ({ exclude, sent }) => {
  const { cwd } = makeProject({ a: '', 'sub/a': '' });
  expect(namesOf(entriesToUpload(`${cwd}/`, exclude))).toEqual(sent);
});

test.each([
  {
    name: 'a loop',
    make: (file) => fs.symlinkSync('.', file),
    says: /^Cannot upload ".*odd": it links to a folder that holds it\.$/,
  },
  {
    name: 'a pipe',
    make: (file) => execFileSync('mkfifo', [file]),
    says: /^Cannot upload ".*odd": it is neither a file nor a folder\.$/,
  },
  { name: 'a broken link', make: (file) => fs.symlinkSync('none', file), says: /^Cannot read ".*odd": / },
])('an upload refuses $name', ({ make, says }) => {
  const project = makeProject();
  make(project.path('odd'));
  expect(() => namesOf(entriesToUpload(project.cwd))).toThrow(says);
});

test.each([
  { size: 256 * 1024, isStreamed: false },
  { size: 256 * 1024 + 1, isStreamed: true },
])('a file of $size bytes is streamed: $isStreamed', async ({ size, isStreamed }) => {
  const [entry] = entriesToUpload(makeProject({ a: Buffer.alloc(size) }).path('a'));
  const seen: unknown[] = [];
  await withContent(entry, async (content) => {
    const bytes = content instanceof Uint8Array ? content : await buffer(content);
    seen.push(bytes !== content, bytes.length);
  });
  expect(seen).toEqual([isStreamed, size]);
});
