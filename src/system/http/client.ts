import http from 'node:http';
import https from 'node:https';
import type { Readable } from 'node:stream';
import { codeOf, Failure, messageOf } from '../../diagnostics/failure.js';
import { formatDuration } from '../../go/time/duration.js';
import type { Host } from '../../sdk/host.js';
import { PACKWRIGHT_VERSION } from '../version.js';
import { LONGEST_TIMER } from '../waiting.js';
import { agentThrough, proxyFor, type TlsOptions } from './proxy.js';

export interface HttpOptions {
  readonly host: Pick<Host, 'env' | 'debug'>;
  readonly signal: AbortSignal;
  readonly method?: string | undefined;
  /**
   * On a redirect to another origin, all but a few harmless headers are dropped, since any of them may be a
   * credential.
   */
  readonly headers?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** A function opens a stream, once for each attempt. Give its length in `headers`. */
  readonly body?: string | Uint8Array | (() => Readable) | undefined;
  readonly tls?: TlsOptions | undefined;
  /** How long the server may stay silent, before its answer or within it. A minute by default. */
  readonly timeoutMilliseconds?: number | undefined;
  /** How many redirects to follow; 10 by default. With 0, a redirect is returned like any other answer. */
  readonly redirects?: number | undefined;
  /** A proxy to use instead of the one that the environment names. */
  readonly proxy?: URL | undefined;
  /** A Unix socket to connect to instead of the address. It is not used after a redirect to another origin. */
  readonly socketPath?: string | undefined;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  /** The address that answered, after any redirects. */
  readonly url: URL;
  /** The caller must read or destroy this stream, or the connection stays open. */
  readonly body: Readable;
}

/** Thrown when no answer came, or when the answer was cut off. */
export class ConnectionFailure extends Failure {
  /** A phrase such as "the connection was refused". */
  readonly problem: string;
  /** Whether another attempt could go better. */
  readonly isTransient: boolean;

  constructor(url: URL, cause: unknown) {
    const transient = TRANSIENT_PROBLEMS.get(codeOf(cause) ?? '');
    const problem = transient ?? LASTING_PROBLEMS.get(codeOf(cause) ?? '') ?? tlsProblem(cause);
    super(`Cannot reach ${url.origin}: ${problem}.`, { cause });
    this.problem = problem;
    this.isTransient = transient !== undefined || cause instanceof IdleTimeout;
  }
}

/** The server sent nothing for longer than the timeout allows. */
class IdleTimeout extends Failure {}

const TRANSIENT_PROBLEMS = new Map([
  ['ECONNREFUSED', 'the connection was refused'],
  ['ECONNRESET', 'the connection was closed early'],
  ['EPIPE', 'the connection was closed early'],
  ['ETIMEDOUT', 'the connection timed out'],
  ['EHOSTUNREACH', 'there is no route to the host'],
  ['ENETUNREACH', 'the network is unreachable'],
  ['EAI_AGAIN', 'the name could not be looked up'],
]);
const LASTING_PROBLEMS = new Map([
  ['ENOTFOUND', 'there is no such host'],
  ['ENOENT', 'there is no such socket'],
]);
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|content-type|user-agent|range|if-.*|cache-control)$/i;

/** Sends a request and returns the answer whatever its status. Throws `Failure`, or the signal's reason. */
export async function httpRequest(address: URL | string, options: HttpOptions): Promise<HttpResponse> {
  const { redirects = 10 } = options;
  let url = parseHttpUrl(address);
  let current = options;
  for (let followed = 0; ; followed++) {
    const response = await send(url, current);
    const next = redirects === 0 ? undefined : redirectTarget(response);
    if (next === undefined) return response;
    response.body.destroy();
    if (followed === redirects) throw new Failure(`${url.origin} redirected more than ${redirects} times.`);
    if (next.origin !== url.origin) current = withoutCredentials(current);
    if (response.status < 307 && current.method !== 'HEAD') current = { ...current, method: 'GET', body: undefined };
    url = next;
  }
}

/** Where a response sends us, if it is a redirect. */
export function redirectTarget({ status, headers: { location }, url }: HttpResponse): URL | undefined {
  return REDIRECT_STATUSES.has(status) && location !== undefined ? parseHttpUrl(location, url) : undefined;
}

/** The whole body, for answers that are meant to be small. */
export async function readBody({ body, url }: HttpResponse, maxBytes = 32 * 1024 * 1024): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let total = 0;
  try {
    for await (const piece of body as AsyncIterable<Buffer>) {
      total += piece.length;
      if (total > maxBytes) break;
      pieces.push(piece);
    }
  } catch (error) {
    throw codeOf(error) === undefined ? error : new ConnectionFailure(url, error);
  }
  if (total > maxBytes) throw new Failure(`The answer from ${url.origin} is larger than ${maxBytes} bytes.`);
  return Buffer.concat(pieces);
}

function parseHttpUrl(address: URL | string, base?: URL): URL {
  const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  if (base !== undefined) throw new Failure(`${base.origin} redirected to something that is no HTTP address.`);
  throw new Failure(`"${String(address).replace(/\/\/.*@/, '//')}" is not an http:// or https:// address.`);
}

function withoutCredentials(options: HttpOptions): HttpOptions {
  const headers = Object.entries(options.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
  const { ca, rejectUnauthorized = true } = options.tls ?? {};
  return { ...options, headers: Object.fromEntries(headers), tls: { ca, rejectUnauthorized }, socketPath: undefined };
}

function send(url: URL, options: HttpOptions): Promise<HttpResponse> {
  const { host, signal, method = 'GET', timeoutMilliseconds = 60_000 } = options;
  signal.throwIfAborted();
  // The query is left out: signed addresses keep their credentials there.
  host.debug(`${method} ${url.origin}${url.pathname}`);
  const request = openRequest(url, options);
  return new Promise((resolve, reject) => {
    let body: Readable | undefined;
    const fail = (error: Error): void => {
      // Rejected here, since a request that still waits for a proxy reports nothing when it is destroyed.
      reject(error);
      (body ?? request).destroy(error);
    };
    const onAbort = (): void => fail(signal.reason as Error);
    const onIdleTimeout = (): void =>
      fail(new ConnectionFailure(url, new IdleTimeout(`it was silent for ${formatDuration(timeoutMilliseconds)}`)));
    const timeout = Math.min(timeoutMilliseconds, LONGEST_TIMER);
    const timer = setTimeout(onIdleTimeout, timeout).unref();
    signal.addEventListener('abort', onAbort, { once: true });
    request.on('close', () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', onAbort);
    });
    request.on('error', (error) => reject(new ConnectionFailure(url, error)));
    request.on('response', (response) => {
      clearTimeout(timer);
      request.setTimeout(timeout, onIdleTimeout);
      // An error event without a listener would end the process. Whoever reads the body later still sees the error.
      body = response.on('error', () => undefined);
      resolve({ status: response.statusCode ?? 0, headers: response.headers, url, body });
    });
    if (typeof options.body !== 'function') {
      request.end(options.body);
      return;
    }
    const source = options.body().on('error', fail);
    request.on('close', () => source.destroy());
    source.on('data', () => timer.refresh()).pipe(request);
  });
}

function openRequest(
  url: URL,
  { host, method, headers = {}, body, tls, proxy, socketPath }: HttpOptions,
): http.ClientRequest {
  const agent = agentThrough(socketPath === undefined ? (proxy ?? proxyFor(url, host.env)) : undefined, url, tls);
  const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()] as const);
  const allHeaders: http.OutgoingHttpHeaders = {
    'user-agent': `Packwright/${PACKWRIGHT_VERSION}`,
    ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
    ...Object.fromEntries(given.map(([name, values]) => [name, values.length === 1 ? values[0] : values])),
  };
  try {
    return (url.protocol === 'https:' ? https : http).request(url, { method, headers: allHeaders, agent, socketPath });
  } catch (error) {
    throw new Failure(`Cannot send a request to ${url.origin}: ${tlsProblem(error)}.`, { cause: error });
  }
}

/** Extracts the reason from an OpenSSL error, which also holds codes and the names of OpenSSL's source files. */
function tlsProblem(error: unknown): string {
  const message = messageOf(error);
  const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
  return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
}
