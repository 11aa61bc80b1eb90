import fs from 'node:fs';
import path from 'node:path';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import { isSystemError } from '../../system/fs/output-file.js';
import { joinRawPath, parentOfRawPath, type RawPath } from '../../system/fs/raw-path.js';
import { Refusal } from '../refusal.js';

/** The guest chooses the name, so it must not lead out of the folder. */
export function downloadTarget(folder: RawPath, name: RawPath): RawPath {
  const text = name.toString();
  if (text === '..' || path.basename(text) !== text)
    throw new Refusal(`The guest sent the file name ${JSON.stringify(text)}.`);
  return joinRawPath(folder, name);
}

/** Explains a system error. In a transfer, such an error is always about the host's own files. `task` completes "Cannot …". */
export function explainHostError(task: string, error: unknown): unknown {
  if (!isSystemError(error)) return error;
  return new Failure(`Cannot ${task}: on the host, ${fileProblem(error)}.`, { cause: error });
}

/** For a file in a draft or spool folder. One that does not arrive whole is removed again. */
export async function receiveHostFile(
  file: RawPath,
  mode: number,
  fill: (sink: Writable) => Promise<void>,
): Promise<void> {
  await fs.promises.mkdir(parentOfRawPath(file), { recursive: true });
  const sink = fs.createWriteStream(file, { mode });
  const closed = finished(sink);
  try {
    await Promise.all([closed, fill(sink).then(() => sink.end())]);
  } catch (error) {
    sink.destroy();
    // A file that is still being opened would appear after its removal.
    await closed.catch(() => undefined);
    await fs.promises.rm(file, { force: true }).catch(() => undefined);
    throw error;
  }
}
