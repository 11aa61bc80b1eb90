export interface RateLimit {
  readonly perSecond: number;
  /** How many may go at once after a quiet spell. */
  readonly burst: number;
}

/** A token bucket. */
export class RateLimiter {
  readonly #interval: number;
  readonly #burst: number;
  /** When the bucket will be full again. */
  #fullAt = -Infinity;

  constructor({ perSecond, burst }: RateLimit) {
    this.#interval = 1000 / perSecond;
    this.#burst = burst;
  }

  /** Takes a turn, and says how many milliseconds after `now` it comes. */
  reserve(now: number): number {
    this.#fullAt = Math.max(this.#fullAt, now) + this.#interval;
    return Math.max(0, this.#fullAt - this.#burst * this.#interval - now);
  }
}
