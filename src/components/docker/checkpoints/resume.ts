import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { unpackArguments } from '../../../communicators/docker/container.js';
import { messageOf, withoutFullStop } from '../../../diagnostics/failure.js';
import type { Checkpoints, MachineSaver } from '../../../sdk/checkpoint.js';
import type { RunContext } from '../../../sdk/component.js';
import type { BaseImage } from '../base-image.js';
import type { DockerConfig } from '../builder-options.js';
import { DockerClient } from '../client.js';
import type { RunningContainer } from '../container.js';
import { CHANGES_FILE, REMOVALS_FILE, writeLayerFiles } from './layer-files.js';
import { LiveState } from './live-state.js';
import { lastingObstacle } from './obstacles.js';
import { commitTemporarily } from './temporary-image.js';
import { TopLayerReader } from './top-layer.js';

export interface ResumeParts {
  readonly config: DockerConfig;
  readonly base: BaseImage;
  readonly checkpoints: Checkpoints;
  /** Starts a new container of the base image. */
  readonly start: () => Promise<RunningContainer>;
}

/**
 * Starts the container, brings it to the latest checkpoint, and has it saved from then on.
 *
 * A checkpoint is the container's own layer, and it is copied into a new container of the base. The result is therefore
 * committed as a fresh build's is: in one layer, and with no trace of a file that a later step deletes.
 */
export async function startResumed(parts: ResumeParts, context: RunContext): Promise<RunningContainer> {
  const { config, base, checkpoints, start } = parts;
  const docker = new DockerClient(config.docker_path, context);
  let container = await start();
  const obstacle = lastingObstacle(config, container.facts);
  if (obstacle !== undefined) {
    checkpoints.decline(obstacle);
    return container;
  }

  const touched = new Set<RunningContainer>();
  const platform = { 'base image': base.facts.Id, engine: container.isPodman ? 'Podman' : 'Docker' };
  const restored = await checkpoints.restore(platform, ({ folder }) => {
    touched.add(container);
    return applyLayer(folder, container, docker);
  });
  if (restored === undefined && touched.has(container)) {
    await container.remove();
    container = await start();
  }

  try {
    const atStart = restored ?? (await LiveState.of(docker, container));
    if (atStart.service === undefined) checkpoints.saveWith(saverOf(container, atStart, parts, context));
    else checkpoints.decline(`the container runs "${atStart.service}", whose state a commit would lose`);
  } catch (error) {
    context.signal.throwIfAborted();
    checkpoints.decline(`the container's processes cannot be listed: ${withoutFullStop(messageOf(error))}`);
  }
  return container;
}

async function applyLayer(folder: string, container: RunningContainer, docker: DockerClient): Promise<LiveState> {
  const state = await LiveState.of(docker, container, await fs.readFile(path.join(folder, REMOVALS_FILE)));
  const changes = createReadStream(path.join(folder, CHANGES_FILE));
  try {
    await docker.output(unpackArguments(container, '/'), changes);
  } finally {
    changes.destroy();
  }
  return state;
}

function saverOf(
  container: RunningContainer,
  atStart: LiveState,
  { config, base }: ResumeParts,
  { host }: RunContext,
): MachineSaver {
  const layers = new TopLayerReader(base.facts, container);
  return {
    savesBeforeProvisioning: false,
    async capture({ folder, signal, cleanups }) {
      const docker = new DockerClient(config.docker_path, { host, signal, cleanups });
      const state = await LiveState.of(docker, container);
      const obstacle = state.lossSince(atStart);
      if (obstacle !== undefined) return { obstacle };
      const image = await commitTemporarily(container.record, docker, cleanups);
      const finish = async (): Promise<void> => {
        const scratch = await fs.mkdtemp(path.join(folder, 'image-'));
        const layer = await layers.read(image, docker, { folder: scratch, signal });
        await writeLayerFiles(layer, atStart.mountPoints, { folder, signal });
        await fs.rm(scratch, { recursive: true });
      };
      return { data: {}, finish };
    },
  };
}
