import { Failure } from '../../diagnostics/failure.js';
import { sleep, untilAborted, withDeadline, withGraceAfter } from '../../system/waiting.js';
import { Refusal } from '../refusal.js';

const USUAL_MILLISECONDS = 10_000;
/** Short, because a cancelled CI step has under ten seconds for everything. */
const AFTER_ABORT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;

/**
 * Tries to take something off the guest after a step went wrong. It goes on although `signal` has aborted, but not
 * for long, and it tries again while the guest is out of reach.
 */
export async function retryRemoval(
  signal: AbortSignal,
  attempt: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  let problem: Error = new Failure('The machine does not answer.');
  const keepTrying = async (limited: AbortSignal): Promise<void> => {
    for (;;) {
      try {
        await untilAborted(attempt(limited), limited);
        return;
      } catch (error) {
        if (limited.aborted) throw problem;
        if (error instanceof Refusal || !(error instanceof Error)) throw error;
        problem = error;
      }
      await sleep(RETRY_MILLISECONDS, limited);
    }
  };
  const within = (milliseconds: number, outer: AbortSignal): Promise<void> =>
    withDeadline({ milliseconds, signal: outer, onTimeout: () => problem }, keepTrying);
  if (signal.aborted) return within(AFTER_ABORT_MILLISECONDS, new AbortController().signal);
  return withGraceAfter(signal, AFTER_ABORT_MILLISECONDS, (withGrace) => within(USUAL_MILLISECONDS, withGrace));
}
