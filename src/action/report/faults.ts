import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { RecoveryResult } from '../../engine/cleanup/recover.js';
import type { Session } from '../../engine/session/session.js';
import { notFoundLine } from '../../presentation/wording.js';
import type { Reporter } from './reporter.js';

/** Shows a thrown error without its stack, which only debug logging gets. */
export function reportFault(error: unknown, session: Session): void {
  const isExpected = error instanceof Failure || session.signal.aborted;
  if (!isExpected && error instanceof Error) session.host.debug(error.stack ?? error.message);
  const summary = isExpected ? 'The step cannot go on' : 'A fault in Packwright; debug logging shows where';
  session.emit({
    kind: 'diagnostic',
    diagnostic: { severity: 'error', code: 'step-failed', summary, detail: messageOf(error) },
  });
}

/** Returns whether everything is gone. The folder is this step's alone, so a journal left untouched is a failure. */
export function reportRecovery(
  { removed, notFound, leftovers, untouched }: RecoveryResult,
  reporter: Reporter,
): boolean {
  for (const resource of removed) reporter.log(`Removed ${resource}`);
  for (const resource of notFound) reporter.log(notFoundLine(resource));
  for (const reason of untouched) {
    reporter.diagnostic({ severity: 'error', code: 'cleanup-failed', summary: 'Not cleaned up', detail: `${reason}.` });
  }
  if (leftovers.length > 0) {
    reporter.diagnostic({
      severity: 'error',
      code: 'cleanup-failed',
      summary: 'These could not be removed',
      detail: leftovers.join('\n'),
    });
  }
  return leftovers.length + untouched.length === 0;
}
