import fs from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { packTar } from 'modern-tar/fs';
import { describe, expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/failure.js';
import { copyFirstFile, readTextEntry, unpackTar } from '../../../src/system/fs/tar.js';
import { makeProject } from '../../support/project.js';

const { signal } = new AbortController();
const TEXT = 'x'.repeat(1000);
const archive = await buffer(packTar(['a', 'b'].map((target) => ({ type: 'content', target, content: TEXT }))));

function arriving(bytes: Buffer) {
  const pieces = Array.from({ length: Math.ceil(bytes.length / 100) }, (_, n) =>
    bytes.subarray(n * 100, n * 100 + 100),
  );
  return Readable.from(pieces, { objectMode: false });
}

describe.each([
  { place: 'before it starts', length: 0 },
  { place: 'in a header', length: 200 },
  { place: 'in a file', length: 900 },
  { place: 'between two files', length: 1536 },
  { place: 'in the last file', length: 2500 },
])('an archive that is cut $place', ({ length }) => {
  const cut = () => arriving(archive.subarray(0, length));

  test.each([
    { name: 'unpackTar', read: () => unpackTar(cut(), makeProject().cwd, { signal }) },
    { name: 'copyFirstFile', read: () => copyFirstFile(cut(), new PassThrough().resume(), signal) },
    { name: 'readTextEntry', read: () => readTextEntry(cut(), 'b') },
  ])('is a failure of $name', async ({ read }) => {
    const reading = read();
    await expect(reading).rejects.toBeInstanceOf(Failure);
    await expect(reading).rejects.toThrow(/truncated/);
  });
});

test('a whole archive that arrives in small pieces is read whole', async () => {
  const project = makeProject();
  await unpackTar(arriving(archive), project.cwd, { signal });
  expect(fs.readdirSync(project.cwd).map(project.read)).toEqual([TEXT, TEXT]);
  expect(await readTextEntry(arriving(archive), 'b')).toBe(TEXT);
});

test('an archive that still flows after its reader has failed causes no further error', async () => {
  const source = new PassThrough().on('error', () => undefined);
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Failure('The disk is full.')) });
  const bytes = await buffer(packTar([{ type: 'content', target: 'a', content: 'x'.repeat(1_000_000) }]));
  for (let at = 0; at < bytes.length; at += 65_536) source.write(bytes.subarray(at, at + 65_536));
  await expect(copyFirstFile(source, full, signal).finally(() => source.resume())).rejects.toThrow('disk is full');
});
