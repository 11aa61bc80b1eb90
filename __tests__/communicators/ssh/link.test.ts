import { once } from 'node:events';
import net from 'node:net';
import { PassThrough } from 'node:stream';
import ssh2 from 'ssh2';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Refusal } from '../../../src/communicators/refusal.js';
import { keepAliveOf, LogInRefused, logInTo } from '../../../src/communicators/ssh/handshake.js';
import { openLink, serverAnswers } from '../../../src/communicators/ssh/link.js';
import { bastionCredentials } from '../../../src/communicators/ssh/log-in.js';
import { parseTunnel } from '../../../src/communicators/ssh/tunnel-spec.js';
import { listen } from '../../support/servers.js';
import { never, openSshServer, recordingContext, routeTo, sshConfig } from '../../support/ssh-route.js';
import { SSH_PASSWORD, SSH_USER, sshServer } from '../../support/ssh-server.js';

const ANYONE = { ssh_username: 'me' };
const hangingUp = () => listen(net.createServer((socket) => socket.resume().end()));

async function linkOver(route) {
  const link = await openLink(route, never);
  onTestFinished(() => link.close());
  return link;
}

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe('the handshake', () => {
  test.each([
    [-1, 0],
    [0, 5000],
    [1, 1],
  ])('ssh_keep_alive_interval %i sends a message every %i ms', (interval, expected) => {
    expect(keepAliveOf(sshConfig({ ssh_keep_alive_interval: interval }))).toBe(expected);
  });

  test.each([
    [undefined, '1m0s'],
    [1000, '10s'],
    [20_000, '20s'],
    [90_000, '1m0s'],
  ])('with ssh_read_write_timeout %s a silent server gets %s to greet', async (timeout, limit) => {
    fakeTimers();
    const route = routeTo(1, { ...ANYONE, ssh_read_write_timeout: timeout });
    const failure = logInTo(route, () => new Promise(() => {}), new AbortController()).catch((error) => error);
    await vi.advanceTimersByTimeAsync(600_000);
    expect(await failure).toMatchObject({ message: `no greeting in ${limit}` });
  });

  test.each(['before', 'while'])('ends if the link is lost %s the socket opens', async (when) => {
    const lost = new AbortController();
    if (when === 'before') lost.abort();
    const hop = logInTo(routeTo(1, ANYONE), () => Promise.resolve(new PassThrough()), lost);
    lost.abort();
    await expect(hop).rejects.toMatchObject({ message: 'the connection was closed' });
  });

  test.each([
    [{}, { readyTimeout: 120_000, keepaliveInterval: 5000 }],
    [
      { ssh_bastion_interactive: true, ssh_keep_alive_interval: -1 },
      { readyTimeout: 0, keepaliveInterval: 0 },
    ],
  ])('with %j ssh2 is given %j', async (options, expected) => {
    const server = await openSshServer();
    const connect = vi.spyOn(ssh2.Client.prototype, 'connect');
    onTestFinished(() => connect.mockRestore());
    await linkOver(routeTo(server.port, { ...ANYONE, ...options }));
    expect(connect.mock.calls[0][0]).toMatchObject({ ...expected, username: 'me', agent: undefined });
  });

  test('a refusal names the place and the user, and says what was wrong with the agent', async () => {
    const server = await sshServer();
    const recording = recordingContext();
    const socket = recording.project.path('absent');
    recording.project.host.env.SSH_AUTH_SOCK = socket;
    const refused = `127.0.0.1 port ${server.port} refused the log-in as "me".`;
    await expect(openLink(routeTo(server.port, ANYONE), never)).rejects.toMatchObject({ message: refused });
    const route = routeTo(server.port, { ...ANYONE, ssh_agent_auth: true }, recording);
    const error = await openLink(route, never).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LogInRefused);
    expect(error.message).toBe(`${refused} The SSH agent could not be used: nothing answers at ${socket}.`);
  });
});

describe('a link', () => {
  test('is lost when the server hangs up', async () => {
    const server = await openSshServer();
    const link = await linkOver(routeTo(server.port, ANYONE));
    expect(link.lost.aborted).toBe(false);
    server.dropAll();
    await once(link.lost, 'abort');
  });

  test('that is cancelled rejects with the reason of the cancel', async () => {
    const cancel = new AbortController();
    const reason = new Error('cancelled');
    const server = await listen(net.createServer(() => cancel.abort(reason)));
    await expect(openLink(routeTo(server.port, ANYONE), cancel.signal)).rejects.toBe(reason);
  });

  test('a server answers if it lets us in or refuses us, and not if it hangs up', async () => {
    const answers = async ({ port }) => serverAnswers(routeTo(port, ANYONE), never);
    expect(await answers(await openSshServer())).toBe(true);
    expect(await answers(await sshServer())).toBe(true);
    expect(await answers(await hangingUp())).toBe(false);
  });

  test.each([
    { hasAgent: true, isDisabled: false, expected: ['agent', 'one', 'agent', 'two'] },
    { hasAgent: true, isDisabled: true, expected: ['one', 'two'] },
    { hasAgent: false, isDisabled: false, expected: ['one', 'two'] },
  ])('with an agent: $hasAgent, forwarding off: $isDisabled, asks for $expected', async (row) => {
    const requests: string[] = [];
    const server = await openSshServer((client) =>
      client.on('session', (accept) =>
        accept()
          .on('auth-agent', () => requests.push('agent'))
          .on('exec', (acceptCommand, _reject, { command }) => {
            requests.push(command);
            acceptCommand();
          }),
      ),
    );
    const recording = recordingContext();
    if (row.hasAgent) recording.project.host.env.SSH_AUTH_SOCK = recording.project.path('agent');
    const options = { ...ANYONE, ssh_disable_agent_forwarding: row.isDisabled };
    const { client } = await linkOver(routeTo(server.port, options, recording));
    for (const command of ['one', 'two']) await new Promise((resolve) => client.exec(command, resolve));
    expect(requests).toEqual(row.expected);
  });
});

describe('a bastion', () => {
  const through = ({ port }, more = {}) =>
    routeTo(1, {
      ...ANYONE,
      ssh_bastion_host: '127.0.0.1',
      ssh_bastion_port: port,
      ssh_bastion_username: SSH_USER,
      ...more,
    });
  const CANNOT = 'Cannot connect to 127.0.0.1 port 1 over SSH:';

  test('that hangs up is named', async () => {
    await expect(openLink(through(await hangingUp()), never)).rejects.toThrow(
      `${CANNOT} the bastion 127.0.0.1 is out of reach: `,
    );
  });

  test('that refuses the log-in is named by its port', async () => {
    const bastion = await sshServer();
    await expect(openLink(through(bastion), never)).rejects.toMatchObject({
      message: `127.0.0.1 port ${bastion.port} refused the log-in as "${SSH_USER}".`,
    });
  });

  test('with no cipher in common is named', async () => {
    const bastion = await sshServer({ algorithms: { cipher: ['aes256-ctr'] } });
    await expect(openLink(through(bastion, { ssh_ciphers: ['aes128-ctr'] }), never)).rejects.toThrow(
      `${CANNOT} at the bastion 127.0.0.1, `,
    );
  });

  test('that will not forward fails the connection', async () => {
    await expect(openLink(through(await openSshServer()), never)).rejects.toThrow(
      `${CANNOT} (SSH) Channel open failure`,
    );
  });

  test('has its questions answered by the user, by its password, or not at all', async () => {
    const { context } = recordingContext();
    context.ui.ask = (question) => Promise.resolve(question === 'Code?' ? '123' : undefined);
    const answerOf = (options) => bastionCredentials(sshConfig(options), context).answer;
    const asking = answerOf({ ssh_bastion_interactive: true, ssh_bastion_password: SSH_PASSWORD });
    expect([await asking('Code?'), await asking('Other?')]).toEqual(['123', '']);
    expect(await answerOf({ ssh_bastion_password: SSH_PASSWORD })('Code?')).toBe(SSH_PASSWORD);
    expect(bastionCredentials(sshConfig({ ssh_password: 'guest' }), context)).toEqual({ username: '', keys: [] });
  });

  test('needs a socket for its agent', () => {
    const { context } = recordingContext();
    const config = sshConfig({ ssh_bastion_agent_auth: true });
    expect(() => bastionCredentials(config, context)).toThrow(
      '"ssh_bastion_agent_auth" needs a running SSH agent, but SSH_AUTH_SOCK is not set.',
    );
    context.host.env.SSH_AUTH_SOCK = 'socket';
    expect(bastionCredentials(config, context).agent).toBe('socket');
  });
});

describe('a tunnel', () => {
  test.each([
    ['1:host:2', { listenPort: 1, host: 'host', port: 2 }],
    ['65535::65535', { listenPort: 65_535, host: 'localhost', port: 65_535 }],
    ['80:[::1]:81', { listenPort: 80, host: '::1', port: 81 }],
    ...['65536:a:1', '1:a:65536', 'x1:a:2', '1:a:2x', '1:a:b:2', '1:[]:2', ':a:2', '1:a:'].map((text) => [text]),
  ])('written as %s is %j', (text, expected = undefined) => {
    expect(parseTunnel(text)).toEqual(expected);
  });

  test('from the guest reaches the address given for its port, and answers after the guest has finished', async () => {
    const shout = (socket) => {
      let text = '';
      socket.on('data', (chunk) => (text += chunk)).on('end', () => socket.end(text.toUpperCase()));
    };
    const [wrong, right] = [await hangingUp(), await listen(net.createServer({ allowHalfOpen: true }, shout))];
    const requests = [];
    let guest;
    const server = await openSshServer((client) => {
      guest = client.on('request', (accept, _reject, name, { bindAddr, bindPort }) => {
        requests.push(`${name} ${bindAddr}:${bindPort}`);
        accept();
      });
    });
    const tunnels = [`7001:127.0.0.1:${wrong.port}`, `7002:127.0.0.1:${right.port}`];
    await linkOver(routeTo(server.port, { ...ANYONE, ssh_remote_tunnels: tunnels }));
    expect(requests).toEqual(['tcpip-forward 127.0.0.1:7001', 'tcpip-forward 127.0.0.1:7002']);
    const stream = await new Promise((resolve) =>
      guest.forwardOut('127.0.0.1', 7002, '127.0.0.1', 9, (_error, opened) => resolve(opened)),
    );
    stream.write('hello');
    stream.eof();
    expect(String(await once(stream, 'data'))).toBe('HELLO');
  });

  test('that the guest refuses ends the wait for SSH', async () => {
    const server = await openSshServer();
    const route = routeTo(server.port, { ...ANYONE, ssh_remote_tunnels: ['7001::1'] });
    const error = await openLink(route, never).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toBe('The guest will not listen on port 7001 for ssh_remote_tunnels.');
  });

  test('that is cut off while it opens may be tried again', async () => {
    const server = await openSshServer((client) => client.on('request', () => server.dropAll()));
    const route = routeTo(server.port, { ...ANYONE, ssh_remote_tunnels: ['7001::1'] });
    const error = await openLink(route, never).catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(Refusal);
    expect(error.message).toContain('the connection dropped while its tunnels were being opened');
  });
});
