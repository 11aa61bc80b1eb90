import { Failure, messageOf } from '../diagnostics/failure.js';
import { unlessStuck } from '../engine/session/faults/event-loop.js';
import { Watchdog, type AfterFault } from '../engine/session/faults/watchdog.js';
import { flushStandardStreams, watchStandardStreams } from './standard-streams.js';

/** SIGBREAK is Ctrl-Break on Windows, and the second signal that a runner sends there. Elsewhere it never comes. */
export const CANCEL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

const AFTER_FAULT: AfterFault = { patienceMilliseconds: 30_000, alwaysRecovers: true };
const FLUSH_MILLISECONDS = 2000;

/** Does a front's work, and resolves to the exit code. */
export type ProcessFront = (watchdog: Watchdog) => Promise<number>;

/**
 * Runs a front as the whole process. The exit code is 1 unless the front returned another, nothing went wrong beside
 * it, and all its output was written.
 *
 * A keeper differs in two ways. It has no journal to fall back on, so after a fault it waits for as long as its plugin's
 * clean-up takes. And it must exit with its input still open, since that is how the engine learns of a plugin's crash.
 */
export async function supervise(front: ProcessFront, { isKeeper = false } = {}): Promise<void> {
  let exitCode = 1;
  let hasLostOutput = false;
  let hasReturned = false;
  process.exitCode = 1;
  // Decided at the last moment, which also overrules a dependency that calls process.exit(0).
  process.on('exit', () => {
    process.exitCode = hasLostOutput ? 1 : exitCode;
  });
  watchStandardStreams(() => {
    hasLostOutput = true;
  });

  const watchdog = new Watchdog({ report: (fault) => process.stderr.write(`Error: ${describeFault(fault)}\n`) });
  const onStrayError = (error: unknown): void => {
    exitCode = 1;
    watchdog.fault(error);
    if (hasReturned) void exitNow();
  };
  process.on('uncaughtException', onStrayError).on('unhandledRejection', onStrayError);

  try {
    exitCode = await watchdog.watch(() => front(watchdog), isKeeper ? {} : AFTER_FAULT);
    hasReturned = true;
  } catch {
    // The watchdog has reported it.
  }
  if (!hasReturned || isKeeper) await exitNow();
}

/** Adds, to anything but an expected failure, that the user is not to blame. */
function describeFault(fault: unknown): string {
  const advice = fault instanceof Failure ? '' : '\nThis is a fault in Packwright; please report it.';
  return messageOf(fault) + advice;
}

/** Broken work may have left a socket or a timer behind that would keep the process alive. */
async function exitNow(): Promise<void> {
  await unlessStuck(flushStandardStreams(), FLUSH_MILLISECONDS);
  process.exit();
}
