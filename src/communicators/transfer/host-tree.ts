import fs from 'node:fs';
import path from 'node:path';
import { fileProblem } from '../../diagnostics/failure.js';
import { TreeEntry } from '../../go/glob/file-tree.js';
import { portableMode } from '../../system/fs/file-mode.js';
import { Refusal } from '../refusal.js';

export interface HostEntry {
  /** The name and the path are bytes where they are not UTF-8. */
  readonly name: string | Buffer;
  readonly path: string | Buffer;
  readonly mode: number;
  readonly size: number;
  /** Present for a folder. It is listed only when asked for. */
  readonly children?: () => HostEntry[];
}

/** What `uploadDirectory` sends: the folder, or its content if it ends in a separator. Links are followed, as in Packer. */
export function entriesToUpload(source: string, exclude: readonly string[] = []): HostEntry[] {
  const describe = (found: TreeEntry): HostEntry => {
    const file = found.path.toString();
    const stats = reading(file, () => found.stats());
    const kind = reading(file, () => found.kind());
    const entry = {
      name: found.exactName,
      path: found.path,
      mode: portableMode(stats.mode, stats.isDirectory()),
      size: stats.size,
    };
    if (kind === 'file') return entry;
    if (kind === 'other') throw new Refusal(`Cannot upload "${file}": it is neither a file nor a folder.`);
    if (kind === 'loop') throw new Refusal(`Cannot upload "${file}": it links to a folder that holds it.`);
    const children = (): HostEntry[] =>
      reading(file, () => found.children())
        .filter((child) => !exclude.includes(path.relative(source, child.path.toString())))
        .map(describe);
    return { ...entry, children };
  };
  const root = describe(new TreeEntry(source));
  return isContentOnly(source) ? (root.children?.() ?? []) : [root];
}

export function isContentOnly(source: string): boolean {
  return source.endsWith('/') || source.endsWith(path.sep);
}

const SMALL_FILE_BYTES = 256 * 1024;

/** Gives `send` a file's content and closes the file afterwards. A small one is read at once, since a stream costs more. */
export async function withContent(
  { path: file, size }: HostEntry,
  send: (content: Uint8Array | fs.ReadStream) => Promise<void>,
): Promise<void> {
  if (size <= SMALL_FILE_BYTES) return send(reading(file, () => fs.readFileSync(file)));
  const fd = reading(file, () => fs.openSync(file, 'r'));
  const stream = fs.createReadStream('', { fd, highWaterMark: SMALL_FILE_BYTES });
  try {
    await send(stream);
  } finally {
    stream.destroy();
  }
}

function reading<T>(file: string | Buffer, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Refusal(`Cannot read "${file.toString()}": ${fileProblem(cause)}.`, { cause });
  }
}
