/**
 * Evaluation is synchronous. A function that needs a module loaded or a secret fetched throws this, and is called
 * again once `ready` has resolved. `ready` must leave the outcome, good or bad, where that second call finds it.
 */
export class NotReady extends Error {
  readonly ready: Promise<unknown>;

  constructor(ready: Promise<unknown>) {
    super('A value was needed before it was ready.');
    this.ready = ready;
  }
}

/** Runs `attempt` again each time that it throws `NotReady`, so `attempt` must have no side effects. */
export async function whenReady<T>(attempt: () => T): Promise<T> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof NotReady)) throw error;
      await error.ready;
    }
  }
}
