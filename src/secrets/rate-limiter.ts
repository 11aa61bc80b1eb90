export interface RateLimit {
  readonly perSecond: number;
  /** How many requests may be sent at once after a pause. */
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

  /** Reserves a slot for one request, and returns how many milliseconds after `now` it may be sent. */
  reserve(now: number): number {
    this.#fullAt = Math.max(this.#fullAt, now) + this.#interval;
    return Math.max(0, this.#fullAt - this.#burst * this.#interval - now);
  }
}
