import fs from 'node:fs';
import { messageOf } from '../diagnostics/failure.js';

/** The state in which `main` leaves the folder of its clean-up journal. */
export const JOURNAL_STATE = 'journal';
/** And, as Base64 of JSON, credentials that the template held. The runner shows state to this action alone. */
export const SECRETS_STATE = 'secrets';

/** Finishes the clean-up of a `main` that was cancelled or killed. Nearly always there is none, and nothing is loaded. */
export async function runPost(): Promise<void> {
  const journalFolder = process.env[`STATE_${JOURNAL_STATE}`];
  if (!journalFolder || !fs.existsSync(journalFolder) || fs.readdirSync(journalFolder).length === 0) return;
  const { finishCleanup } = await import('./finish-cleanup.js');
  try {
    process.exitCode = (await finishCleanup(journalFolder)) ? 0 : 1;
  } catch (error) {
    process.stdout.write(`Cannot finish the clean-up: ${messageOf(error)}\n`);
    process.exitCode = 1;
  }
}
