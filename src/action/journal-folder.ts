import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { JOURNAL_STATE } from './state.js';
import type { StepContext } from './step.js';

/** Names the folder for this step's clean-up journal, and tells `post` where it is. */
export function newJournalFolder({ session, runner }: StepContext): string {
  const folder = path.join(session.host.tempDir, `packwright-journal-${randomBytes(6).toString('hex')}`);
  runner.saveState(JOURNAL_STATE, folder);
  return folder;
}
