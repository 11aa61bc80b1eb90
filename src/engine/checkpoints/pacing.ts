import type { CheckpointManifest } from './manifest.js';

/** Less work than this is quicker to do again than to save and load. */
const LEAST_WORK_MILLISECONDS = 4000;
/** The share of a build's time for which it may stand still. A short build is allowed a few seconds in any case. */
const PAUSE_SHARE = 0.07;
const PAUSE_ALLOWANCE_MILLISECONDS = 3000;
/** The last step is the one that is edited most, so the checkpoint before it need only save this many times its cost. */
const PAYOFF_BEFORE_LAST_STEP = 3;

/** Decides where enough work lies behind a checkpoint to pay for it. It expects each to cost what the one before did. */
export class Pacing {
  readonly #interval: number | undefined;
  readonly #now: () => number;
  #startedAt: number;
  #inheritedWork = 0;
  #savedWork = 0;
  #allPauses = 0;
  #allowance = PAUSE_ALLOWANCE_MILLISECONDS;
  #lastPause = 0;
  #lastWrite = 0;
  #hasResumed = false;

  constructor(intervalMilliseconds: number | undefined, now = (): number => performance.now()) {
    this.#interval = intervalMilliseconds;
    this.#now = now;
    this.#startedAt = now();
  }

  /** How long all steps so far took, also those that an earlier build ran. */
  get workMilliseconds(): number {
    return this.#inheritedWork + this.#ownWork();
  }

  /** Returns the time that resuming has saved. */
  resumedFrom({
    workMilliseconds,
    pauseMilliseconds = 0,
    writeMilliseconds = 0,
  }: Pick<CheckpointManifest, 'workMilliseconds' | 'pauseMilliseconds' | 'writeMilliseconds'>): number {
    const saved = Math.max(0, workMilliseconds - this.#ownWork());
    this.#inheritedWork = workMilliseconds;
    this.#lastPause = pauseMilliseconds;
    this.#lastWrite = writeMilliseconds;
    this.#hasResumed = true;
    this.#startedAt = this.#now();
    return saved;
  }

  /** The checkpoint of an installed system is taken whatever it costs, so it must not use up the allowance of the steps. */
  startProvisioning(): void {
    this.#allowance += this.#allPauses;
  }

  isDue(stepsLeft: number): boolean {
    const unsavedWork = this.#ownWork() - this.#savedWork;
    if (this.#interval !== undefined) return unsavedWork >= this.#interval;
    if (unsavedWork < LEAST_WORK_MILLISECONDS) return false;
    if (stepsLeft === 1 && unsavedWork >= PAYOFF_BEFORE_LAST_STEP * this.#lastPause) return true;
    // After the last step there is no work left for the writing to hide behind.
    const cost = this.#lastPause + (stepsLeft === 0 ? this.#lastWrite : 0);
    // Whoever resumes is mostly editing a step, and the next edit makes a checkpoint of the finished machine useless.
    const allowance = stepsLeft === 0 && this.#hasResumed ? 0 : this.#allowance;
    return this.#allPauses + cost <= Math.max(allowance, PAUSE_SHARE * this.#ownWork());
  }

  /** Runs the part of a checkpoint for which the build stands still. It resolves to whether the machine was captured. */
  async pause(capture: () => Promise<boolean>): Promise<void> {
    const work = this.#ownWork();
    const startedAt = this.#now();
    const isCaptured = await capture();
    const milliseconds = this.#now() - startedAt;
    this.#allPauses += milliseconds;
    if (!isCaptured) return;
    this.#lastPause = milliseconds;
    this.#savedWork = work;
  }

  /** Runs the part of a checkpoint that goes on beside the build. */
  async write(finish: () => Promise<void>): Promise<void> {
    const startedAt = this.#now();
    await finish();
    this.#lastWrite = this.#now() - startedAt;
  }

  #ownWork(): number {
    return this.#now() - this.#startedAt - this.#allPauses;
  }
}
