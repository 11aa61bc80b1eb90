import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { Machine } from '../../../src/components/qemu/machine.js';
import { Disconnected } from '../../../src/sdk/communicator.js';
import { makeProject } from '../../support/project.js';
import { runContext } from '../../support/run-context.js';

const MINUTE = 60_000;

afterEach(() => void vi.useRealTimers());

/** Starts to shut down a stand-in for QEMU, under a clock that the test moves. */
async function shutDown(run: () => Promise<number>) {
  const project = makeProject();
  const context = runContext(project);
  Object.assign(context.cleanups, { add: async () => ({ forget: async () => {} }) });
  Object.assign(context.ui, { output: () => new PassThrough().resume() });
  const config = { qemu_binary: 'sh', communicator: 'ssh', shutdown_command: 'halt', shutdown_timeout: MINUTE };
  const waitsForPowerOff = ['-c', `while [ ! -f off ] && [ -d "${project.cwd}" ]; do sleep 0.02; done`];
  const machine = await Machine.start(config as never, waitsForPowerOff, {} as never, context as never);
  machine.mayPowerOff = true;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const outcome = machine.shutDown({ run } as never).then(
    () => 'shut down',
    (error: Error) => error.message,
  );
  return { outcome, powerOff: () => project.write({ off: '' }) };
}

test('shutdown_timeout does not count the time that the command takes', async () => {
  const { outcome, powerOff } = await shutDown(() => new Promise((resolve) => setTimeout(resolve, 10 * MINUTE, 0)));
  await vi.advanceTimersByTimeAsync(10.5 * MINUTE);
  powerOff();
  expect(await outcome).toBe('shut down');
});

test('a guest that powers off ends the wait for a command that never returns', async () => {
  const { outcome, powerOff } = await shutDown(() => new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(10 * MINUTE);
  powerOff();
  expect(await outcome).toBe('shut down');
});

test.each([
  { name: 'a lost connection', run: () => Promise.reject(new Disconnected('gone')), ending: /of 1m0s\.$/ },
  { name: 'a failed command', run: () => Promise.resolve(127), ending: /ended with status 127\.$/ },
])('shutdown_timeout starts after $name', async ({ run, ending }) => {
  const { outcome } = await shutDown(run);
  await vi.advanceTimersByTimeAsync(1.5 * MINUTE);
  expect(await outcome).toMatch(ending);
});
