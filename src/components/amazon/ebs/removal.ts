import { Failure } from '../../../diagnostics/failure.js';
import { formatDuration } from '../../../go/time/duration.js';
import type { Ui } from '../../../sdk/ui.js';
import { sleep } from '../../../system/waiting.js';
import type { Account } from '../api/account.js';
import type { Ec2 } from '../api/ec2.js';
import { AwsFailure, ifAllowed } from '../api/service.js';
import type { Resource } from './resource.js';

export interface AwsRemoval {
  readonly resource: Resource;
  readonly ec2: Ec2;
  readonly account: Account;
  readonly ui: Ui;
}

export interface Remover {
  /** The ids under which this account has the resource. It never finds somebody else's of the same name. */
  find(removal: AwsRemoval): Promise<string[]>;
  /** Resolves once AWS no longer shows the resource. */
  remove(id: string, removal: AwsRemoval): Promise<void>;
}

/** How long AWS may go on answering "not found" for an id that it has just given out. */
const UNKNOWN_ID_MILLISECONDS = 2 * 60_000;
/** How long AWS may go on showing something unchanged after it has agreed to remove it. */
const UNCHANGED_MILLISECONDS = 60_000;
/** How long AWS may show something as being removed. */
const UNDER_WAY_MILLISECONDS = 20 * 60_000;
export const UNDER_WAY = new Set(['shutting-down', 'deleting']);
export const GONE = new Set(['terminated', 'deleted', 'deregistered']);

/** Repeats a call that finds nothing while the resource is too young for that to mean "gone". */
export async function retryWhileNew<T>(
  { resource: { askedAt = 0 }, account }: AwsRemoval,
  call: () => Promise<T | undefined>,
  youngMilliseconds = UNKNOWN_ID_MILLISECONDS,
): Promise<T | undefined> {
  for (let delay = 250; ; delay = Math.min(delay * 2, 10_000)) {
    const answer = await call();
    if (answer !== undefined || Date.now() > askedAt + youngMilliseconds) return answer;
    await sleep(delay, account.signal);
  }
}

/** Waits until `stateOf` finds nothing, or a state that means "gone". An accepted deletion may still be under way. */
export async function untilGone(
  what: string,
  { account }: AwsRemoval,
  stateOf: () => Promise<string | undefined>,
): Promise<void> {
  const start = Date.now();
  let limit = UNCHANGED_MILLISECONDS;
  for (let delay = 500; ; delay = Math.min(delay * 1.5, 10_000)) {
    try {
      const state = await stateOf();
      if (state === undefined || GONE.has(state)) return;
      limit = UNDER_WAY.has(state) ? UNDER_WAY_MILLISECONDS : UNCHANGED_MILLISECONDS;
      if (Date.now() - start > limit)
        throw new Failure(`AWS agreed to remove ${what}, which is still ${state} after ${formatDuration(limit)}.`);
    } catch (error) {
      // A frozen endpoint ends the wait, since somebody may have pressed Ctrl-C. The journal keeps the entry.
      const mayPass = error instanceof AwsFailure && error.isTransient && !error.isFrozen;
      if (!mayPass || Date.now() - start > limit) throw error;
    }
    await sleep(delay, account.signal);
  }
}

/** If IAM forbids the query, we trust AWS's answer to the deletion, since these deletions take effect at once. */
export function untilNotFound(what: string, removal: AwsRemoval, find: () => Promise<unknown[]>): Promise<void> {
  return untilGone(what, removal, async () => ((await ifAllowed(find()))?.length ? 'there' : undefined));
}
