import fs from 'node:fs/promises';
import path from 'node:path';
import { withTemporaryFolder } from '../temporary-folder.js';

export interface CacheStaging {
  /** For the cache. They are part of an entry's identity, so they are relative and the same on every runner. */
  readonly paths: readonly string[];
  /** Where `paths` start. */
  readonly root: string;
  /** The absolute path of the folder to fill or to read. */
  readonly folder: string;
}

/** The one path in an entry that was saved from a staging folder with this name. */
export function stagedPath(name: string): string {
  return `.packwright-cache-${name}`;
}

/**
 * Runs `work` with a new, private folder below `parent` to restore into or save from, and removes it afterwards.
 * `parent` must lie outside the workspace, where a build that runs meanwhile could upload or fingerprint the files.
 */
export function withStagingFolder<T>(
  name: string,
  parent: string,
  work: (staging: CacheStaging) => Promise<T>,
): Promise<T> {
  return withTemporaryFolder(parent, 'staging', async (root) => {
    const relative = stagedPath(name);
    const folder = path.join(root, relative);
    await fs.mkdir(folder);
    return work({ paths: [relative], root, folder });
  });
}
