import fs from 'node:fs/promises';
import path from 'node:path';
import { mergeEnvironments } from '../../../system/environment.js';
import { defaultJournalFolder, JOURNAL_SUFFIX, loadJournal } from '../../cleanup/journal-file.js';
import { recover, type RecoveryResult } from '../../cleanup/recover.js';
import { Session } from '../session.js';

export interface StuckRun {
  readonly session: Session;
  readonly journalFolder?: string | undefined;
}

/** Removes what a run of this very process has made, once that run is stuck for good. */
export async function recoverOwnJournal(run: StuckRun): Promise<RecoveryResult> {
  const { session, journalFolder = defaultJournalFolder(session.host) } = run;
  if (!(await holdsJournalOf(process.pid, journalFolder)))
    return { removed: [], notFound: [], leftovers: [], untouched: [] };
  // The stuck run's session is cancelled, so the recovery needs a new one. The old one still knows the secrets.
  const fresh = new Session({
    host: { ...session.host, env: mergeEnvironments([session.host.env, session.recoverySecrets]) },
    signal: new AbortController().signal,
    onEvent: (event) => session.emit(event),
  });
  return session.redacted(await recover({ journalFolder, includeOwn: true }, fresh));
}

/**
 * Whether the folder has a journal of that process. A journal that cannot be read counts as another process's, because a
 * process can always read its own, and journals are written atomically.
 */
export async function holdsJournalOf(pid: number, folder: string): Promise<boolean> {
  const names = await fs.readdir(folder).catch(() => []);
  for (const name of names.filter((candidate) => candidate.endsWith(JOURNAL_SUFFIX))) {
    const journal = await loadJournal(path.join(folder, name)).catch(() => undefined);
    if (journal?.owner.pid === pid) return true;
  }
  return false;
}
