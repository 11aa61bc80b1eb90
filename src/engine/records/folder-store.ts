import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, fileProblem, messageOf } from '../../diagnostics/failure.js';
import type { ReportedDiagnostic } from '../../diagnostics/report.js';
import { hostPath } from '../../sdk/host.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import { makeFolder } from '../../system/fs/make-folder.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { defaultJournalFolder } from '../cleanup/journal-file.js';
import type { Session } from '../session/session.js';
import { decodeRecords, encodeRecords, type BuildRecord } from './build-record.js';
import type { RecordKey, RecordStore, StoredRecord } from './record-store.js';

export interface StoreLimits {
  readonly recordsOfABuild: number;
  readonly builds: number;
}

const LIMITS: StoreLimits = { recordsOfABuild: 50, builds: 2000 };
/** The time of the build, its fingerprint, and digests of the template's absolute and relative path. */
const FILE_NAME = /^(\d+)-([\da-f]+)-([\da-f]+)-([\da-f]+)\.json$/;
/** A draft that is this old was left by a run that was killed. */
const OLDEST_DRAFT_MILLISECONDS = 3_600_000;

interface RecordFileName {
  readonly file: string;
  readonly fingerprint: string;
  readonly absolute: string;
  readonly relative: string;
}

/**
 * Keeps records in the state folder, with a folder for each build name and label. Each record is a file of its own that
 * is never changed, so runs side by side need no lock.
 */
export class FolderStore implements RecordStore {
  /** The warnings so far. Each was also sent as an event. */
  readonly warnings: ReportedDiagnostic[] = [];
  readonly #session: Session;
  readonly #limits: StoreLimits;
  readonly #root: string;
  readonly #absolute: string;
  readonly #relative: string;

  /** `template` is the path that the command was given. */
  constructor(session: Session, template: string, limits = LIMITS) {
    const { host } = session;
    this.#session = session;
    this.#limits = limits;
    this.#root = path.join(path.dirname(defaultJournalFolder(host)), 'records');
    this.#absolute = shortDigest(hostPath(host, template));
    this.#relative = shortDigest(path.relative(host.cwd, hostPath(host, template)));
  }

  async find(key: RecordKey): Promise<BuildRecord | undefined> {
    let file = this.#folderOf(key);
    try {
      const names = await newestFirst(file);
      const chosen = this.#choose(names, key);
      if (chosen === undefined) return undefined;
      file = chosen.file;
      return decodeRecords(await fs.readFile(file, 'utf8')).builds[0];
    } catch (error) {
      // Another run may just have removed the file.
      if (codeOf(error) === 'ENOENT') return undefined;
      this.#warn('unreadable-file', 'Cannot use the record of an earlier build', `"${file}": ${fileProblem(error)}.`);
      return undefined;
    }
  }

  async save(record: StoredRecord): Promise<void> {
    const folder = this.#folderOf(record);
    const name = `${record.builtAt}-${record.fingerprint}-${this.#absolute}-${this.#relative}.json`;
    try {
      await makeFolder(folder, 0o700);
      await writeFileAtomically(path.join(folder, name), encodeRecords({ builds: [record] }), 0o600);
    } catch (error) {
      const problem = codeOf(error) ? `Cannot write to "${folder}": ${fileProblem(error)}.` : messageOf(error);
      this.#warn('write-failed', `Cannot keep the record of ${record.name}`, `${problem} It will be built again.`);
      return;
    }
    // A record that cannot be removed now does no harm, and the next run tries again.
    await this.#prune(folder).catch((error: unknown) => this.#session.host.debug(messageOf(error)));
  }

  #choose(names: readonly RecordFileName[], key: RecordKey): RecordFileName | undefined {
    // Other templates have builds of the same name. One at the same relative path is most likely another checkout.
    const own = names.filter(({ absolute, relative }) => absolute === this.#absolute || relative === this.#relative);
    // The latest build may have replaced a published image, whichever checkout it ran in.
    if (key.fingerprint === undefined) return own[0];
    return (
      names.find(({ fingerprint }) => fingerprint === key.fingerprint) ??
      own.find(({ absolute }) => absolute === this.#absolute) ??
      own[0]
    );
  }

  async #prune(folder: string): Promise<void> {
    const remove = (file: string): Promise<void> => fs.rm(file, { force: true, recursive: true });
    const timeOf = (file: string): number => statIfPresent(file)?.mtimeMs ?? Date.now();
    const records = await newestFirst(folder);
    for (const { file } of records.slice(this.#limits.recordsOfABuild)) await remove(file);
    const drafts = (await filesIn(folder)).filter((file) => file.endsWith('.tmp'));
    for (const file of drafts) if (Date.now() - timeOf(file) > OLDEST_DRAFT_MILLISECONDS) await remove(file);

    const others = (await filesIn(this.#root)).filter((other) => other !== folder);
    if (others.length < this.#limits.builds) return;
    const byAge = others.map((other) => ({ other, time: timeOf(other) })).sort((a, b) => b.time - a.time);
    for (const { other } of byAge.slice(this.#limits.builds - 1)) await remove(other);
  }

  #folderOf({ name, label = '' }: RecordKey): string {
    return path.join(this.#root, shortDigest(JSON.stringify([name, label])));
  }

  #warn(code: 'unreadable-file' | 'write-failed', summary: string, detail: string): void {
    const diagnostic = this.#session.redacted({ severity: 'warning', code, summary, detail } as const);
    this.warnings.push(diagnostic);
    this.#session.emit({ kind: 'diagnostic', diagnostic });
  }
}

function shortDigest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

async function filesIn(folder: string): Promise<string[]> {
  const names = await fs.readdir(folder);
  return names.map((name) => path.join(folder, name));
}

async function newestFirst(folder: string): Promise<RecordFileName[]> {
  const records = (await filesIn(folder)).flatMap((file) => {
    const [, time, fingerprint = '', absolute = '', relative = ''] = FILE_NAME.exec(path.basename(file)) ?? [];
    return time === undefined ? [] : [{ file, time: Number(time), fingerprint, absolute, relative }];
  });
  return records.sort((a, b) => b.time - a.time);
}
