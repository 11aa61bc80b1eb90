import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { STOPPED } from '../../../src/communicators/guest/guest-process.js';
import { runOnGuest } from '../../../src/communicators/guest/plugin-shell.js';
import { PosixShell } from '../../../src/communicators/guest/posix-shell.js';
import { RUN_STANDARD_INPUT } from '../../../src/communicators/guest/staging.js';
import { Refusal } from '../../../src/communicators/refusal.js';
import { Failure } from '../../../src/diagnostics/failure.js';
import { Disconnected } from '../../../src/sdk/communicator.js';

const signal = new AbortController().signal;
const SHELL = '@:shell:42:boot\n';
const STARTED = `${SHELL}@:start:yes\n`;
const dropped = new Disconnected('dropped');

/** Runs a command in a shell that prints `printed`, with `@` for the marker, and then gives or throws `end`. */
async function outcomeOf({ printed, end, options = {}, traits = {}, confirmsStop = true }) {
  const events: string[] = [];
  const entry = Object.fromEntries(
    ['forget', 'keepOnSuccess', 'markUnremoved'].map((name) => [name, () => events.push(name)]),
  );
  const add = ({ process }) => {
    events.push(`add ${process.pid} ${process.bootId}`);
    return Promise.resolve(entry);
  };
  const execute = async (command, { stdin, stdout }) => {
    if (command === RUN_STANDARD_INPUT) {
      events.push('stop');
      if (confirmsStop) stdout.write(STOPPED);
      return 0;
    }
    stdout.write(printed.replaceAll('@', /packwright-\w{12}/.exec(command)[0]));
    if (printed.includes(SHELL)) await once(stdin, 'data');
    if (end instanceof Error) throw end;
    return end;
  };
  const shell = new PosixShell(execute, { journal: () => ({ add }), ...traits });
  const result = await shell.run('work', { signal, ...options }).catch((error) => [error.constructor, error.message]);
  return { result, events };
}

const ADD = 'add 42 boot';
const DROPPED = [Disconnected, 'The connection to the machine dropped.'];
const UNSURE = 'The connection dropped as the command was sent, so it may or may not have run.';
const docker = { hidesDisconnects: true };

test.each([
  ['a reported end outlasts a drop', { printed: `${STARTED}@:end:3:kept\n`, end: dropped }, 3, [ADD, 'forget']],
  ['a killed shell gives its status', { printed: STARTED, end: 137 }, 137, [ADD, 'forget']],
  ['a refused start is a failure', { printed: `${SHELL}@:start:no\n`, end: dropped }, 1, [ADD, 'forget']],
  [
    'a shell that ends early is quoted',
    { printed: 'No log-in.\n', end: 2 },
    [Failure, 'The shell ended with status 2 before the command started. No log-in.'],
    [],
  ],
  [
    'a drop before sending may be tried again',
    { printed: '', end: dropped },
    [Failure, 'The connection dropped before the command started.'],
    [],
  ],
  ['a drop while sending may not', { printed: SHELL, end: dropped }, [Refusal, UNSURE], [ADD, 'stop', 'forget']],
  [
    'a command that cannot be stopped is reported',
    { printed: SHELL, end: dropped, confirmsStop: false },
    [Refusal, `${UNSURE} The command may still be running. The machine did not confirm that it has ended.`],
    [ADD, 'stop', 'markUnremoved'],
  ],
  ['status 0 without a report is a drop', { printed: STARTED, end: 0 }, DROPPED, [ADD, 'keepOnSuccess']],
  [
    'a drop stops the command if asked',
    { printed: STARTED, end: dropped, options: { onDisconnect: 'stop' } },
    DROPPED,
    [ADD, 'stop', 'forget'],
  ],
  [
    'a drop leaves the command if asked',
    { printed: STARTED, end: dropped, options: { onDisconnect: 'leave' } },
    DROPPED,
    [ADD, 'forget'],
  ],
  ['another error stops it', { printed: STARTED, end: new Error('x') }, [Error, 'x'], [ADD, 'stop', 'forget']],
  [
    'a brief command is neither journalled nor stopped',
    { printed: STARTED, end: new Error('x'), options: { isBrief: true } },
    [Error, 'x'],
    [],
  ],
  [
    'a container that refuses is quoted',
    { printed: 'no such user\n', end: 1, traits: docker },
    [Refusal, 'The command did not start in the container: no such user'],
    [],
  ],
  [
    'a lost container is no disconnect',
    { printed: STARTED, end: 137, traits: docker },
    [Refusal, 'The connection to the container was lost, or its shell was killed, before the command had ended.'],
    [ADD, 'stop', 'forget'],
  ],
])('%s', async (_name, guest, result, events) => {
  expect(await outcomeOf(guest)).toEqual({ result, events });
});

test("a drop during the probe of a plugin's guest may be tried again", async () => {
  const communicator = { run: vi.fn().mockRejectedValue(dropped) };
  const guest = { communicator, generated: { ConnType: 'ssh' } };
  const error = await runOnGuest('work', { signal }, guest).catch((thrown) => thrown);
  expect([error.constructor, error.message]).toEqual([Failure, 'dropped']);
});
