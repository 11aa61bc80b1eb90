import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import { writeFileAtomically } from '../../sdk/atomic-write.js';
import type { JsonRecord } from '../../sdk/cleanup.js';
import type { Host } from '../../sdk/host.js';
import type { ProcessIdentity } from '../../sdk/process/identity.js';

export const JOURNAL_VERSION = 1;
export const JOURNAL_SUFFIX = '.journal.json';

/** One run's temporary resources, oldest first. It exists only while there are some. */
export interface JournalFile {
  readonly version: typeof JOURNAL_VERSION;
  readonly owner: ProcessIdentity & { readonly hostname: string };
  readonly entries: readonly JournalEntry[];
}

export interface JournalEntry {
  readonly build: string;
  /** A `CleanupKind`'s name. */
  readonly kind: string;
  readonly record: JsonRecord;
}

/** Not the temporary folder: a cloud machine outlives the reboot that empties it. */
export function defaultJournalFolder({ env, homeDir, cwd }: Host): string {
  const stateFolder =
    env.PACKWRIGHT_STATE_DIR || path.join(env.XDG_STATE_HOME || path.join(homeDir, '.local', 'state'), 'packwright');
  return path.resolve(cwd, stateFolder, 'journals');
}

export async function saveJournal(file: string, journal: JournalFile): Promise<void> {
  if (journal.entries.length === 0) return fs.rm(file, { force: true });
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await writeFileAtomically(file, `${JSON.stringify(journal, undefined, 2)}\n`, 0o600);
}

export async function loadJournal(file: string): Promise<JournalFile> {
  const journal = JSON.parse(await fs.readFile(file, 'utf8')) as Partial<Record<keyof JournalFile, unknown>> | null;
  if (typeof journal?.version === 'number' && journal.version > JOURNAL_VERSION) {
    throw new Failure('a newer Packwright wrote it');
  }
  if (journal?.version !== JOURNAL_VERSION || !Array.isArray(journal.entries) || !(journal.owner instanceof Object)) {
    throw new Failure('it is not a clean-up journal');
  }
  return journal as JournalFile;
}
