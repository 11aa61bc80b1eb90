import { Readable } from 'node:stream';
import type { NodeHttpHandler } from '@smithy/node-http-handler';
import { Failure } from '../../diagnostics/failure.js';
import { formatDuration } from '../../go/time/duration.js';
import { untilAborted } from '../waiting.js';

type Answer = Awaited<ReturnType<NodeHttpHandler['handle']>>;

/** How long one request may go without a byte of its answer. */
export const DEFAULT_TIMEOUT_MILLISECONDS = 60_000;
/** Shorter, because somebody may have pressed Ctrl-C, and what is left stays in the journal for another try. */
export const CLEANUP_TIMEOUT_MILLISECONDS = 20_000;
/** The limit for an endpoint that has already timed out twice, so that each further resource fails quickly. */
const LAST_CHANCE_MILLISECONDS = 5000;
const SILENT_ATTEMPTS = 2;

/** An endpoint has left several requests in a row unanswered. The SDK does not retry this error. */
export class EndpointFrozen extends Failure {}

/** Gives up on an endpoint after two unanswered requests in a row. The SDK alone would wait in full at every retry. */
export class ResponseTimeout {
  readonly #origin: string;
  #unanswered = 0;

  constructor(origin: string) {
    this.#origin = origin;
  }

  /** Reads the whole answer, since an endpoint can also freeze within it. */
  async send(
    options: { readonly milliseconds: number; readonly signal: AbortSignal },
    request: (signal: AbortSignal) => Promise<Answer>,
  ): Promise<Answer> {
    // Requests that wait side by side count as one attempt.
    const attempt = this.#unanswered + 1;
    const milliseconds = attempt > SILENT_ATTEMPTS ? LAST_CHANCE_MILLISECONDS : options.milliseconds;
    const silent = new AbortController();
    const timer = setTimeout(() => silent.abort(), milliseconds);
    const signal = AbortSignal.any([options.signal, silent.signal]);
    try {
      const { response } = await untilAborted(request(signal), signal);
      const pieces: Buffer[] = [];
      for await (const piece of response.body as AsyncIterable<Buffer>) {
        timer.refresh();
        pieces.push(piece);
      }
      this.#unanswered = 0;
      response.body = Readable.from(pieces, { objectMode: false });
      return { response };
    } catch (error) {
      options.signal.throwIfAborted();
      if (!silent.signal.aborted) throw error;
      this.#unanswered = Math.max(this.#unanswered, attempt);
      throw this.#timeoutError(attempt, milliseconds);
    } finally {
      clearTimeout(timer);
    }
  }

  #timeoutError(attempt: number, milliseconds: number): Error {
    if (attempt > SILENT_ATTEMPTS) return new EndpointFrozen(`${this.#origin} still does not answer.`);
    const message = `${this.#origin} has not answered for ${formatDuration(attempt * milliseconds)}.`;
    if (attempt === SILENT_ATTEMPTS) return new EndpointFrozen(message);
    // The SDK repeats a request that fails under this name.
    return Object.assign(new Error(message), { name: 'TimeoutError' });
  }
}
