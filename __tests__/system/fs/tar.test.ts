import fs from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/failure.js';
import { copyFirstFile, packTar, readTextEntry, unpackTar } from '../../../src/system/fs/tar.js';
import { makeProject } from '../../support/project.js';

const { signal } = new AbortController();
const TEXT = 'x'.repeat(1000);
const archive = await buffer(packTar(['a', 'b'].map((name) => ({ name, content: Buffer.from(TEXT), mode: 0o644 }))));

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
