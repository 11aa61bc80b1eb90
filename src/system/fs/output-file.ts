import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import type { RunContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import { temporaryPath } from './temporary-path.js';

interface OutputOptions extends Pick<RunContext, 'host' | 'cleanups'> {
  /** The permissions of a new file. A file that is replaced keeps its own. */
  readonly mode?: number;
}

/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
export async function writeOutputFile(
  file: string,
  { host, cleanups, mode }: OutputOptions,
  write: (sink: Writable) => Promise<void>,
): Promise<void> {
  const target = await fs.realpath(hostPath(host, file)).catch(() => hostPath(host, file));
  const existing = await fs.stat(target).catch(() => undefined);
  try {
    // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
    if (existing?.isFile() === false) {
      await fill(await fs.open(target, 'w'), write);
      return;
    }
    const draft = await draftPath(path.dirname(target));
    const entry = await cleanups.add(temporaryPath, { path: draft });
    try {
      await fill(await fs.open(draft, 'wx', existing?.mode ?? mode), write);
      await fs.mkdir(path.dirname(target), { recursive: true });
      await fs.rename(draft, target);
    } catch (error) {
      await entry.remove();
      throw error;
    }
    await entry.forget();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const problem = codeOf(error) === 'EEXIST' ? 'a part of the path is not a folder' : fileProblem(error);
    throw new Failure(`Cannot write "${file}": ${problem}.`, { cause: error });
  }
}

/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
export async function draftPath(folder: string): Promise<string> {
  const isMissing = await fs.stat(folder).then(
    () => false,
    (error: unknown) => codeOf(error) === 'ENOENT',
  );
  if (isMissing && path.dirname(folder) !== folder) return draftPath(path.dirname(folder));
  return path.join(folder, `.packwright-${randomBytes(6).toString('hex')}.tmp`);
}

async function fill(handle: fs.FileHandle, write: (sink: Writable) => Promise<void>): Promise<void> {
  const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
  const closed = finished(sink);
  closed.catch(() => undefined);
  try {
    await write(sink);
    sink.end();
  } catch (error) {
    // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
    const cause = isSystemError(sink.errored) ? sink.errored : error;
    sink.destroy();
    await closed.catch(() => undefined);
    throw cause;
  }
  await closed;
}

export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}
