import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { loadCleanupKind } from '../../components/registry.js';
import { codeOf, Failure, fileProblem, messageOf } from '../../diagnostics/failure.js';
import { isAlive } from '../../sdk/process/identity.js';
import type { Session } from '../session.js';
import { SessionUi } from '../session-ui.js';
import {
  defaultJournalFolder,
  JOURNAL_SUFFIX,
  loadJournal,
  saveJournal,
  type JournalEntry,
  type JournalFile,
} from './journal-file.js';

export interface RecoveryResult {
  /** Each resource is named by its id. */
  readonly removed: string[];
  /** With the reason. These stay in their journal for another try. */
  readonly leftovers: string[];
  /** Journals left alone, because their run is alive or belongs to another machine. */
  readonly untouched: string[];
}

export interface RecoveryRequest {
  readonly journalFolder?: string;
  /** Also recovers the calling process's own journal. Only for a process whose builds can no longer go on. */
  readonly includeOwn?: boolean;
}

/** Finishes the clean-up of runs that died. */
export async function recover(request: RecoveryRequest, session: Session): Promise<RecoveryResult> {
  const folder = request.journalFolder ?? defaultJournalFolder(session.host);
  const result: RecoveryResult = { removed: [], leftovers: [], untouched: [] };
  const names = await fs.readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw new Failure(`Cannot read the journals in "${folder}": ${fileProblem(error)}.`);
  });
  const files = names.filter((name) => name.endsWith(JOURNAL_SUFFIX)).map((name) => path.join(folder, name));
  await Promise.all(files.map((file) => recoverFile(file, request, session, result)));
  return session.redactor.redactData(result);
}

async function recoverFile(
  file: string,
  request: RecoveryRequest,
  session: Session,
  result: RecoveryResult,
): Promise<void> {
  let journal: JournalFile;
  try {
    journal = await loadJournal(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') result.leftovers.push(`whatever "${file}" lists: ${fileProblem(error)}`);
    return;
  }
  const { owner } = journal;
  if (owner.hostname !== os.hostname()) {
    result.untouched.push(`"${file}" was written on ${owner.hostname}, where its run may be alive`);
    return;
  }
  if (isAlive(owner) && !(request.includeOwn && owner.pid === process.pid)) {
    result.untouched.push(`"${file}" belongs to process ${owner.pid}, which is still running`);
    return;
  }

  const remaining = new Set(journal.entries);
  let lastSave = Promise.resolve();
  const builds = new Set(journal.entries.map(({ build }) => build));
  // Builds are independent; within one, a later resource may depend on an earlier one.
  const undoBuild = async (build: string): Promise<void> => {
    for (const entry of journal.entries.filter((candidate) => candidate.build === build).reverse()) {
      if (!(await removeEntry(entry, session, result))) continue;
      remaining.delete(entry);
      await (lastSave = lastSave.then(() => saveJournal(file, { ...journal, entries: [...remaining] })));
    }
  };
  await Promise.all([...builds].map(undoBuild));
}

async function removeEntry(entry: JournalEntry, session: Session, result: RecoveryResult): Promise<boolean> {
  let description = `${entry.kind} ${JSON.stringify(entry.record)}`;
  try {
    const kind = await loadCleanupKind(entry.kind);
    if (kind === undefined) throw new Failure('this version of Packwright does not know that kind of resource');
    description = kind.describe(entry.record);
    const ui = new SessionUi(session, { build: entry.build });
    await kind.remove(entry.record, { host: session.host, ui, signal: session.signal });
    result.removed.push(description);
    return true;
  } catch (error) {
    result.leftovers.push(`${description}: ${messageOf(error)}`);
    return false;
  }
}
