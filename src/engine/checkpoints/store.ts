import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { codeOf, Failure } from '../../diagnostics/failure.js';
import type { Cleanups } from '../../sdk/cleanup.js';
import { makeFolder } from '../../system/fs/make-folder.js';
import { freeBytesAt } from '../../system/fs/spare-room.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { temporaryPath } from '../../system/fs/temporary-path.js';
import { identifyProcess, lifeOf, type ProcessIdentity } from '../../system/process/identity.js';
import { identityOf } from './file-meter.js';
import { MANIFEST_FILE, readManifest } from './manifest.js';

const KEY = /^[\da-f]{64}$/;
const WORK_PREFIX = 'work-';
const OWNER_FILE = 'owner.json';
/** If we cannot tell whether a work folder's process still runs, the folder is removed at this age. */
const OLDEST_WORK_MILLISECONDS = 7 * 86_400_000;

/** By each file's identity, so that one which several checkpoints share counts once. */
type FileSizes = ReadonlyMap<string, number>;

export interface Removed {
  readonly count: number;
  readonly bytes: number;
}

/**
 * A folder with a subfolder for each checkpoint, named by its key. A checkpoint is written in a work folder and then
 * renamed, it is never changed, and it is read through hard links. So builds side by side need no lock.
 */
export class CheckpointStore {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /** Makes the folder, or checks that it is this user's and closes it to others. */
  async open(): Promise<void> {
    await makeFolder(this.#root, 0o700);
    await requireOwnFolder(this.#root, `"${this.#root}"`);
    await fs.chmod(this.#root, 0o700);
  }

  folderOf(key: string): string {
    return path.join(this.#root, key);
  }

  has(key: string): boolean {
    return statIfPresent(this.folderOf(key)) !== undefined;
  }

  freeBytes(): Promise<number> {
    return freeBytesAt(this.#root);
  }

  /** Makes an empty folder on the store's file system. `cleanups` removes it, unless it has been published. */
  async newDraft(cleanups: Cleanups): Promise<string> {
    const work = this.#newWorkPath();
    await cleanups.add(temporaryPath, { path: work }, { isNeverKept: true });
    const draft = path.join(work, 'files');
    await makeFolder(draft, 0o700);
    const owner = { ...identifyProcess(process.pid), hostname: os.hostname() };
    await fs.writeFile(path.join(work, OWNER_FILE), JSON.stringify(owner));
    return draft;
  }

  /** Makes a draft the checkpoint for `key`, in place of any other. */
  async publish(draft: string, key: string): Promise<void> {
    await this.remove(key);
    await markUsed(draft);
    await fs.rename(draft, this.folderOf(key)).catch((error: unknown) => {
      // A parallel build has just stored the same steps.
      if (!this.has(key)) throw error;
    });
  }

  /** Links a checkpoint's files into `draft`, where they stay readable whatever becomes of the checkpoint. */
  async checkOut(key: string, draft: string): Promise<void> {
    const folder = this.folderOf(key);
    await requireOwnFolder(folder, 'it');
    await linkFiles(folder, draft);
    await markUsed(folder);
  }

  async remove(key: string): Promise<void> {
    // Renaming first means that nobody ever finds half a checkpoint.
    const work = this.#newWorkPath();
    try {
      await fs.rename(this.folderOf(key), work);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return;
      throw error;
    }
    await fs.rm(work, { recursive: true, force: true });
  }

  /** Removes what has expired or was left by a killed run, and then the least recently used until the rest fits. */
  async prune(limitBytes: number): Promise<Removed> {
    const names = await fs.readdir(this.#root).catch((error: unknown) => {
      if (codeOf(error) === 'ENOENT') return [];
      throw error;
    });
    for (const name of names.filter((each) => each.startsWith(WORK_PREFIX))) {
      const work = path.join(this.#root, name);
      if (await isAbandoned(work)) await fs.rm(work, { recursive: true, force: true });
    }
    const usedAt = (key: string): number => statIfPresent(this.folderOf(key))?.mtimeMs ?? 0;
    const keys = names.filter((name) => KEY.test(name)).sort((a, b) => usedAt(b) - usedAt(a));
    let kept: FileSizes = new Map();
    let all: FileSizes = new Map();
    let count = 0;
    for (const key of keys) {
      const { isFresh, sizes } = await this.#examine(key);
      const withThis = new Map([...kept, ...sizes]);
      all = new Map([...all, ...sizes]);
      if (isFresh && totalOf(withThis) < limitBytes) {
        kept = withThis;
      } else {
        await this.remove(key);
        count++;
      }
    }
    return { count, bytes: totalOf(all) - totalOf(kept) };
  }

  /** One that cannot be read counts as expired. */
  async #examine(key: string): Promise<{ isFresh: boolean; sizes: FileSizes }> {
    const folder = this.folderOf(key);
    const sizes = new Map<string, number>();
    try {
      const { files, expiresAt } = await readManifest(folder);
      for (const { name, bytes } of files) {
        sizes.set(identityOf(await fs.stat(path.join(folder, name), { bigint: true })), bytes);
      }
      return { isFresh: expiresAt > Date.now(), sizes };
    } catch {
      return { isFresh: false, sizes };
    }
  }

  #newWorkPath(): string {
    return path.join(this.#root, WORK_PREFIX + randomBytes(8).toString('hex'));
  }
}

/** Links each file of a checkpoint into another folder, or copies it where that is on another file system. */
export async function linkFiles(from: string, to: string): Promise<void> {
  for (const entry of await fs.readdir(from, { withFileTypes: true })) {
    if (!entry.isFile()) throw new Failure(`its ${entry.name} is not a plain file`);
    const source = path.join(from, entry.name);
    const target = path.join(to, entry.name);
    await fs.link(source, target).catch(() => fs.copyFile(source, target, fs.constants.COPYFILE_FICLONE));
  }
}

/** The least recently used checkpoints are the first to make room. */
async function markUsed(folder: string): Promise<void> {
  const now = new Date();
  await fs.utimes(folder, now, now).catch(() => undefined);
}

function totalOf(sizes: FileSizes): number {
  return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}

async function requireOwnFolder(folder: string, name: string): Promise<void> {
  const stats = await fs.stat(folder);
  if (!stats.isDirectory()) throw new Failure(`${name} is not a folder`);
  if (stats.uid !== (process.getuid?.() ?? stats.uid)) throw new Failure(`${name} belongs to another user`);
}

async function isAbandoned(work: string): Promise<boolean> {
  // Only a checkpoint that was being removed has its manifest at the top.
  if (statIfPresent(path.join(work, MANIFEST_FILE)) !== undefined) return true;
  const owner = await fs
    .readFile(path.join(work, OWNER_FILE), 'utf8')
    .then((text) => JSON.parse(text) as (ProcessIdentity & { hostname: string }) | null)
    .catch(() => undefined);
  if (owner?.hostname === os.hostname()) return lifeOf(owner) === 'gone';
  return Date.now() - (statIfPresent(work)?.mtimeMs ?? Date.now()) > OLDEST_WORK_MILLISECONDS;
}
