import { Failure } from '../../../diagnostics/failure.js';
import type { RunContext } from '../../../sdk/component.js';
import type { Environment } from '../../../sdk/host.js';
import { sleep } from '../../../system/waiting.js';
import { formatDuration } from '../../../go/time/duration.js';
import { AwsFailure, NOT_FOUND } from '../api/service.js';
import type { AccessConfig } from '../options/access.js';

export interface PollingSchedule {
  /** If undefined, the delay starts short and grows. */
  readonly delayMilliseconds: number | undefined;
  readonly limitMilliseconds: number;
}

const DEFAULT_SCHEDULE: PollingSchedule = { delayMilliseconds: undefined, limitMilliseconds: 3 * 3_600_000 };
/** The delay of AWS's own waiters. It turns a number of attempts into a time limit. */
const ATTEMPT_SECONDS = 15;
/** How long EC2 may deny knowing an id that it has just given out. After that, the resource is gone. */
const UNKNOWN_ID_MILLISECONDS = 5 * 60_000;
/** EC2 answers "RequestExpired" to a request that came late, but also to every request with expired credentials. */
const MOST_EXPIRED_POLLS = 3;

export function pollingScheduleOf({ aws_polling }: AccessConfig, env: Environment): PollingSchedule {
  const seconds = aws_polling?.delay_seconds || Number(env.AWS_POLL_DELAY_SECONDS) || undefined;
  const attempts = aws_polling?.max_attempts || Number(env.AWS_MAX_ATTEMPTS);
  const limit = attempts * (seconds ?? ATTEMPT_SECONDS) || Number(env.AWS_TIMEOUT_SECONDS);
  return {
    delayMilliseconds: seconds && seconds * 1000,
    limitMilliseconds: limit * 1000 || DEFAULT_SCHEDULE.limitMilliseconds,
  };
}

export interface Wait {
  /** Completes "waiting for …". */
  readonly what: string;
  /** Ends the wait when the endpoint stops answering altogether. It is for a wait that has no work to lose yet. */
  readonly endsIfFrozen?: boolean;
}

/** Calls `poll` until it has an answer. Errors that may pass are retried until the schedule's limit. */
export async function waitFor<T>(
  { what, endsIfFrozen = false }: Wait,
  schedule: PollingSchedule,
  { signal, ui }: Pick<RunContext, 'signal' | 'ui'>,
  poll: () => Promise<T | undefined>,
): Promise<T> {
  const start = Date.now();
  let lastError: AwsFailure | undefined;
  let expiredPolls = 0;
  for (let delay = 1000; ; delay = Math.min(delay * 1.3, 10_000)) {
    try {
      const answer = await poll();
      if (answer !== undefined) return answer;
      lastError = undefined;
      expiredPolls = 0;
    } catch (error) {
      if (!(error instanceof AwsFailure) || (error.isFrozen && endsIfFrozen)) throw error;
      if (error.code === 'RequestExpired') expiredPolls++;
      if (expiredPolls === MOST_EXPIRED_POLLS) {
        const advice = "Either the temporary credentials have run out, or this machine's clock is wrong.";
        throw new Failure(`Gave up waiting for ${what}. ${error.message} ${advice}`, { cause: error });
      }
      const isTooNew = NOT_FOUND.test(error.code) && Date.now() - start < UNKNOWN_ID_MILLISECONDS;
      if (!error.isTransient && !isTooNew) throw error;
      if (error.isTransient && !lastError?.isTransient) ui.message(`Still waiting for ${what}. ${error.message}`);
      lastError = error;
    }
    if (Date.now() - start > schedule.limitMilliseconds) {
      const limit = formatDuration(schedule.limitMilliseconds);
      const reason = lastError ? ` ${lastError.message}` : '';
      throw new Failure(`Gave up waiting for ${what} after ${limit}. "aws_polling" sets this limit.${reason}`);
    }
    await sleep(schedule.delayMilliseconds ?? delay, signal);
  }
}
