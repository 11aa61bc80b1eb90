import { describe, expect, test, vi } from 'vitest';
import { SHELL_PROBE } from '../../../src/communicators/guest/posix-shell.js';
import { Disconnected } from '../../../src/sdk/communicator.js';
import {
  communicatorOver,
  never,
  openSshServer,
  recordingContext,
  routeTo,
  textSink,
} from '../../support/ssh-route.js';
import { sshServer } from '../../support/ssh-server.js';

/** A guest whose shell is not POSIX. `onCommand` serves every command but the probe. */
async function otherShell(onCommand, options = {}) {
  const server = await sshServer({
    exec(command, channel) {
      if (command === SHELL_PROBE) {
        channel.exit(0);
        channel.end('not posix\nposix-like\n');
      } else onCommand(channel, { server, ...recording });
      return true;
    },
  });
  const recording = recordingContext();
  const communicator = await communicatorOver(routeTo(server.port, { ...server.logIn, ...options }, recording));
  const forget = vi.fn();
  const add = vi.fn().mockResolvedValue({ forget });
  communicator.journal = { add };
  return { ...recording, server, communicator, add, forget };
}

const exitWith = (status: number | string) => (channel) => {
  channel.exit(status);
  channel.end('out');
};

describe('on a guest without a POSIX shell', () => {
  test('commands are sent as they are, after one probe, and journalled unless they are brief', async () => {
    const { communicator, server, add, forget } = await otherShell(exitWith(7));
    const stdout = textSink();
    expect(await communicator.run('one', { signal: never, stdout })).toBe(7);
    expect(await communicator.run('two', { signal: never, isBrief: true })).toBe(7);
    expect(await communicator.runStaged([], 'three', { signal: never, removeAfter: [] })).toBeUndefined();
    expect([server.commands, server.terminals, stdout.text]).toEqual([[SHELL_PROBE, 'one', 'two'], [], 'out']);
    expect([add.mock.calls, forget.mock.calls]).toEqual([[[{ process: 'unknown' }]], [[]]]);
  });

  test('ssh_pty gives the command a terminal, and none to the probe', async () => {
    const { communicator, server } = await otherShell(exitWith('TERM'), { ssh_pty: true });
    expect(await communicator.run('one', { signal: never })).toBe(143);
    expect(server.terminals).toMatchObject([{ term: 'xterm', rows: 40, cols: 80 }]);
  });

  const drop = (_channel, { server }) => server.dropAll();
  const cancel = (_channel, recording) => recording.cancel.abort(new Error('cancelled'));
  const MAY_RUN = 'error: A command may still be running on 127.0.0.1. It cannot be ended there without a POSIX shell.';

  test.each([
    ['a drop that should stop it', drop, { onDisconnect: 'stop' }, 'The SSH connection dropped.', [MAY_RUN]],
    ['an expected drop', drop, { onDisconnect: 'leave' }, 'The SSH connection dropped.', []],
    ['a cancel', cancel, {}, 'cancelled', [MAY_RUN]],
    ['a cancel of a brief command', cancel, { isBrief: true }, 'cancelled', []],
  ])('%s is reported only if the command may run on', async (_name, interrupt, options, message, expected) => {
    const { communicator, context, said } = await otherShell(interrupt);
    await expect(communicator.run('one', { signal: context.signal, ...options })).rejects.toMatchObject({ message });
    expect(said).toEqual(expected);
  });
});

test('a drop during the probe is no disconnect, because the command has not started', async () => {
  const server = await sshServer({
    exec(_command, channel) {
      channel.close();
      return true;
    },
  });
  const communicator = await communicatorOver(routeTo(server.port, server.logIn));
  const error = await communicator.run('one', { signal: never }).catch((thrown) => thrown);
  expect(error).not.toBeInstanceOf(Disconnected);
  expect([error.message, server.commands]).toEqual(['The SSH connection dropped.', [SHELL_PROBE]]);
});

test.each([
  ['refuses', () => (_accept, reject) => reject(), /^Cannot start a session over SSH: \(SSH\) Channel open failure/],
  ['hangs up at', (client) => () => client.end(), /^Cannot start a session over SSH: the connection dropped\.$/],
])('a server that %s each session is tried over two connections', async (_name, onSession, message) => {
  let connections = 0;
  const server = await openSshServer((client) => {
    connections++;
    client.on('session', onSession(client));
  });
  const communicator = await communicatorOver(routeTo(server.port, { ssh_username: 'me' }));
  await expect(communicator.run('one', { signal: never })).rejects.toThrow(message);
  expect(connections).toBe(2);
});

test('commands that find the link gone share one new connection', async () => {
  let isFirst = true;
  const { communicator, server } = await otherShell((channel) => {
    if (isFirst) channel.close();
    else exitWith(0)(channel);
    isFirst = false;
  });
  await expect(communicator.run('one', { signal: never })).rejects.toBeInstanceOf(Disconnected);
  const statuses = await Promise.all(['two', 'three'].map((command) => communicator.run(command, { signal: never })));
  expect([statuses, server.handshakes.length]).toEqual([[0, 0], 2]);
});
