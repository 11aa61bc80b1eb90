import { Failure } from '../diagnostics/failure.js';
import { ConnectionFailure, readBody, redirectTarget, type HttpOptions } from '../system/http/client.js';
import { httpRequestWithRetries, type RetryPolicy } from '../system/http/retry.js';

/** An HTTP store, and how to talk to it. */
export interface Server {
  /** "Vault" or "Consul". */
  readonly name: string;
  /** The environment variable that sets `address`, for messages. */
  readonly addressVariable: string;
  readonly address: URL;
  readonly options: Omit<HttpOptions, 'signal'>;
  readonly retry: RetryPolicy;
  readonly redirects: number;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
}

const LONGEST_REASON = 300;

/** `unix://` is a socket; any other address may have a path, which prefixes every request. */
export function parseAddress(text: string, variable: string): { address: URL; socketPath?: string } {
  if (text.startsWith('unix://')) return { address: new URL('http://localhost'), socketPath: text.slice(7) };
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return { address: new URL(text) };
  throw new Failure(`${variable} must be an address that starts with https://, http:// or unix://.`);
}

/** `path` is taken literally: a `?` or `%` in it is part of a name. */
export function urlOf({ address }: Server, path: string): URL {
  const url = new URL(address);
  url.pathname = `${address.pathname.replace(/\/+$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
  return url;
}

/** Sends a request and follows redirects. Any other status is returned, not thrown. */
export async function ask(
  server: Server,
  url: URL,
  request: Pick<HttpOptions, 'signal' | 'method' | 'headers'>,
): Promise<Answer> {
  let options: HttpOptions = { ...server.options, ...request, redirects: 0 };
  try {
    for (let current = url, followed = 0; ; followed++) {
      const response = await httpRequestWithRetries(current, options, server.retry);
      const next = redirectTarget(response);
      if (next === undefined) {
        const content = await readBody(response);
        return { status: response.status, text: content.toString() };
      }
      response.body.destroy();
      checkRedirect(server, current, next, followed);
      if (next.origin !== current.origin) options = { ...options, socketPath: undefined };
      current = next;
    }
  } catch (error) {
    throw error instanceof ConnectionFailure ? unreachable(server, error.problem) : error;
  }
}

export function unreachable({ name, address, addressVariable, options }: Server, problem: string): Failure {
  return new Failure(
    `Cannot reach ${name} at ${options.socketPath ?? address.origin}: ${problem}. The address comes from ${addressVariable}.`,
  );
}

/**
 * Checks that a redirect may be followed. The token is sent to the new address too, because a standby node redirects
 * its clients to the active one.
 */
function checkRedirect({ name, redirects }: Server, from: URL, to: URL, followed: number): void {
  if (to.protocol === 'http:' && to.origin !== from.origin) {
    throw new Failure(`${name} redirected to ${to.origin}. A token is not sent after a redirect to plain HTTP.`);
  }
  if (followed < redirects) return;
  throw new Failure(`${name} redirected to ${to.origin}, and at most ${redirects} redirects are followed.`);
}

/**
 * Describes a status, as in `HTTP 403: permission denied`. A server or a proxy may echo the request, so `credentials`
 * are removed from the text.
 */
export function describeStatus(status: number, reason: string, credentials: readonly (string | undefined)[]): string {
  const safe = credentials.reduce<string>((text, secret) => (secret ? text.replaceAll(secret, '…') : text), reason);
  const brief = safe.replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
  return brief === '' ? `HTTP ${status}` : `HTTP ${status}: ${brief}`;
}
