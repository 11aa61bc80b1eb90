import fs from 'node:fs';
import { codeOf } from '../diagnostics/failure.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { isAlive, type ProcessIdentity } from '../system/process/identity.js';
import type { PostServices } from './finish-step.js';
import { CHECKPOINTS_STATE, JOURNAL_STATE, MAIN_STATE, SECRET_FILES_STATE, UNFINISHED_STATE } from './state.js';

/**
 * Finishes the work of a `main` that was cancelled or killed, removes the secret files, and resolves to the exit code.
 * Nearly always there is nothing to do, so the rest of the code, the default runner included, is loaded only on need.
 */
export async function runPost(
  watchdog: Watchdog,
  runner?: PostServices['runner'],
  openCache?: PostServices['openCache'],
  artifacts?: PostServices['artifacts'],
): Promise<number> {
  const env = runner?.env ?? process.env;
  const savedMain = env[`STATE_${MAIN_STATE}`];
  const main = savedMain ? (JSON.parse(savedMain) as ProcessIdentity) : undefined;
  const journalFolder = env[`STATE_${JOURNAL_STATE}`] || undefined;
  // Check `main` before the folder: while `main` runs, it could still write a journal into an empty folder.
  const runningMain = main !== undefined && isAlive(main) ? main : undefined;
  const unsentCheckpoints = env[`STATE_${CHECKPOINTS_STATE}`] || undefined;
  const secretFiles = env[`STATE_${SECRET_FILES_STATE}`] || undefined;
  const savedBuilds = env[`STATE_${UNFINISHED_STATE}`];
  const unfinishedBuilds = savedBuilds && (runningMain || fs.existsSync(savedBuilds)) ? savedBuilds : undefined;
  if (!runningMain && !holdsFiles(journalFolder) && !secretFiles && !unsentCheckpoints && !unfinishedBuilds) return 0;
  const { finishStep } = await import('./finish-step.js');
  const unfinished = { runningMain, journalFolder, secretFiles, unsentCheckpoints, unfinishedBuilds };
  return (await finishStep(unfinished, watchdog, { runner, openCache, artifacts })) ? 0 : 1;
}

function holdsFiles(folder: string | undefined): boolean {
  if (folder === undefined) return false;
  try {
    return fs.readdirSync(folder).length > 0;
  } catch (error) {
    // A folder that cannot be read may well hold a journal. The recovery says what is wrong with it.
    return codeOf(error) !== 'ENOENT';
  }
}
