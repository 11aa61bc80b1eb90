import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import type { CleanupKind } from '../../sdk/cleanup.js';
import type { RunContext } from '../../sdk/component.js';
import { makeFolder } from './make-folder.js';

/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
export const temporaryPath: CleanupKind<{ readonly path: string }> = {
  name: 'temporary-path',
  describe: (record) => `temporary file ${record.path}`,
  limitMilliseconds: 5 * 60_000,
  async remove(record) {
    if (!path.isAbsolute(record.path)) throw new Failure('its record holds no absolute path');
    await fs.rm(record.path, { force: true, recursive: true }).catch((error: unknown) => {
      // Nothing can exist below a file.
      if (codeOf(error) !== 'ENOTDIR') throw new Failure(fileProblem(error), { cause: error });
    });
  },
};

type Context = Pick<RunContext, 'host' | 'cleanups'>;

export interface PrivateFolder {
  readonly path: string;
  /** Removes the folder now. Without this call, it is removed with the build's other clean-ups. */
  remove(): Promise<void>;
}

/** Makes a journalled folder that only this user can enter. */
export async function makePrivateFolder({ host, cleanups }: Context): Promise<PrivateFolder> {
  const folder = path.join(host.tempDir, `packwright-${randomBytes(8).toString('hex')}`);
  const entry = await cleanups.add(temporaryPath, { path: folder });
  await makeFolder(folder, 0o700).catch((error: unknown) => {
    throw new Failure(`Cannot make a folder in "${host.tempDir}": ${fileProblem(error)}.`, { cause: error });
  });
  return { path: folder, remove: () => entry.remove() };
}

/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
export async function withPrivateFolder<T>(context: Context, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await makePrivateFolder(context);
  try {
    return await work(folder.path);
  } finally {
    await folder.remove();
  }
}
