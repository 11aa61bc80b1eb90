import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { firstToGreet } from '../../../src/communicators/ssh/first-to-greet.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function dialling() {
  const calls: { dropped: AbortSignal; greet: () => void; finish: () => void; fail: (error: Error) => void }[] = [];
  const result = firstToGreet(
    (dropped, greet) =>
      new Promise<number>((resolve, fail) => {
        const index = calls.length;
        calls.push({ dropped, greet, fail, finish: () => resolve(index) });
        dropped.addEventListener('abort', () => fail(new Error('dropped')));
      }),
  );
  return { calls, result, dropped: () => calls.map(({ dropped }) => dropped.aborted) };
}

test.each([
  { name: 'a server that greets after 13 s', winner: 0, expected: [false, true] },
  { name: 'a forwarded port that serves only a later connection', winner: 1, expected: [true, false] },
])('reaches $name', async ({ winner, expected }) => {
  const { calls, result, dropped } = dialling();
  await vi.advanceTimersByTimeAsync(13_000);
  calls[winner].greet();
  await vi.advanceTimersByTimeAsync(60_000);
  calls[winner].finish();
  expect([await result, dropped()]).toEqual([winner, expected]);
});

test('only the failure of the oldest connection ends the wait', async () => {
  const { calls, result, dropped } = dialling();
  await vi.advanceTimersByTimeAsync(10_000);
  calls[1].fail(new Error('second'));
  await vi.advanceTimersByTimeAsync(10_000);
  calls[0].fail(new Error('first'));
  await expect(result).rejects.toThrow('first');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(dropped()).toEqual([false, true, true]);
});
