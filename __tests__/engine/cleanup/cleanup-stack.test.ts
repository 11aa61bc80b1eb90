import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CleanupStack } from '../../../src/engine/cleanup/cleanup-stack.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const never = () => new Promise<void>(() => {});

function makeStack(log = () => {}) {
  const context = { host: { debug: log }, ui: { say: log, error: log }, signal: new AbortController().signal };
  const stack = new CleanupStack(undefined, 'a', context as never);
  const removed: string[] = [];
  const add = (name: string, id: string, work: (context) => Promise<unknown> = async () => {}) => {
    const remove = (_record, given) => work(given).then(() => void removed.push(id));
    return stack.add({ name, describe: () => id, remove }, {});
  };
  return { stack, removed, add };
}

test('a stuck removal and a stuck closing let the others run, and the removal is named in the end', async () => {
  const { stack, removed, add } = makeStack();
  await add('file', 'key');
  await add('machine', 'stuck', never);
  stack.defer(never);
  const unwinding = stack.unwind('failed');
  await vi.advanceTimersByTimeAsync(20_000);
  expect(removed).toEqual(['key']);
  await vi.runAllTimersAsync();
  expect(await unwinding).toEqual(['stuck']);
});

test('removals of one kind keep their order, however slow', async () => {
  const { stack, removed, add } = makeStack();
  await add('cloud', 'group');
  await add('cloud', 'instance', () => new Promise((resolve) => setTimeout(resolve, 600_000)));
  await Promise.all([stack.unwind('failed'), vi.advanceTimersByTimeAsync(700_000)]);
  expect(removed).toEqual(['instance', 'group']);
});

test('a log that cannot be written stops no removal', async () => {
  const { stack, removed, add } = makeStack(() => {
    throw new Error('The disk is full.');
  });
  await add('machine', 'talkative', async ({ ui, host }) => {
    ui.say('Removing...');
    host.debug('Running a program');
  });
  await add('file', 'refused', () => Promise.reject(new Error('No.')));
  expect([await stack.unwind('failed'), removed]).toEqual([['refused'], ['talkative']]);
});
