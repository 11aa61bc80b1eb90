import fs from 'node:fs/promises';
import path from 'node:path';
import { workspaceOf } from '../job-host.js';
import type { StepContext } from '../step.js';

/**
 * Runs `work` with an empty folder to restore into or save from, and removes the folder afterwards. The path is part of
 * a cache entry's identity, so it is relative to the workspace and the same on every runner. `work` gets that relative
 * path, for the cache, and the absolute one.
 */
export async function withStagingFolder<T>(
  name: string,
  { runner }: StepContext,
  work: (paths: string[], folder: string) => Promise<T>,
): Promise<T> {
  const relative = `.packwright-cache-${name}`;
  const folder = path.join(workspaceOf(runner.env), relative);
  const remove = (): Promise<void> => fs.rm(folder, { recursive: true, force: true });
  // Empty the folder first, because a pull request could have put files in it.
  await remove();
  await fs.mkdir(folder);
  return work([relative], folder).finally(remove);
}
