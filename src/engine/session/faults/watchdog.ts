import { Failure } from '../../../diagnostics/failure.js';
import { DRAINED, OVERDUE, unlessStuck } from './event-loop.js';

const RECOVERY_MILLISECONDS = 300_000;

export interface FaultHandler {
  /** Tells the user. It is called for the first fault, and again if the recovery fails too. */
  readonly report: (fault: unknown) => void;
  /** Removes what the run has made, when the run can no longer do so itself. */
  readonly recover?: () => Promise<unknown>;
}

/** By default the work is left to clean up by itself, and the handler recovers only if the event loop drains first. */
export interface AfterFault {
  /** The longest that the work may take over its own clean-up. */
  readonly patienceMilliseconds?: number;
  /** Recovers even when the work has ended, since it may have ended by throwing in the middle of its clean-up. */
  readonly alwaysRecovers?: boolean;
}

/** Sees to it that a front's work ends in a result or in a reported fault, and that clean-up follows a fault. */
export class Watchdog {
  /** A front replaces it once it has a session, which knows the secrets to hide and the journal to recover. */
  handler: FaultHandler;
  readonly #cancellation = new AbortController();
  readonly #faulted: Promise<undefined>;
  #announceFault = (): void => undefined;
  #firstFault: { readonly error: unknown } | undefined;

  constructor(handler: FaultHandler) {
    this.handler = handler;
    this.#faulted = new Promise((resolve) => {
      this.#announceFault = () => resolve(undefined);
    });
  }

  /** The signal to do the work under. It aborts at a cancel and at a fault. */
  get signal(): AbortSignal {
    return this.#cancellation.signal;
  }

  cancel(reason: unknown): void {
    this.#cancellation.abort(reason);
  }

  /** Reports an error that the work itself will not see, and cancels the work. Later faults are dropped, since most follow from the first. */
  readonly fault = (error: unknown): void => {
    if (this.#firstFault !== undefined) return;
    this.#firstFault = { error };
    this.#announceFault();
    this.#report(error);
    this.cancel(new Failure('Cancelled after a fault.'));
  };

  /** Resolves to the result of `work`, or rejects with the first fault once the clean-up is over. */
  async watch<T>(work: () => Promise<T>, { patienceMilliseconds, alwaysRecovers }: AfterFault = {}): Promise<T> {
    const running = Promise.resolve().then(work);
    const settled = running.then(() => undefined, this.fault);
    if ((await unlessStuck(Promise.race([settled, this.#faulted]))) === DRAINED) {
      this.fault(
        new Error('The run stopped before it had finished: it waited for something that can no longer happen.'),
      );
    }
    if (this.#firstFault === undefined) return running;
    const isStuck = (await unlessStuck(settled, patienceMilliseconds)) !== undefined;
    if (isStuck || alwaysRecovers) await this.#recover();
    throw this.#firstFault.error;
  }

  async #recover(): Promise<void> {
    try {
      const outcome = await unlessStuck(Promise.resolve(this.handler.recover?.()), RECOVERY_MILLISECONDS);
      if (outcome === DRAINED || outcome === OVERDUE) {
        this.#report(new Failure('The clean-up did not finish. Its journal lists what is left.'));
      }
    } catch (error) {
      this.#report(error);
    }
  }

  #report(error: unknown): void {
    try {
      this.handler.report(error);
    } catch {
      // The fault may lie in the reporting itself. Clean-up and the failing status must follow all the same.
    }
  }
}
