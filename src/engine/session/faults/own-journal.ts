import fs from 'node:fs/promises';
import path from 'node:path';
import { mergeEnvironments } from '../../../system/environment.js';
import { defaultJournalFolder, JOURNAL_SUFFIX, loadJournal } from '../../cleanup/journal-file.js';
import { recover, type RecoveryResult } from '../../cleanup/recover.js';
import type { RunEvent } from '../events.js';
import { Session } from '../session.js';

export interface StuckRun {
  readonly session: Session;
  /** What the run handed to `keepSecrets`. */
  readonly keptSecrets: Readonly<Record<string, string>>;
  readonly journalFolder?: string | undefined;
}

/** Removes what a run of this very process has made, once that run is stuck for good. */
export async function recoverOwnJournal(run: StuckRun): Promise<RecoveryResult> {
  const { session, keptSecrets, journalFolder = defaultJournalFolder(session.host) } = run;
  if (!(await holdsJournalOf(process.pid, journalFolder)))
    return { removed: [], notFound: [], leftovers: [], untouched: [] };
  // The stuck run's session is cancelled, so the recovery needs a new one. The old one still knows the secrets.
  const fresh = new Session({
    host: { ...session.host, env: mergeEnvironments([session.host.env, keptSecrets]) },
    signal: new AbortController().signal,
    onEvent: (event: RunEvent) => {
      const hasText = event.kind === 'message' || event.kind === 'debug';
      session.emit(hasText ? { ...event, text: session.redactor.redact(event.text) } : event);
    },
  });
  return session.redactor.redactData(await recover({ journalFolder, includeOwn: true }, fresh));
}

/** What cannot be read is taken for someone else's: a process can read its own journal, which is never half written. */
export async function holdsJournalOf(pid: number, folder: string): Promise<boolean> {
  const names = await fs.readdir(folder).catch(() => []);
  for (const name of names.filter((candidate) => candidate.endsWith(JOURNAL_SUFFIX))) {
    const journal = await loadJournal(path.join(folder, name)).catch(() => undefined);
    if (journal?.owner.pid === pid) return true;
  }
  return false;
}
