import fs from 'node:fs';
import path from 'node:path';
import { fileProblem } from '../diagnostics/failure.js';
import { Refusal } from './refusal.js';

export interface HostEntry {
  readonly name: string;
  readonly path: string;
  readonly mode: number;
  readonly size: number;
  /** Present for a folder. It is listed only when asked for. */
  readonly children?: () => HostEntry[];
}

/** What `uploadDirectory` sends: the folder, or its content if it ends in a separator. Links are followed, as in Packer. */
export function entriesToUpload(source: string, exclude: readonly string[] = []): HostEntry[] {
  const describe = (file: string, ancestors: readonly string[]): HostEntry => {
    const stats = reading(file, () => fs.statSync(file));
    const entry = { name: path.basename(file), path: file, mode: stats.mode & 0o777, size: stats.size };
    if (stats.isFile()) return entry;
    if (!stats.isDirectory()) throw new Refusal(`Cannot upload "${file}": it is neither a file nor a folder.`);
    const real = fs.realpathSync(file);
    if (ancestors.includes(real)) throw new Refusal(`Cannot upload "${file}": it links to a folder that holds it.`);
    const children = (): HostEntry[] =>
      reading(file, () => fs.readdirSync(file))
        .sort()
        .map((name) => path.join(file, name))
        .filter((child) => !exclude.includes(path.relative(source, child)))
        .map((child) => describe(child, [...ancestors, real]));
    return { ...entry, children };
  };
  const root = describe(source, []);
  return isContentOnly(source) ? (root.children?.() ?? []) : [root];
}

export function isContentOnly(source: string): boolean {
  return source.endsWith('/') || source.endsWith(path.sep);
}

const SMALL_FILE_BYTES = 256 * 1024;

/** Small files are read at once, since a stream costs more than they do. */
export function contentOf({ path: file, size }: HostEntry): Uint8Array | fs.ReadStream {
  if (size <= SMALL_FILE_BYTES) return reading(file, () => fs.readFileSync(file));
  return fs.createReadStream('', { fd: reading(file, () => fs.openSync(file, 'r')), highWaterMark: SMALL_FILE_BYTES });
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Refusal(`Cannot read "${file}": ${fileProblem(cause)}.`, { cause });
  }
}
