import { expect, test } from 'vitest';
import { untilOpened } from '../../../src/communicators/ssh/frozen-open.js';

const AT_ONCE = { first: 1, next: 1 };
const running = new AbortController().signal;
const never = new Promise<never>(() => {});

test('goes on waiting while new connections do not get through either, and then ends its probe', async () => {
  const probes: AbortSignal[] = [];
  let thaw: (channel: string) => void = () => {};
  const opening = new Promise<string>((resolve) => (thaw = resolve));
  const serverAnswers = async (signal: AbortSignal) => {
    if (probes.push(signal) < 3) return false;
    thaw('channel');
    return never;
  };
  expect(await untilOpened(opening, serverAnswers, running, AT_ONCE)).toBe('channel');
  expect(probes.map(({ aborted }) => aborted)).toEqual([true, true, true]);
});

test('gives a connection up once a new one gets through', async () => {
  const answers = [false, true];
  const opened = untilOpened(never, async () => answers.shift() ?? false, running, AT_ONCE);
  await expect(opened).rejects.toThrow('the server takes new connections, but does not answer on this one');
  expect(answers).toEqual([]);
});

test('a cancel ends the wait', async () => {
  const opened = untilOpened(never, () => never, AbortSignal.abort(new Error('cancelled')));
  await expect(opened).rejects.toThrow('cancelled');
});
