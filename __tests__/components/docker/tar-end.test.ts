import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { TarEndFinder } from '../../../src/components/docker/tar-end.js';
import { makeProject } from '../../support/project.js';

function hasEnded(bytes: Buffer, chunkSize: number) {
  const finder = new TarEndFinder();
  for (let start = 0; start < bytes.length; start += chunkSize) finder.add(bytes.subarray(start, start + chunkSize));
  return finder.hasEnded;
}

test.each(['gnu', 'pax'])('only the whole of a %s archive has ended, although it is full of zeros', (format) => {
  const { cwd } = makeProject({ zeros: Buffer.alloc(3000), empty: '', ['long'.repeat(40)]: 'text' });
  const archive = execFileSync('tar', ['-c', `--format=${format}`, '--blocking-factor=1', '.'], { cwd });
  const lengths = Array.from({ length: archive.length / 256 + 1 }, (_, index) => index * 256);
  for (const chunkSize of [333, 512, 65_536])
    expect(lengths.filter((length) => hasEnded(archive.subarray(0, length), chunkSize))).toEqual([archive.length]);
});

function header(type: string, size: Buffer | string) {
  const block = Buffer.alloc(512).fill('name', 0, 4).fill(type, 156, 157);
  Buffer.from(size).copy(block, 124);
  return block;
}

test.each([
  {
    name: 'a PAX setting',
    start: [header('x', '15'), Buffer.from('13 size=2048\n'.padEnd(512, '\0')), header('0', '0')],
  },
  { name: 'a binary number', start: [header('0', Buffer.from('800000000000000000000800', 'hex'))] },
])('a size in $name, as files of 8 GiB have, is followed', ({ start }) => {
  const withZeros = (count: number) => hasEnded(Buffer.concat([...start, Buffer.alloc(count)]), 700);
  expect([withZeros(2048), withZeros(2048 + 1024)]).toEqual([false, true]);
});
