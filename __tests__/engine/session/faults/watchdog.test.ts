import { expect, test } from 'vitest';
import { Watchdog } from '../../../../src/engine/session/faults/watchdog.js';

function watched(recover = async () => {}) {
  const seen: string[] = [];
  const watchdog = new Watchdog({
    report: (fault) => void seen.push((fault as Error).message),
    recover: () => recover().then(() => void seen.push('recovered')),
  });
  const faultAndHang = () => new Promise(() => watchdog.fault(new Error('first')));
  return { watchdog, seen, faultAndHang };
}

test('a result that follows a fault does not count, and only the first fault is reported', async () => {
  const { watchdog, seen } = watched();
  const work = async () => ['first', 'second'].forEach((message) => watchdog.fault(new Error(message)));
  await expect(watchdog.watch(work)).rejects.toThrow('first');
  expect([seen, watchdog.signal.aborted]).toEqual([['first'], true]);
});

test('work that ignores the cancel is recovered once the patience is over', async () => {
  const { watchdog, seen, faultAndHang } = watched();
  await expect(watchdog.watch(faultAndHang, { patienceMilliseconds: 1 })).rejects.toThrow('first');
  expect(seen).toEqual(['first', 'recovered']);
});

test('work that throws is recovered where that is asked for', async () => {
  const { watchdog, seen } = watched();
  await expect(watchdog.watch(() => Promise.reject(new Error('first')), { alwaysRecovers: true })).rejects.toThrow();
  expect(seen).toEqual(['first', 'recovered']);
});

test('a recovery that fails is reported too', async () => {
  const { watchdog, seen, faultAndHang } = watched(() => Promise.reject(new Error('no journal')));
  await expect(watchdog.watch(faultAndHang, { patienceMilliseconds: 1 })).rejects.toThrow('first');
  expect(seen).toEqual(['first', 'no journal']);
});
