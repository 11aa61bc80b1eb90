import fs from 'node:fs';
import path from 'node:path';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Refusal } from './refusal.js';

/** The guest chooses the name, so it must not lead out of the folder. */
export function downloadTarget(folder: string, name: string): string {
  if (name === '..' || path.basename(name) !== name)
    throw new Refusal(`The guest sent the file name ${JSON.stringify(name)}.`);
  return path.join(folder, name);
}

/** A file that does not arrive whole is removed again. */
export async function receiveHostFile(
  file: string,
  mode: number,
  fill: (sink: Writable) => Promise<void>,
): Promise<void> {
  await fs.promises.mkdir(path.dirname(file), { recursive: true });
  const sink = fs.createWriteStream(file, { mode });
  try {
    await Promise.all([finished(sink), fill(sink).then(() => sink.end())]);
  } catch (error) {
    sink.destroy();
    await fs.promises.rm(file, { force: true }).catch(() => undefined);
    throw error;
  }
}
