import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, fileProblem } from '../diagnostics/failure.js';
import type { CleanupKind } from './cleanup.js';
import type { RunContext } from './component.js';

/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
export const temporaryPath: CleanupKind<{ readonly path: string }> = {
  name: 'temporary-path',
  describe: (record) => `temporary file ${record.path}`,
  remove: (record) => fs.rm(record.path, { force: true, recursive: true }),
};

/** Gives `work` a folder that only this user can enter, for files that hold secrets, and removes it afterwards. */
export async function withPrivateFolder<T>(
  { host, cleanups }: Pick<RunContext, 'host' | 'cleanups'>,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = path.join(host.tempDir, `packwright-${randomBytes(8).toString('hex')}`);
  const entry = await cleanups.add(temporaryPath, { path: folder });
  try {
    await fs.mkdir(folder, { mode: 0o700, recursive: true }).catch((error: unknown) => {
      throw new Failure(`Cannot make a folder in "${host.tempDir}": ${fileProblem(error)}.`, { cause: error });
    });
    return await work(folder);
  } finally {
    await entry.remove();
  }
}
