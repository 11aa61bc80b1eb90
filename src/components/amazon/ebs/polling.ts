import { Failure } from '../../../diagnostics/failure.js';
import type { Environment } from '../../../sdk/host.js';
import { sleep } from '../../../system/waiting.js';
import { formatDuration } from '../../../go/time/duration.js';
import type { AccessConfig } from '../options/access.js';

export interface PollingSchedule {
  /** If undefined, the delay starts short and grows. */
  readonly delayMilliseconds: number | undefined;
  readonly limitMilliseconds: number;
}

const DEFAULT_SCHEDULE: PollingSchedule = { delayMilliseconds: undefined, limitMilliseconds: 3 * 3_600_000 };
/** The delay of AWS's own waiters. It turns a number of attempts into a time limit. */
const ATTEMPT_SECONDS = 15;

export function pollingScheduleOf({ aws_polling }: AccessConfig, env: Environment): PollingSchedule {
  const seconds = aws_polling?.delay_seconds || Number(env.AWS_POLL_DELAY_SECONDS) || undefined;
  const attempts = aws_polling?.max_attempts || Number(env.AWS_MAX_ATTEMPTS);
  const limit = attempts * (seconds ?? ATTEMPT_SECONDS) || Number(env.AWS_TIMEOUT_SECONDS);
  return {
    delayMilliseconds: seconds && seconds * 1000,
    limitMilliseconds: limit * 1000 || DEFAULT_SCHEDULE.limitMilliseconds,
  };
}

/** Calls `poll` until it has an answer. `what` completes "waiting for …". */
export async function waitFor<T>(
  what: string,
  schedule: PollingSchedule,
  signal: AbortSignal,
  poll: () => Promise<T | undefined>,
): Promise<T> {
  const deadline = Date.now() + schedule.limitMilliseconds;
  for (let delay = 1000; ; delay = Math.min(delay * 1.3, 10_000)) {
    const answer = await poll();
    if (answer !== undefined) return answer;
    if (Date.now() > deadline)
      throw new Failure(
        `Gave up waiting for ${what} after ${formatDuration(schedule.limitMilliseconds)}. "aws_polling" sets this limit.`,
      );
    await sleep(schedule.delayMilliseconds ?? delay, signal);
  }
}
