import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchForFreeze } from '../../../src/communicators/ssh/freeze-watch.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function watch(options = {}) {
  const socket = new EventEmitter();
  const lost = new AbortController();
  const said: string[] = [];
  const ui = { say: (text: string) => void said.push(text) };
  watchForFreeze({ socket, lost, ui, name: 'guest', keepAlive: 5000, limit: 900_000, isInUse: () => true, ...options });
  return { said, lost: lost.signal, answer: () => socket.emit('data') };
}

test('says once that the server is silent, goes on waiting, and says when it answers', () => {
  const { said, lost, answer } = watch();
  vi.advanceTimersByTime(59_000);
  expect(said).toEqual(['guest has not answered over SSH for 30s. Waiting for up to 15m0s.']);
  vi.advanceTimersByTime(840_000);
  answer();
  vi.advanceTimersByTime(10_000);
  expect([said.slice(1), lost.aborted]).toEqual([['guest answers again after 14m59s.'], false]);
});

test('gives up at the limit, and says why', () => {
  const { said, lost } = watch({ limit: 10_000 });
  vi.advanceTimersByTime(60_000);
  expect([said, lost.aborted]).toEqual([[expect.stringMatching(/for 10s, so the connection counts as dropped/)], true]);
});

test('says nothing of a server that answers its keep-alive messages', () => {
  const { said, lost, answer } = watch();
  setInterval(answer, 5000);
  vi.advanceTimersByTime(1_000_000);
  expect([said, lost.aborted]).toEqual([[], false]);
});

test('says nothing of a connection that nothing waits for', () => {
  const { said } = watch({ isInUse: () => false });
  vi.advanceTimersByTime(1_000_000);
  expect(said).toEqual([]);
});

test.each([
  { name: 'off', keepAlive: 0 },
  { name: 'rare', keepAlive: 300_000 },
])('mentions a silence once, within a minute, when keep-alive messages are $name', ({ keepAlive }) => {
  const { said, answer } = watch({ keepAlive, limit: undefined });
  vi.advanceTimersByTime(59_000);
  expect(said).toEqual([expect.stringContaining('a quiet command cannot be told from a frozen connection')]);
  answer();
  vi.advanceTimersByTime(200_000);
  expect(said).toHaveLength(1);
});
