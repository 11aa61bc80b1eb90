import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';

/** A `loop` is a link back to a folder that holds it. `other` is a device, a socket or a pipe. */
export type EntryKind = 'file' | 'folder' | 'loop' | 'other';

/**
 * A file or folder in a walk that follows links. Nothing is read before it is asked for, and each method throws as
 * `node:fs` does, so that the caller decides what an unreadable entry means.
 */
export class TreeEntry {
  /** Bytes if a name in it is not UTF-8, since no string could open it. */
  readonly path: string | Buffer;
  /** The real paths of the folders through which the walk came. */
  readonly #ancestors: readonly string[];
  /** Spares a system call for each plain file of a large folder. */
  readonly #isListedAsFile: boolean;
  #stats: fs.Stats | undefined;
  #realPath: string | undefined;

  constructor(file: string | Buffer, ancestors: readonly string[] = [], isListedAsFile = false) {
    this.path = file;
    this.#ancestors = ancestors;
    this.#isListedAsFile = isListedAsFile;
  }

  /** For matching and for messages. Bytes that are not UTF-8 show as U+FFFD. */
  get name(): string {
    return path.basename(this.path.toString());
  }

  /** The name as it is on disk. */
  get exactName(): string | Buffer {
    return typeof this.path === 'string' ? this.name : this.path.subarray(this.path.lastIndexOf(path.sep) + 1);
  }

  /** Returns the entry's stats. For a link, these are the stats of its target. */
  stats(): fs.Stats {
    this.#stats ??= fs.statSync(this.path);
    return this.#stats;
  }

  kind(): EntryKind {
    if (this.#isListedAsFile || this.stats().isFile()) return 'file';
    if (!this.stats().isDirectory()) return 'other';
    return this.#ancestors.includes(this.#resolved()) ? 'loop' : 'folder';
  }

  /** A folder's entries, sorted by name. */
  children(): TreeEntry[] {
    const ancestors = [...this.#ancestors, this.#resolved()];
    if (typeof this.path === 'string') {
      const folder = this.path;
      const entries = fs.readdirSync(folder, { withFileTypes: true });
      if (!entries.some(({ name }) => name.includes('\uFFFD'))) {
        return entries
          .sort((a, b) => (a.name < b.name ? -1 : 1))
          .map((entry) => new TreeEntry(path.join(folder, entry.name), ancestors, entry.isFile()));
      }
    }
    const prefix = typeof this.path === 'string' ? [path.join(this.path, path.sep)] : [this.path, path.sep];
    return fs
      .readdirSync(this.path, { encoding: 'buffer' })
      .sort(byName)
      .map((name) => Buffer.concat([...prefix.map((part) => Buffer.from(part)), name]))
      .map((file) => new TreeEntry(isUtf8(file) ? file.toString() : file, ancestors));
  }

  #resolved(): string {
    // Only the native call keeps bytes that are not UTF-8.
    this.#realPath ??= typeof this.path === 'string' ? fs.realpathSync(this.path) : fs.realpathSync.native(this.path);
    return this.#realPath;
  }
}

/** Orders names as their text does, which fingerprints rely on. The bytes decide between two that read the same. */
function byName(a: Buffer, b: Buffer): number {
  if (a.toString() === b.toString()) return a.compare(b);
  return a.toString() < b.toString() ? -1 : 1;
}

export interface SearchOptions {
  /** How many levels to list; 1 is the folder's own entries. */
  readonly depth: number;
  /** Names of folders that are listed but not entered. */
  readonly notEntered?: ReadonlySet<string>;
  /** Called for a folder that cannot be listed. Without it such a folder matches nothing, as in a shell. */
  readonly onUnreadable?: (error: unknown) => void;
}

export interface FoundEntry {
  /** The path relative to the folder that is searched, with forward slashes. */
  readonly relativePath: string;
  /** Undefined for a link that leads nowhere. */
  readonly kind: EntryKind | undefined;
}

/** Lists everything under a folder, so that the caller can match a pattern against it. */
export function entriesUnder(folder: string, { depth, notEntered, onUnreadable }: SearchOptions): Iterable<FoundEntry> {
  function* list(parent: TreeEntry, prefix: string, levelsLeft: number): Generator<FoundEntry> {
    for (const entry of attempt(() => parent.children(), onUnreadable) ?? []) {
      const found = { relativePath: prefix + entry.name, kind: attempt(() => entry.kind()) };
      yield found;
      if (found.kind === 'folder' && levelsLeft > 1 && !notEntered?.has(entry.name))
        yield* list(entry, `${found.relativePath}/`, levelsLeft - 1);
    }
  }
  return list(new TreeEntry(folder), '', depth);
}

function attempt<T>(read: () => T, onError?: (error: unknown) => void): T | undefined {
  try {
    return read();
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}
