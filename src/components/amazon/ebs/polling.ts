import { Failure } from '../../../diagnostics/failure.js';
import type { Environment } from '../../../sdk/host.js';
import { sleep } from '../../../system/waiting.js';
import { formatDuration } from '../../../go/time/duration.js';
import type { AccessConfig } from '../options/access.js';

export interface Pace {
  /** Undefined starts short and grows. */
  readonly delayMilliseconds: number | undefined;
  readonly limitMilliseconds: number;
}

const USUAL_PACE: Pace = { delayMilliseconds: undefined, limitMilliseconds: 3 * 3_600_000 };
/** What one attempt stands for in AWS's own waiters. */
const ATTEMPT_SECONDS = 15;

export function paceOf({ aws_polling }: AccessConfig, env: Environment): Pace {
  const seconds = aws_polling?.delay_seconds || Number(env.AWS_POLL_DELAY_SECONDS) || undefined;
  const attempts = aws_polling?.max_attempts || Number(env.AWS_MAX_ATTEMPTS);
  const limit = attempts * (seconds ?? ATTEMPT_SECONDS) || Number(env.AWS_TIMEOUT_SECONDS);
  return {
    delayMilliseconds: seconds && seconds * 1000,
    limitMilliseconds: limit * 1000 || USUAL_PACE.limitMilliseconds,
  };
}

/** Looks until `look` has an answer. `what` completes "waiting for …". */
export async function waitFor<T>(
  what: string,
  pace: Pace,
  signal: AbortSignal,
  look: () => Promise<T | undefined>,
): Promise<T> {
  const deadline = Date.now() + pace.limitMilliseconds;
  for (let delay = 1000; ; delay = Math.min(delay * 1.3, 10_000)) {
    const answer = await look();
    if (answer !== undefined) return answer;
    if (Date.now() > deadline)
      throw new Failure(
        `Gave up waiting for ${what} after ${formatDuration(pace.limitMilliseconds)}. "aws_polling" sets this limit.`,
      );
    await sleep(pace.delayMilliseconds ?? delay, signal);
  }
}
