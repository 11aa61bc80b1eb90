import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, fileProblem } from '../../../diagnostics/failure.js';
import { compareStrings } from '../../../hcl/values/value.js';
import { portableMode } from '../../../system/fs/file-mode.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { readInputFile } from '../../../system/fs/input-file.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** One file of an archive. It is opened only when its turn comes. */
export interface Member {
  /** The path inside the archive, with `/` between its parts. */
  readonly name: string;
  readonly size: number;
  readonly mode: number;
  readonly modified: Date;
  /** Yields exactly `size` bytes, or throws. */
  read(): Chunks;
}

export function textMember(name: string, text: string): Member {
  const bytes = Buffer.from(text);
  return { name, size: bytes.length, mode: 0o644, modified: new Date(), read: () => [bytes] };
}

/**
 * A host file under `name`, or all the files of a folder below `name`. Symbolic links are followed. `onFolder` is given
 * the name of each folder, for callers that must keep the empty ones.
 */
export async function fileMembers(
  host: Pick<Host, 'cwd'>,
  file: string,
  name: string,
  onFolder?: (name: string) => void,
): Promise<Member[]> {
  const unreadable = (error: unknown): never => {
    throw new Failure(`Cannot read "${file}": ${fileProblem(error)}.`, { cause: error });
  };
  const stat = await fs.stat(hostPath(host, file)).catch(unreadable);
  if (stat.isFile()) {
    const { size, mode, mtime } = stat;
    return [{ name, size, mode: portableMode(mode, false), modified: mtime, read: () => readWhole(host, file, size) }];
  }
  if (!stat.isDirectory()) throw new Failure(`Cannot archive "${file}": it is neither a file nor a folder.`);
  onFolder?.(name);
  const members: Member[][] = [];
  for (const child of (await fs.readdir(hostPath(host, file)).catch(unreadable)).sort(compareStrings)) {
    members.push(await fileMembers(host, path.join(file, child), path.posix.join(name, child), onFolder));
  }
  return members.flat();
}

async function* readWhole(host: Pick<Host, 'cwd'>, file: string, size: number): AsyncGenerator<Uint8Array> {
  let read = 0;
  for await (const chunk of readInputFile(host, file)) {
    read += chunk.length;
    if (read > size) break;
    yield chunk;
  }
  if (read !== size) throw new Failure(`"${file}" changed its size while it was being archived.`);
}
