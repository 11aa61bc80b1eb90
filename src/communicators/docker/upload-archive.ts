// The tar library turns a backslash in a name into a slash and cannot carry a name that is not UTF-8, while
// `docker cp` of a host folder cannot set an owner. So uploads are packed here, with names as bytes.
import fs from 'node:fs';
import path from 'node:path';
import { fileProblem } from '../../diagnostics/failure.js';
import { portableMode } from '../../system/fs/file-mode.js';
import { isSystemError } from '../../system/fs/output-file.js';
import { Refusal } from '../refusal.js';
import { ofExactSize, type SizedContent } from '../transfer/sized-upload.js';
import { END_OF_ARCHIVE, paddingAfter, tarHeader, type Owner } from '../../system/fs/tar-header.js';

export interface ArchivedFile extends SizedContent {
  readonly name: string;
  readonly mode: number;
  readonly modified: Date;
  readonly owner: Owner;
}

export interface ArchivedFolder {
  readonly source: string;
  /** The folder's name in the archive. If undefined, the archive holds only the folder's content. */
  readonly name: string | undefined;
  /** If undefined, each entry keeps the owner that it has on the host. */
  readonly owner: Owner | undefined;
  /** Paths to leave out, relative to `source`. */
  readonly exclude: readonly string[];
}

const CHUNK_BYTES = 256 * 1024;

export async function* fileArchive({ content, name, ...facts }: ArchivedFile): AsyncGenerator<Uint8Array> {
  yield tarHeader({ ...facts, type: 'file', name: Buffer.from(name) });
  if (content instanceof Uint8Array) yield content;
  else yield* ofExactSize(content, facts.size, name);
  yield Buffer.concat([paddingAfter(facts.size), END_OF_ARCHIVE]);
}

/** Links inside the folder stay links, as with `docker cp`. */
export async function* folderArchive(folder: ArchivedFolder): AsyncGenerator<Uint8Array> {
  const root = Buffer.from(path.resolve(folder.source));
  const excluded = new Set(folder.exclude.map((relative) => path.resolve(folder.source, relative)));
  /** For each file with several hard links, the name under which its content was stored. */
  const storedAs = new Map<string, Buffer>();

  async function* entry(file: Buffer, name: Buffer | undefined): AsyncGenerator<Uint8Array> {
    try {
      const stats = file === root ? fs.statSync(file, { bigint: true }) : fs.lstatSync(file, { bigint: true });
      if (name !== undefined) yield* headerAndContent(file, name, stats);
      if (!stats.isDirectory()) return;
      for (const child of fs.readdirSync(file, 'buffer').sort((a, b) => a.compare(b))) {
        const childFile = joined(file, path.sep, child);
        if (!excluded.has(childFile.toString())) yield* entry(childFile, name ? joined(name, '/', child) : child);
      }
    } catch (cause) {
      if (!isSystemError(cause)) throw cause;
      throw new Refusal(`Cannot read "${file.toString()}": ${fileProblem(cause)}.`, { cause });
    }
  }

  async function* headerAndContent(file: Buffer, name: Buffer, stats: fs.BigIntStats): AsyncGenerator<Uint8Array> {
    const facts = {
      name,
      mode: modeOf(stats),
      modified: stats.mtime,
      owner: folder.owner ?? { uid: Number(stats.uid), gid: Number(stats.gid) },
    };
    const inode = `${stats.dev}:${stats.ino}`;
    const firstName = storedAs.get(inode);
    if (stats.isDirectory()) yield tarHeader({ ...facts, type: 'folder' });
    else if (stats.isSymbolicLink()) yield tarHeader({ ...facts, type: 'symlink', target: linkTarget(file) });
    else if (stats.isFIFO()) yield tarHeader({ ...facts, type: 'pipe' });
    else if (firstName !== undefined) yield tarHeader({ ...facts, type: 'hardlink', target: firstName });
    else if (stats.isFile()) {
      if (stats.nlink > 1) storedAs.set(inode, name);
      const size = Number(stats.size);
      yield tarHeader({ ...facts, type: 'file', size });
      yield* ofExactSize(chunksOf(file, size), size, file.toString());
      yield paddingAfter(size);
    } else if (!stats.isSocket()) throw new Refusal(`Cannot upload "${file.toString()}": it is a device.`);
  }

  yield* entry(root, folder.name === undefined ? undefined : Buffer.from(folder.name));
  yield END_OF_ARCHIVE;
}

/** A small file is read at once, since a stream costs more than the reading. */
async function* chunksOf(file: Buffer, size: number): AsyncGenerator<Buffer> {
  if (size <= CHUNK_BYTES) yield fs.readFileSync(file);
  else yield* fs.createReadStream(file, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>;
}

function modeOf(stats: fs.BigIntStats): number {
  const mode = Number(stats.mode) & 0o7777;
  return process.platform === 'win32' ? portableMode(mode, stats.isDirectory()) : mode;
}

function linkTarget(link: Buffer): Buffer {
  if (process.platform !== 'win32') return fs.readlinkSync(link, 'buffer');
  return Buffer.from(fs.readlinkSync(link).replaceAll('\\', '/'));
}

function joined(parent: Buffer, separator: string, child: Buffer): Buffer {
  return Buffer.concat([parent, Buffer.from(separator), child]);
}
