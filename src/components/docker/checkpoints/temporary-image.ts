import { randomBytes } from 'node:crypto';
import { Failure } from '../../../diagnostics/failure.js';
import type { CleanupContext, CleanupKind, Cleanups } from '../../../sdk/cleanup.js';
import { sleep } from '../../../system/waiting.js';
import { printedImageId } from '../checked-commands.js';
import { DockerClient } from '../client.js';
import { connectToOwningEngine, statusOf, type ContainerRecord } from '../container-cleanup.js';
import { CLEANUP_WATCH_TIMING } from '../engine-watch.js';

/** `container` is the one that the image is committed from. */
type ImageRecord = ContainerRecord & { readonly image: string };

const PAUSE_MILLISECONDS = 500;
/** How often to look again for an image whose commit may only just have been asked for. */
const RETRIES = 2;

export const temporaryImage: CleanupKind<ImageRecord> = {
  name: 'docker-temporary-image',
  describe: ({ image }) => `Docker image ${image}`,
  async remove(record, context) {
    const docker = await connectToOwningEngine(record, context);
    // The engine finishes a commit although its client has been killed, and keeps the container paused until then.
    for (let retriesLeft = RETRIES; retriesLeft >= 0; retriesLeft--) {
      while ((await statusOf(docker, record.container)) === 'paused') await sleep(PAUSE_MILLISECONDS, context.signal);
      if ((await docker.inspectImage(record.image)) !== undefined) return removeImage(record.image, docker);
      if (retriesLeft > 0) await sleep(PAUSE_MILLISECONDS, context.signal);
    }
  },
};

export interface TemporaryImage {
  readonly name: string;
  /** Gives it another name, which is removed with it. */
  addName(name: string): Promise<void>;
}

/** Commits a container to an image that `cleanups` removes again. */
export async function commitTemporarily(
  container: ContainerRecord,
  docker: DockerClient,
  cleanups: Cleanups,
): Promise<TemporaryImage> {
  const journalled = async (image: string, make: () => Promise<unknown>): Promise<void> => {
    let isMade = false;
    const remove = async (record: ImageRecord, context: CleanupContext): Promise<void> => {
      const remover = new DockerClient(docker.program, { ...context, timing: CLEANUP_WATCH_TIMING });
      await (isMade ? removeImage(image, remover) : temporaryImage.remove(record, context));
    };
    await cleanups.add(temporaryImage, { ...container, image }, { isNeverKept: true, remove });
    await make();
    isMade = true;
  };
  const name = `packwright-checkpoint:${randomBytes(6).toString('hex')}`;
  await journalled(name, async () =>
    printedImageId(docker, 'commit', await docker.output(['commit', '--pause=true', container.container, name])),
  );
  return { name, addName: (other) => journalled(other, () => docker.output(['tag', name, other])) };
}

async function removeImage(image: string, docker: DockerClient): Promise<void> {
  // The base may have no name, as when it comes from a Dockerfile, and must stay.
  const { stdout, stderr } = await docker.capture(['rmi', '--no-prune', image]);
  if (/^Untagged: /m.test(stdout) || (await docker.inspectImage(image)) === undefined) return;
  throw new Failure(`It is still there after "${docker.program} rmi"${stderr ? `: ${stderr}` : '.'}`);
}
