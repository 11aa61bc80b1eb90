import fs from 'node:fs/promises';
import path from 'node:path';
import { workspaceOf } from '../job-host.js';
import type { StepContext } from '../step.js';

/**
 * A folder to restore into or save from, which is gone afterwards. A cache entry is tied to the text of its path, so
 * this one is relative to the workspace and means the same on every runner. `work` gets that text and the real path.
 */
export async function withStagingFolder<T>(
  name: string,
  { runner }: StepContext,
  work: (paths: string[], folder: string) => Promise<T>,
): Promise<T> {
  const relative = `.packwright-cache-${name}`;
  const folder = path.join(workspaceOf(runner.env), relative);
  const remove = (): Promise<void> => fs.rm(folder, { recursive: true, force: true });
  // A pull request could have put files there.
  await remove();
  await fs.mkdir(folder);
  return work([relative], folder).finally(remove);
}
