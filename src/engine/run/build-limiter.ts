import { setMaxListeners } from 'node:events';
import { Failure } from '../../diagnostics/failure.js';
import type { BuildRequest } from '../commands/requests.js';

/** Holds builds to `-parallel-builds` and `-fail-fast`. Templates that are built together share one. */
export class BuildLimiter {
  /** How many builds may run at once. It is infinite if there is no limit. */
  readonly limit: number;
  /** Aborted when the run is cancelled, or when a failure cancels the other builds. */
  readonly signal: AbortSignal;
  readonly #failsFast: boolean;
  readonly #cancellation = new AbortController();
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  constructor(request: Pick<BuildRequest, 'debug' | 'parallelBuilds' | 'failFast'>, runSignal: AbortSignal) {
    this.limit = request.debug ? 1 : request.parallelBuilds || Infinity;
    this.#failsFast = request.failFast ?? false;
    this.signal = AbortSignal.any([runSignal, this.#cancellation.signal]);
    setMaxListeners(0, this.signal);
  }

  /** Runs `work` when its turn comes. Resolves to undefined if a cancel came first. */
  async run<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (this.#running < this.limit) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return this.signal.aborted ? undefined : await work();
    } catch (fault) {
      this.#cancelOthers();
      throw fault;
    } finally {
      const next = this.#waiting.shift();
      if (next === undefined) this.#running--;
      else next();
    }
  }

  /** Call this as soon as a build is bound to fail. */
  readonly onFailure = (): void => {
    if (this.#failsFast) this.#cancelOthers();
  };

  #cancelOthers(): void {
    this.#cancellation.abort(new Failure('Cancelled, because another build failed.'));
  }
}
