import { runRemoval } from '../../../communicators/guest/guest-removal.js';
import { noCommunicator } from '../../../communicators/none.js';
import { runOnGuest } from '../../../communicators/guest/plugin-shell.js';
import { retryRemoval } from '../../../communicators/guest/removal-retries.js';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import type { Communicator, GuestFiles, GuestJournalEntry } from '../../../sdk/communicator.js';
import type { ProvisionerContext } from '../../../sdk/component.js';
import { untilAborted, withDeadline } from '../../../system/waiting.js';
import { whenReachable } from './guest-script.js';

/** How long a removal may still run after the time for retries has passed. */
const LAST_ATTEMPT_MILLISECONDS = 60_000;

export interface GuestFileRemoval extends GuestFiles {
  /**
   * What happens when the work succeeds: the files stay, or they are removed, and a failure to do so fails the step or
   * is reported.
   */
  readonly afterSuccess: 'keep' | 'remove-or-fail' | 'remove-or-report';
  /** How long to wait for the guest then, since the work may have restarted it. */
  readonly milliseconds: number;
  /** Ends the message of a failure to remove them. */
  readonly advice?: string;
  /** The work starts while the journal is being written, and waits for `journalled` itself before it uploads. */
  readonly startsEarly?: boolean;
  /** Says that the work has removed them itself. */
  readonly areGone?: () => boolean;
}

/** Files that a failed attempt kept for `-on-error=abort`. They are removed if a retry lets the build go on. */
const keptForInspection = new WeakMap<Communicator, GuestFiles[]>();

/** Whether the user asked to find the machine as a failure left it. */
export function keepsFailedFiles({ build }: ProvisionerContext): boolean {
  return build.onError === 'abort';
}

/**
 * Runs `work`, which puts files on the guest that may hold secrets, and takes them off again however it ends. Without
 * `removal`, the user has asked to keep them.
 */
export async function withGuestFiles(
  removal: GuestFileRemoval | undefined,
  context: ProvisionerContext,
  work: (journalled?: Promise<unknown>) => Promise<void>,
): Promise<void> {
  const { communicator } = context;
  for (const files of keptForInspection.get(communicator)?.splice(0) ?? []) await removeOrReport(files, context);
  if (removal === undefined || communicator === noCommunicator) return work();
  const files = { paths: removal.paths, command: removal.command };
  const journalled = communicator.journal?.add({ files });
  // A failure to journal is thrown below, once the work has ended.
  journalled?.catch(() => undefined);
  if (!removal.startsEarly) await journalled;
  const areGone = (): boolean => removal.areGone?.() === true;
  try {
    await work(journalled);
  } catch (error) {
    const entry = await journalled;
    if (areGone()) entry?.forget();
    else if (!keepsFailedFiles(context)) await removeOrReport(files, context, entry);
    else {
      keptForInspection.set(communicator, [...(keptForInspection.get(communicator) ?? []), files]);
      entry?.forget();
    }
    throw error;
  }
  const entry = await journalled;
  if (areGone() || removal.afterSuccess === 'keep') entry?.forget();
  else await removeAfterSuccess(removal, context, entry);
}

async function removeAfterSuccess(
  removal: GuestFileRemoval,
  context: ProvisionerContext,
  entry?: GuestJournalEntry,
): Promise<void> {
  const { signal } = context;
  const onTimeout = (): Error => new Failure('The machine does not answer.');
  try {
    await whenReachable(removal.milliseconds, context, () =>
      withDeadline(
        { milliseconds: Math.max(removal.milliseconds, LAST_ATTEMPT_MILLISECONDS), signal, onTimeout },
        (limited) => untilAborted(remove(removal, context, limited), limited),
      ),
    );
    entry?.forget();
  } catch (cause) {
    if (signal.aborted) {
      await removeOrReport(removal, context, entry);
      throw cause;
    }
    if (removal.afterSuccess === 'remove-or-fail') {
      entry?.markUnremoved(cause);
      const problem = `Cannot remove ${removal.paths.join(' and ')} from the guest. ${messageOf(cause)}`;
      throw new Failure(`${problem} ${removal.advice ?? ''}`.trimEnd(), { cause });
    }
    // An entry that stayed in the journal would be a leftover, and that fails the run.
    entry?.forget();
    report(removal, cause, context);
  }
}

async function removeOrReport(
  files: GuestFiles,
  context: ProvisionerContext,
  entry?: GuestJournalEntry,
): Promise<void> {
  try {
    if (!context.communicator.isMachineDiscarded?.())
      await retryRemoval(context.signal, (limited) => remove(files, context, limited));
    entry?.forget();
  } catch (error) {
    entry?.markUnremoved(error);
    report(files, error, context);
  }
}

function remove({ command }: GuestFiles, context: ProvisionerContext, signal: AbortSignal): Promise<void> {
  return runRemoval((options) => runOnGuest(command, options, context), signal);
}

function report({ paths }: GuestFiles, problem: unknown, { ui }: ProvisionerContext): void {
  ui.error(`${paths.join(' and ')} may still be on the guest. ${messageOf(problem)}`);
}
