import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runRemoval } from '../../../src/communicators/guest/guest-removal.js';
import { retryRemoval } from '../../../src/communicators/guest/removal-retries.js';
import { Refusal } from '../../../src/communicators/refusal.js';

const never = new AbortController().signal;

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

test.each([
  [-1, false],
  [1, true],
  [128, true],
  [129, false],
  [255, false],
  [256, true],
])('a removal that ends with the status %i is final: %s', async (status, isFinal) => {
  const run = vi.fn().mockResolvedValue(status);
  const error = await runRemoval(run, never).catch((thrown) => thrown);
  expect([error.message, error instanceof Refusal]).toEqual([`The removal ended with status ${status}.`, isFinal]);
  expect(run.mock.calls[0][0].isBrief).toBe(true);
});

test.each([new Refusal('denied'), 'not an error'])('%s is not tried again', async (problem) => {
  const attempt = vi.fn().mockRejectedValue(problem);
  await expect(retryRemoval(never, attempt)).rejects.toBe(problem);
  expect(attempt).toHaveBeenCalledOnce();
});

test.each([
  ['in a running build', 10_000, () => never],
  ['after a cancel', 4000, () => AbortSignal.abort()],
])('%s a silent machine gets %i ms', async (_name, limit, signal) => {
  const onFailure = vi.fn();
  retryRemoval(signal(), () => new Promise(() => {})).catch(onFailure);
  await vi.advanceTimersByTimeAsync(limit - 1);
  expect(onFailure).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(onFailure.mock.calls).toMatchObject([[{ message: 'The machine does not answer.' }]]);
});

test('a machine that stays out of reach is reported with its own problem', async () => {
  const problem = new Error('connection refused');
  const onFailure = vi.fn();
  retryRemoval(never, () => Promise.reject(problem)).catch(onFailure);
  await vi.advanceTimersByTimeAsync(9999);
  expect(onFailure).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(onFailure.mock.calls).toEqual([[problem]]);
});
