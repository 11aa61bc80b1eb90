import { setImmediate as nextTurn } from 'node:timers/promises';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { holdsJournalOf, recoverOwnJournal } from '../../../../src/engine/session/faults/own-journal.js';
import { Watchdog } from '../../../../src/engine/session/faults/watchdog.js';
import { Session } from '../../../../src/engine/session/session.js';
import { identifyProcess } from '../../../../src/system/process/identity.js';
import { makeProject } from '../../../support/project.js';

const never = () => new Promise<never>(() => {});

function watched(recover = () => Promise.resolve()) {
  const seen: string[] = [];
  const others = process.listeners('beforeExit');
  const watchdog = new Watchdog({
    report: (fault) => void seen.push((fault as Error).message),
    recover() {
      seen.push('recovering');
      return recover();
    },
  });
  const ownListeners = () => process.listeners('beforeExit').filter((listener) => !others.includes(listener));
  /** Does what Node does when the event loop runs empty. */
  const drain = async () => {
    await nextTurn();
    for (const listener of ownListeners()) listener(0);
  };
  return { watchdog, seen, drain, ownListeners };
}

test('work that ends well gives its result, and leaves no listener', async () => {
  const { watchdog, seen, ownListeners } = watched();
  expect(await watchdog.watch(() => Promise.resolve(7), { alwaysRecovers: true })).toBe(7);
  expect([seen, watchdog.signal.aborted, ownListeners()]).toEqual([[], false, []]);
});

test('work that fails by itself is cancelled, and is not recovered', async () => {
  const { watchdog, seen } = watched();
  await expect(watchdog.watch(() => Promise.reject(new Error('first')))).rejects.toThrow('first');
  expect([seen, watchdog.signal.reason.message]).toEqual([['first'], 'Cancelled after a fault.']);
});

test('work that can never end is a fault, and so is a recovery that cannot', async () => {
  const { watchdog, seen, drain, ownListeners } = watched(never);
  const watching = watchdog.watch(never).catch((error: unknown) => error);
  for (let times = 0; times < 3; times++) await drain();
  expect(await watching).toMatchObject({ message: seen[0] });
  expect(seen).toEqual([
    'The run stopped before it had finished: it waited for something that can no longer happen.',
    'recovering',
    'The clean-up did not finish. Its journal lists what is left.',
  ]);
  expect(ownListeners()).toEqual([]);
});

test('a recovery gets five minutes', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { watchdog, seen } = watched(never);
  const watching = watchdog.watch(() => Promise.reject(new Error('first')), { alwaysRecovers: true }).catch(() => {});
  await vi.advanceTimersByTimeAsync(299_999);
  expect(seen).toEqual(['first', 'recovering']);
  await vi.advanceTimersByTimeAsync(1);
  await watching;
  expect(seen.at(-1)).toContain('did not finish');
});

test('two calls share one listener, which stays until both have ended', async () => {
  const { watchdog, ownListeners } = watched();
  let finish: (value?: unknown) => void = () => {};
  const slow = watchdog.watch(() => new Promise((resolve) => (finish = resolve)));
  await watchdog.watch(nextTurn);
  expect(ownListeners()).toHaveLength(1);
  finish();
  await slow;
  expect(ownListeners()).toEqual([]);
});

test('a report that throws does not stop the cancel', () => {
  const watchdog = new Watchdog({
    report() {
      throw new Error('The log is gone.');
    },
  });
  watchdog.fault(new Error('first'));
  expect(watchdog.signal.aborted).toBe(true);
});

test.each([
  { name: 'its own journal, though it is cancelled', isOwn: true },
  { name: "nothing when the only journal is another run's", isOwn: false },
])('a stuck run recovers $name', async ({ isOwn }) => {
  const project = makeProject({ hunter2: '', 'journals/damaged.txt': '' });
  const owner = isOwn ? identifyProcess(process.pid) : { pid: process.pid + 1, started: 'an-earlier-boot/1' };
  const entries = [{ build: 'a', kind: 'temporary-path', record: { path: project.path('hunter2') } }];
  const journal = { version: 2, owner: { ...owner, hostname: os.hostname() }, entries };
  project.write({ 'journals/run.journal.json': JSON.stringify(journal) });
  const session = new Session({ host: project.host, signal: AbortSignal.abort(), onEvent() {} });
  session.redactor.add('hunter2');
  const run = { session, journalFolder: project.path('journals') };
  const removed = isOwn ? [expect.stringContaining('<sensitive>')] : [];
  expect(await recoverOwnJournal(run)).toEqual({ removed, notFound: [], leftovers: [], untouched: [] });
  expect(project.exists('hunter2')).toBe(!isOwn);
});

test("a damaged journal, a file of another name and a missing folder are nobody's", async () => {
  const journal = JSON.stringify({ version: 2, owner: { pid: 7, hostname: 'h' }, entries: [] });
  const project = makeProject({ 'a.journal.json': '{', 'b.json': journal });
  expect([await holdsJournalOf(7, project.cwd), await holdsJournalOf(7, project.path('none'))]).toEqual([false, false]);
});
