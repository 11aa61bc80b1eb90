import { expect, test } from 'vitest';
import { runStagedOnGuest } from '../../../src/communicators/guest/plugin-shell.js';
import { SHELL_PROBE } from '../../../src/communicators/guest/posix-shell.js';

const options = { signal: new AbortController().signal, removeAfter: [] };

/** A plugin's guest whose shell answers `start` to each staged script. */
function guestAnswering(start: string) {
  const calls: string[] = [];
  const run = (command: string, { stdout }) => {
    const marker = /packwright-\w{12}/.exec(command)?.[0];
    calls.push(command === SHELL_PROBE ? 'probe' : 'script');
    const end = start === 'yes' ? `${marker}:end:5:kept\n` : '';
    stdout.write(marker ? `${marker}:shell:1:\n${marker}:start:${start}\n${end}` : 'posix\n');
    return Promise.resolve(0);
  };
  return { calls, communicator: { run }, generated: { ConnType: 'ssh' } };
}

test.each([
  ['yes', 5, ['probe', 'script', 'script']],
  ['no', undefined, ['probe', 'script']],
])('a guest that says %s gives the status %s twice, in the calls %j', async (start, status, calls) => {
  const guest = guestAnswering(start);
  expect(await runStagedOnGuest([], 'one', options, guest)).toBe(status);
  expect(await runStagedOnGuest([], 'two', options, guest)).toBe(status);
  expect(guest.calls).toEqual(calls);
});

test('files of over 256 KiB in all are not staged, and smaller ones still are afterwards', async () => {
  const guest = guestAnswering('yes');
  const files = (extra: number) =>
    [256 * 1024, extra].map((size) => ({ path: 'a', mode: 0o600, content: Buffer.alloc(size, 'x') }));
  expect(await runStagedOnGuest(files(1), 'one', options, guest)).toBeUndefined();
  expect(guest.calls).toEqual([]);
  expect(await runStagedOnGuest(files(0), 'two', options, guest)).toBe(5);
});
