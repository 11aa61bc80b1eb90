import fs from 'node:fs/promises';
import type { RunContext } from '../../sdk/component.js';
import { DockerClient } from './client.js';
import { CLEANUP_WATCH_TIMING } from './engine-watch.js';

interface SharedFolder {
  readonly program: string;
  readonly container: string;
  readonly onHost: string;
  readonly inContainer: string;
}

/**
 * A folder that the container makes in the shared folder belongs to the container's user, so a host user who is not
 * root could not empty it. This opens such folders to everyone, which is safe because only we can enter their parent.
 */
export async function makeRemovable(shared: SharedFolder, { host }: Pick<RunContext, 'host'>): Promise<void> {
  const entries = await fs.readdir(shared.onHost, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${shared.inContainer}/${name}`);
  if (folders.length === 0) return;
  // This is part of the clean-up, which goes on after a cancel.
  const signal = new AbortController().signal;
  const docker = new DockerClient(shared.program, { host, signal, timing: CLEANUP_WATCH_TIMING });
  await docker.output(['exec', '-u', '0', shared.container, 'chmod', '-R', 'a+rwX', ...folders]);
}
