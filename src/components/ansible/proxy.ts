import net from 'node:net';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import ssh2 from 'ssh2';
import { runOnGuest } from '../../communicators/guest/plugin-shell.js';
import { writeAll } from '../../communicators/transfer/abortable-streams.js';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { Disconnected } from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { listenInRange } from '../../system/ports.js';
import { serveScp } from './proxy-scp.js';
import { serveSftp } from './proxy-sftp.js';

export interface ProxyOptions {
  readonly user: string;
  /** A line of `authorized_keys`. */
  readonly authorizedKey: string;
  readonly hostKey: string;
  /** The first of eleven ports to try; any port if undefined. */
  readonly port: number | undefined;
  /** The guest's own SFTP server, in place of ours. */
  readonly sftpCommand: string | undefined;
  readonly spoolFolder: string;
}

/** What `ssh` itself exits with when it loses its connection. */
const UNREACHABLE = 255;

/** An SSH server on the loopback address in front of the build's communicator. Resolves to its port. */
export async function startProxy(options: ProxyOptions, outer: ProvisionerContext): Promise<number> {
  const allowed = ssh2.utils.parseKey(options.authorizedKey);
  if (allowed instanceof Error) throw new Failure(`The authorized key cannot be used: ${allowed.message}.`);
  const closing = new AbortController();
  const context = { ...outer, signal: AbortSignal.any([outer.signal, closing.signal]) };
  const running = new Set<Promise<unknown>>();

  const server = new ssh2.Server({ hostKeys: [options.hostKey] }, (client) => {
    client.on('error', (error) => context.host.debug(`Ansible's connection: ${error.message}`));
    client.on('authentication', (attempt) =>
      isAllowed(attempt, options.user, allowed) ? attempt.accept() : attempt.reject(['publickey']),
    );
    const disconnected = new AbortController();
    client.on('close', () => disconnected.abort(new Failure('Ansible closed its connection.')));
    client.on('session', (accept) => serveSession(accept(), disconnected.signal, options, context, running));
  });
  const sockets = new Set<net.Socket>();
  const listener = net.createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    server.injectSocket(socket);
  });
  const { port } = options;
  const listen = (min: number, max: number): Promise<number> =>
    listenInRange(listener, { address: '127.0.0.1', min, max });
  const chosen = await (port ? listen(port, port).catch(() => listen(port + 1, port + 10)) : listen(0, 0));
  context.cleanups.defer(async () => {
    listener.close();
    closing.abort(new Failure('Ansible has ended.'));
    await Promise.all(running);
    // This also ends the connection that ssh keeps open in the background.
    for (const socket of sockets) socket.destroy();
  });
  return chosen;
}

/** A key is first offered with no signature, which grants nothing yet. */
function isAllowed(attempt: ssh2.AuthContext, user: string, allowed: ssh2.ParsedKey): boolean {
  if (attempt.method !== 'publickey' || attempt.username !== user || !attempt.key.data.equals(allowed.getPublicSSH()))
    return false;
  const { signature, blob, hashAlgo } = attempt;
  // ssh2 returns an error, and not false, for a signature that it cannot read.
  return (
    signature === undefined || (blob !== undefined && (allowed.verify(blob, signature, hashAlgo) as unknown) === true)
  );
}

/**
 * Writes to `channel` until the client has gone, and discards the rest. A write to a closed channel never completes,
 * which would block the guest's command for ever.
 */
function discardingAfter(clientGone: AbortSignal, channel: Writable): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      const next = (): void => done();
      writeAll(channel, chunk, clientGone).then(next, next);
    },
  });
}

function serveSession(
  session: ssh2.Session,
  disconnected: AbortSignal,
  { sftpCommand, spoolFolder }: ProxyOptions,
  context: ProvisionerContext,
  running: Set<Promise<unknown>>,
): void {
  const { signal } = context;
  const closed = new AbortController();
  session.on('close', () => closed.abort(new Failure('Ansible closed its session.')));
  const clientGone = AbortSignal.any([signal, disconnected, closed.signal]);
  const run = async (command: string, channel: ssh2.ServerChannel): Promise<number> => {
    const stdout = discardingAfter(clientGone, channel);
    const stderr = discardingAfter(clientGone, channel.stderr);
    const status = await runOnGuest(command, { stdin: channel, stdout, stderr, signal }, context);
    await Promise.all([finished(stdout.end()), finished(stderr.end())]);
    return status;
  };
  const execute = (command: string, channel: ssh2.ServerChannel): void => {
    channel.on('error', () => undefined);
    const status = serveScp(command, channel, spoolFolder, { ...context, signal: clientGone }) ?? run(command, channel);
    const work = status
      .catch((error: unknown) => {
        if (!(error instanceof Disconnected)) channel.stderr.write(`${messageOf(error)}\n`);
        return UNREACHABLE;
      })
      .then((code) => {
        running.delete(work);
        channel.exit(code);
        channel.resume().end();
      });
    running.add(work);
  };
  // Ansible asks for a terminal and sets variables, and needs neither.
  const grant = (accept: (() => void) | undefined): void => accept?.();
  session.on('pty', grant).on('env', grant);
  session.on('exec', (accept, _reject, { command }) => execute(command, accept()));
  if (sftpCommand === undefined) session.on('sftp', (accept) => serveSftp(accept(), spoolFolder, context));
  else
    session.on('subsystem', (accept, reject, { name }) =>
      name === 'sftp' ? execute(sftpCommand, accept()) : reject(),
    );
}
