import { onTestFinished, vi } from 'vitest';
import * as waiting from '../../src/system/waiting.js';

/**
 * Until the test ends, each `sleep` of the product lasts a millisecond at most. Timeouts keep their length. The list
 * fills with the milliseconds that were asked for.
 */
export function shortenPauses() {
  const asked: number[] = [];
  const { sleep } = waiting;
  const spy = vi.spyOn(waiting, 'sleep').mockImplementation((milliseconds, signal) => {
    if (milliseconds > 0) asked.push(milliseconds);
    return sleep(Math.min(milliseconds, 1), signal);
  });
  onTestFinished(() => spy.mockRestore());
  return asked;
}
