import { sleep } from '../waiting.js';
import { ConnectionFailure, httpRequest, type HttpOptions, type HttpResponse } from './client.js';

export interface RetryPolicy {
  /** Attempts after the first; 2 by default. */
  readonly retries?: number | undefined;
  /** The wait before retry 1, 2 and so on, unless the server asks for another. It doubles from half a second by default. */
  readonly delayMilliseconds?: (retry: number) => number;
  /** Called before each retry. */
  readonly onRetry?: () => void;
  readonly retriesAnswer?: (response: HttpResponse) => boolean;
}

/** If the server asks for a longer wait than this, we do not retry and return its answer. */
const LONGEST_REQUESTED_WAIT = 60_000;

export function isTransient({ status }: HttpResponse): boolean {
  return status === 429 || (status >= 500 && status !== 501);
}

/** Calls `httpRequest` and retries after a temporary failure. The last answer is returned whatever its status. */
export async function httpRequestWithRetries(
  url: URL | string,
  options: HttpOptions,
  policy: RetryPolicy = {},
): Promise<HttpResponse> {
  const { retries = 2, delayMilliseconds = (retry) => 250 * 2 ** retry, retriesAnswer = isTransient } = policy;
  for (let retry = 1; retry <= retries; retry++) {
    let wait: number | undefined;
    try {
      const response = await httpRequest(url, options);
      wait = requestedWait(response);
      if (!retriesAnswer(response) || (wait ?? 0) > LONGEST_REQUESTED_WAIT) return response;
      response.body.destroy();
    } catch (error) {
      if (!(error instanceof ConnectionFailure && error.isTransient)) throw error;
    }
    policy.onRetry?.();
    await sleep(wait ?? delayMilliseconds(retry), options.signal);
  }
  return httpRequest(url, options);
}

/** `Retry-After` is a number of seconds or a date. */
function requestedWait({ headers }: HttpResponse): number | undefined {
  const value = headers['retry-after'] ?? '';
  const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(milliseconds) ? undefined : Math.max(0, milliseconds);
}
