import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GuestReports } from '../../../src/communicators/guest/guest-reports.js';
import { textSink } from '../../support/ssh-route.js';

function reading(options = {}) {
  const [stdout, stderr, onShell] = [textSink(), textSink(), vi.fn()];
  const reports = new GuestReports({ stdout, stderr, ...options }, onShell);
  /** An `@` stands for the marker. */
  const marked = (text: string) => text.replaceAll('@', reports.marker);
  const write = (text: string) => new Promise((resolve) => reports.stdout.write(marked(text), resolve));
  return { reports, stdout, stderr, onShell, marked, write };
}

test.each([1, 7, 1000])('reports are cut from output that comes in pieces of %i bytes', async (size) => {
  const { reports, stdout, onShell, marked, write } = reading();
  const text = marked('motd\n@:shell:12:a-b\r\necho of the script\n@:start:yes\nout@:end:130:removed\n@:late');
  for (let start = 0; start < text.length; start += size) await write(text.slice(start, start + size));
  expect(stdout.text).toBe(marked('motd\nout@:late'));
  expect(['shell', 'start', 'end'].map((name) => reports.value(name))).toEqual([
    ['12', 'a-b'],
    ['yes'],
    ['130', 'removed'],
  ]);
  expect(onShell).toHaveBeenCalledOnce();
});

test.each([
  ['shell', '', ['$$:$boot', 'x1:a', '1:a b', ':a']],
  ['start', '@:shell:1:\n', ['yes"', 'ayes', '']],
  ['end', '@:shell:1:\n@:start:yes\n', ['$1:$2', 'x0:kept', '0:kept"', ':kept', `${'1'.repeat(128)}:kept`]],
])('a malformed "%s" line is no report', async (name, before, values) => {
  const { reports, write } = reading();
  await write(before + values.map((value) => `@:${name}:${value}\n`).join(''));
  expect(reports.value(name)).toBeUndefined();
});

test('output is held until the command starts, and then explains why it did not', async () => {
  const { reports, stdout, stderr, write } = reading();
  reports.stderr.write('denied\n');
  await write(' motd\n@:shell:1:\n@:start:no\n');
  await reports.flushed();
  expect([stdout.text, stderr.text, reports.heldText]).toEqual(['', '', 'motd\ndenied']);
});

test('no more than one mebibyte is held', async () => {
  const { reports, stdout, stderr, write } = reading();
  reports.stderr.write('warning');
  await write('x'.repeat(1024 * 1024));
  expect(stdout.text).toHaveLength(0);
  await write('x');
  expect([stdout.text.length, stderr.text, reports.heldText]).toEqual([1024 * 1024 + 1, 'warning', '']);
});

test.each([
  ['after half a second if the command has input', new PassThrough(), 'a pack'],
  ['at the end otherwise', undefined, 'a '],
])('what may be the start of a report is passed on %s', async (_name, stdin, expected) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { reports, stdout, write } = reading({ stdin });
  await write('@:shell:1:\n@:start:yes\na pa');
  vi.advanceTimersByTime(499);
  await write('ck');
  vi.advanceTimersByTime(499);
  expect(stdout.text).toBe('a ');
  vi.advanceTimersByTime(1);
  expect(stdout.text).toBe(expected);
  await reports.flushed();
  expect(stdout.text).toBe('a pack');
});
