import fs from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { ByteReader } from '../../../src/communicators/transfer/byte-reader.js';
import { ofExactSize, withKnownSize } from '../../../src/communicators/transfer/sized-upload.js';
import { makeProject } from '../../support/project.js';

const { signal } = new AbortController();
const streamOf = (...chunks: string[]) => Readable.from(chunks.map((chunk) => Buffer.from(chunk)));

test('counted bytes are gathered across chunks, and fall short only at the end', async () => {
  const reader = new ByteReader(streamOf('ab', '', 'cde', 'f'));
  expect(String(await reader.exactly(3))).toBe('abc');
  expect(String(await reader.exactly(9))).toBe('def');
  expect(String(await reader.exactly(1))).toBe('');
});

test('a line ends at its line end, at its limit or at the end of the stream', async () => {
  const reader = new ByteReader(streamOf('a', 'b\ncde'));
  expect([await reader.line(), await reader.line(2), await reader.line()]).toEqual(['ab', 'cd', 'e']);
});

test.each([2, 4])('three bytes that were announced as %i are refused', async (size) => {
  await expect(text(ofExactSize(streamOf('ab', 'c'), size, 'log'))).rejects.toThrow(
    '"log" changed its size while it was being uploaded.',
  );
});

test('a stream of unknown length is measured, in a file that a kill cannot leave behind', async () => {
  const { host } = makeProject();
  const seen = await withKnownSize({ content: streamOf('ab', 'c') }, { host, signal }, async ({ content, size }) => [
    size,
    fs.readdirSync(host.tempDir),
    await text(content as Readable),
  ]);
  expect(seen).toEqual([3, [], 'abc']);
});

test('a temporary folder that cannot hold the stream is named', async () => {
  const project = makeProject();
  const host = { ...project.host, tempDir: project.path('none') };
  await expect(withKnownSize({ content: streamOf('a') }, { host, signal }, () => Promise.resolve())).rejects.toThrow(
    `Cannot keep an upload in "${host.tempDir}": `,
  );
});
