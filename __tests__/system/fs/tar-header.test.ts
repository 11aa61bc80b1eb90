import { expect, test } from 'vitest';
import { paddingAfter, tarHeader } from '../../../src/system/fs/tar-header.js';

const owner = { uid: 1, gid: 2 };
const facts = { type: 'file', name: Buffer.from('a'), mode: 0o644, owner, modified: new Date(8999) };

test.each([
  [99, 512],
  [100, 1536],
  [511, 1536],
  [512, 2048],
])('a name or link target of %i bytes takes a header of %i', (length, expected) => {
  const long = Buffer.alloc(length, 'x');
  expect(tarHeader({ ...facts, name: long })).toHaveLength(expected);
  expect(tarHeader({ ...facts, type: 'symlink', target: long })).toHaveLength(expected);
});

test('numbers are octal while they fit, and binary beyond that', () => {
  const field = (more: object, start: number, length: number) =>
    tarHeader({ ...facts, ...more }).toString('latin1', start, start + length);
  expect(field({ size: 2 ** 33 - 1 }, 124, 12)).toBe('77777777777\0');
  expect(field({ size: 2 ** 33 }, 124, 12)).toBe('\x80\0\0\0\0\0\0\x02\0\0\0\0');
  expect(field({}, 136, 12)).toBe('00000000010\0');
  expect(field({ modified: new Date(-5000) }, 136, 12)).toBe('00000000000\0');
  expect([0, 1, 511, 512].map((size) => paddingAfter(size).length)).toEqual([0, 511, 1, 0]);
});
