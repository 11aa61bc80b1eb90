import type { Duplex } from 'node:stream';
import type ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { untilAborted } from '../../system/waiting.js';
import { Refusal } from '../refusal.js';
import { AlgorithmMismatch } from './algorithm-mismatch.js';
import { forwardAgentToEverySession, internalsOf } from './client-internals.js';
import { watchForFreeze } from './freeze-watch.js';
import { keepAliveOf, LogInRefused, logInTo, type Hop, type Route } from './handshake.js';
import { bastionCredentials } from './log-in.js';
import { openSocket, openThroughSocks, SOCKS_PORT, SSH_PORT, type Address } from './socket.js';
import { openTunnels } from './tunnels.js';

/** One live SSH connection to the guest. */
export interface Link {
  readonly client: ssh2.Client;
  /** Aborts when the connection is gone, whoever ended it. */
  readonly lost: AbortSignal;
  close(): void;
}

/** Long, because a guest that is busy or emulated may answer nothing for minutes. */
const LONGEST_FREEZE_MILLISECONDS = 15 * 60_000;

export async function openLink(route: Route, signal: AbortSignal): Promise<Link> {
  const { config, address, credentials, context } = route;
  const lost = new AbortController();
  const close = (): void => lost.abort();
  try {
    const { client, socket } = await untilAborted(reach(route, lost), signal);
    watchLink(client, socket, route, lost);
    if (!config.ssh_disable_agent_forwarding && context.host.env.SSH_AUTH_SOCK) forwardAgentToEverySession(client);
    await untilAborted(openTunnels(client, config, lost.signal), signal);
    return { client, lost: lost.signal, close };
  } catch (cause) {
    close();
    signal.throwIfAborted();
    if (cause instanceof Refusal || cause instanceof LogInRefused) throw cause;
    context.host.debug(`SSH as ${credentials.username}: ${messageOf(cause)}`);
    throw new Failure(`Cannot connect to ${address.host} port ${address.port} over SSH: ${messageOf(cause)}.`, {
      cause,
    });
  }
}

/** Whether the guest's SSH server answers a new connection, even if only to refuse the log-in. */
export async function serverAnswers(route: Route, signal: AbortSignal): Promise<boolean> {
  const lost = new AbortController();
  try {
    await untilAborted(reach(route, lost), signal);
    return true;
  } catch (error) {
    return error instanceof LogInRefused;
  } finally {
    lost.abort();
  }
}

async function reach(route: Route, lost: AbortController): Promise<Hop> {
  const { config, address, context } = route;
  const { ssh_bastion_host: bastionHost, ssh_proxy_host: proxyHost } = config;
  if (proxyHost !== undefined) {
    const { ssh_proxy_port: port, ssh_proxy_username: username, ssh_proxy_password: password } = config;
    const proxy = { host: proxyHost, port: port || SOCKS_PORT, username, password };
    return logInTo(route, (signal) => openThroughSocks(proxy, address, signal), lost);
  }
  if (bastionHost === undefined) return logInTo(route, (signal) => openSocket(address, signal), lost);
  const bastion = { host: bastionHost, port: config.ssh_bastion_port || SSH_PORT };
  const toBastion = { config, context, address: bastion, credentials: bastionCredentials(config, context) };
  const { client } = await logInTo(toBastion, (signal) => openSocket(bastion, signal), lost).catch((cause: unknown) => {
    if (cause instanceof LogInRefused) throw cause;
    if (cause instanceof AlgorithmMismatch)
      throw new AlgorithmMismatch(`at the bastion ${bastionHost}, ${cause.message}`);
    throw new Failure(`the bastion ${bastionHost} is out of reach: ${messageOf(cause)}`, { cause });
  });
  return logInTo(route, (signal) => forwardThrough(client, address, signal), lost);
}

function forwardThrough(bastion: ssh2.Client, { host, port }: Address, signal: AbortSignal): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    bastion.forwardOut('127.0.0.1', 0, host, port, (error, stream) => {
      if (error) reject(error);
      else if (signal.aborted) stream.destroy();
      else resolve(stream);
    });
  });
}

/** Behind a bastion `socket` is the forwarded stream, which falls silent whichever of the two connections freezes. */
function watchLink(
  client: ssh2.Client,
  socket: Duplex,
  { config, address, context }: Route,
  lost: AbortController,
): void {
  lost.signal.throwIfAborted();
  const keepAlive = keepAliveOf(config);
  // Without keep-alive messages a healthy server may be silent for any length of time.
  const usualLimit = keepAlive === 0 ? undefined : Math.max(LONGEST_FREEZE_MILLISECONDS, 2 * keepAlive);
  // ssh2 1.17 has no call that says whether a channel is open or being opened.
  const channels = internalsOf(client)._chanMgr;
  watchForFreeze({
    socket,
    name: `${address.host} port ${address.port}`,
    keepAlive,
    limit: config.ssh_read_write_timeout || usualLimit,
    isInUse: () => channels._count > 0,
    ui: context.ui,
    lost,
  });
}
