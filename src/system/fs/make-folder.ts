import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '../../diagnostics/failure.js';

/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
export async function makeFolder(folder: string, mode?: number): Promise<void> {
  const make = (): Promise<void> =>
    fs.mkdir(folder, { mode }).catch(async (error: unknown) => {
      // Windows refuses to make the root of a drive with another code than EEXIST.
      const exists = codeOf(error) === 'EEXIST' || (await fs.stat(folder).catch(() => undefined)) !== undefined;
      if (!exists) throw error;
    });
  try {
    await make();
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || path.dirname(folder) === folder) throw error;
    await makeFolder(path.dirname(folder), mode);
    await make();
  }
}
