import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import { recover } from '../engine/cleanup/recover.js';
import { holdsJournalOf } from '../engine/session/faults/own-journal.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { Session } from '../engine/session/session.js';
import type { ProcessIdentity } from '../system/process/identity.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { jobHost, workspaceOf } from './job-host.js';
import { reportFault, reportRecovery } from './report/faults.js';
import { Reporter } from './report/reporter.js';
import { toolkitRunner, type Runner } from './runner.js';
import { decodeSecrets, SECRETS_STATE } from './state.js';
import { stopMain } from './stop-main.js';

interface Unfinished {
  readonly runningMain: ProcessIdentity | undefined;
  readonly journalFolder: string | undefined;
}

/** Resolves to whether `main` and all that it made are gone. */
export async function finishCleanup(
  { runningMain, journalFolder }: Unfinished,
  watchdog: Watchdog,
  runner = toolkitRunner(),
): Promise<boolean> {
  const reporter = new Reporter(runner);
  const session = await cleanupSession(runner, reporter);
  let folder = journalFolder;
  const recoverJournal = async (): Promise<boolean> =>
    folder === undefined || reportRecovery(await recover({ journalFolder: folder }, session), reporter);
  watchdog.handler = {
    report: (fault) => reportFault(fault, session),
    recover: recoverJournal,
  };

  if (runningMain !== undefined) {
    const obstacle = await stopMain(runningMain, (text) => reporter.log(text));
    if (obstacle !== undefined) {
      const detail = `Process ${runningMain.pid} may still be building: ${obstacle}.`;
      reporter.diagnostic({ severity: 'error', code: 'cleanup-failed', summary: 'Cannot stop the step', detail });
      return false;
    }
    folder ??= await findJournalFolder(runningMain, session.host.tempDir);
  }
  return recoverJournal();
}

/** Nothing cancels it: clean-up goes on until the runner kills us. */
async function cleanupSession(runner: Runner, reporter: Reporter): Promise<Session> {
  const keptSecrets = decodeSecrets(runner.env[`STATE_${SECRETS_STATE}`]);
  const reader = new InputReader(runner.env, new Diagnostics());
  const cwd = path.resolve(workspaceOf(runner.env), reader.text('working-directory') ?? '.');
  const host = jobHost({ ...runner.env, ...keptSecrets }, fs.existsSync(cwd) ? cwd : workspaceOf(runner.env));
  const session = new Session({ host, onEvent: reporter.onEvent, signal: new AbortController().signal });
  const { secrets } = await readInputs(reader);
  for (const secret of secrets) session.redactor.add(secret);
  return session;
}

/**
 * The runner reads the saved state at the moment that it gives up on `main`. If the build began after that, the state
 * lacks the journal's folder, so we look for it.
 */
async function findJournalFolder(main: ProcessIdentity, tempDir: string): Promise<string | undefined> {
  const folders = fs.readdirSync(tempDir).filter((name) => name.startsWith('packwright-journal-'));
  for (const folder of folders.map((name) => path.join(tempDir, name))) {
    if (await holdsJournalOf(main.pid, folder)) return folder;
  }
  return undefined;
}
