import type { Duplex } from 'node:stream';
import ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { RunContext } from '../../sdk/component.js';
import { untilAborted, withDeadline } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { Refusal } from '../refusal.js';
import { chooseAlgorithms, CIPHERS, DEFAULT_CIPHERS, DEFAULT_KEY_EXCHANGES, KEY_EXCHANGES } from './algorithms.js';
import { bastionCredentials, logInHandler, type Credentials } from './log-in.js';
import { watchForFreeze } from './freeze-watch.js';
import { openSocket, openThroughSocks, type Address } from './socket.js';
import { openTunnels } from './tunnels.js';

/** One live SSH connection to the guest. */
export interface Link {
  readonly client: ssh2.Client;
  /** Aborts when the connection is gone, whoever ended it. */
  readonly lost: AbortSignal;
  close(): void;
}

export interface Route {
  readonly config: CommunicatorConfig;
  readonly address: Address;
  readonly credentials: Credentials;
  readonly context: Pick<RunContext, 'host' | 'ui' | 'signal'>;
}

/** The server answered, and took none of our credentials. */
export class LogInRefused extends Failure {}

/** A forwarded port accepts a connection long before the guest behind it can answer. */
const GREETING_MILLISECONDS = 10_000;
const HANDSHAKE_MILLISECONDS = 60_000;
/** Long, because a guest that is busy or emulated may answer nothing for minutes. */
const LONGEST_FREEZE_MILLISECONDS = 15 * 60_000;

export async function openLink(route: Route, signal: AbortSignal): Promise<Link> {
  const { config, address, credentials, context } = route;
  const lost = new AbortController();
  const close = (): void => lost.abort();
  try {
    const socket = await reach(route, lost, signal);
    const client = await shakeHands(socket, { ...route, lost }, signal);
    watchLink(client, socket, route, lost);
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

async function reach({ config, address, context }: Route, lost: AbortController, signal: AbortSignal): Promise<Duplex> {
  const { ssh_bastion_host: bastionHost, ssh_proxy_host: proxyHost } = config;
  const quickly = <T>(open: (limited: AbortSignal) => Promise<T>): Promise<T> =>
    withDeadline({ milliseconds: GREETING_MILLISECONDS, signal, onTimeout: () => new Failure('no answer') }, open);
  if (proxyHost !== undefined) {
    const { ssh_proxy_port: port, ssh_proxy_username: username, ssh_proxy_password: password } = config;
    return quickly((limited) => openThroughSocks({ host: proxyHost, port, username, password }, address, limited));
  }
  if (bastionHost === undefined) return quickly((limited) => openSocket(address, limited));
  const bastion = { host: bastionHost, port: config.ssh_bastion_port };
  const socket = await quickly((limited) => openSocket(bastion, limited)).catch((error: unknown) => {
    throw new Failure(`the bastion ${bastionHost} is out of reach: ${messageOf(error)}`);
  });
  const credentials = bastionCredentials(config, context);
  const client = await shakeHands(socket, { config, context, address: bastion, credentials, lost }, signal);
  const forwarded = new Promise<Duplex>((resolve, reject) => {
    client.forwardOut('127.0.0.1', 0, address.host, address.port, (error, stream) =>
      error ? reject(error) : resolve(stream),
    );
  });
  return quickly((limited) => untilAborted(forwarded, limited));
}

function shakeHands(
  socket: Duplex,
  { config, address, credentials, context, lost }: Route & { readonly lost: AbortController },
  signal: AbortSignal,
): Promise<ssh2.Client> {
  if (lost.signal.aborted) {
    socket.destroy();
    throw new Failure('the connection was closed');
  }
  const client = new ssh2.Client();
  const ready = new Promise<ssh2.Client>((resolve, reject) => {
    const greeting = setTimeout(
      () => reject(new Failure(`no greeting in ${formatDuration(GREETING_MILLISECONDS)}`)),
      GREETING_MILLISECONDS,
    );
    lost.signal.addEventListener('abort', () => {
      clearTimeout(greeting);
      client.end();
      socket.destroy();
      reject(new Failure('the connection was closed'));
    });
    client.on('ready', () => resolve(client));
    // A socket that the server has ended stays open for as long as it holds bytes that the server will not read.
    client.on('end', () => lost.abort()).on('close', () => lost.abort());
    client.on('error', (error) => {
      context.host.debug(`SSH to ${address.host}: ${error.message}`);
      // The agent's errors only end one of the attempts to log in.
      if (error.level === 'agent') return;
      const refused = `${address.host} port ${address.port} refused the log-in as "${credentials.username}".`;
      reject(error.level === 'client-authentication' ? new LogInRefused(refused) : error);
      lost.abort();
    });
    client.connect({
      sock: socket,
      username: credentials.username,
      agent: context.host.env.SSH_AUTH_SOCK || undefined,
      authHandler: logInHandler(client, credentials),
      readyTimeout: config.ssh_bastion_interactive ? 0 : HANDSHAKE_MILLISECONDS,
      keepaliveInterval: keepAliveOf(config),
      // `watchForFreeze` decides when to give up, and says so.
      keepaliveCountMax: Number.MAX_SAFE_INTEGER,
      algorithms: {
        cipher: chooseAlgorithms(config.ssh_ciphers, CIPHERS, DEFAULT_CIPHERS),
        kex: chooseAlgorithms(config.ssh_key_exchange_algorithms, KEY_EXCHANGES, DEFAULT_KEY_EXCHANGES),
      },
    });
    socket.once('data', () => clearTimeout(greeting));
  });
  return untilAborted(ready, signal);
}

function keepAliveOf({ ssh_keep_alive_interval: interval }: CommunicatorConfig): number {
  return interval < 0 ? 0 : interval || 5000;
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
  const channels = (client as unknown as { _chanMgr: { _count: number } })._chanMgr;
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
