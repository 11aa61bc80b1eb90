import { Failure } from '../../diagnostics/failure.js';
import type { Artifact } from '../../sdk/artifact.js';
import type { GeneratedData } from '../../sdk/component.js';
import type { DockerClient } from './client.js';
import { CLEANUP_WATCH_TIMING } from './engine-watch.js';

/** Packer's names for the kinds of Docker artifact. */
export const EXPORTED = 'packer.docker';
export const IMAGE = 'packer.post-processor.docker-import';
export const TAGGED = 'packer.post-processor.docker-tag';

export interface ImageArtifactFacts {
  readonly builderId: string;
  readonly id: string;
  readonly generated: GeneratedData;
  readonly tags?: readonly string[];
  readonly digest?: string | undefined;
}

export function imageArtifact(docker: DockerClient, facts: ImageArtifactFacts): Artifact {
  const { builderId, id, generated, tags = [], digest } = facts;
  const state = new Map<string, unknown>(Object.entries({ generated_data: generated, docker_tags: tags }));
  return {
    builderId,
    id,
    description: `Imported Docker image: ${id}${tags.length > 0 ? ` with tags ${tags.join(' ')}` : ''}`,
    files: [],
    details: { ...(tags.length > 0 && { tags }), ...(digest !== undefined && { digest }) },
    state: (key) => Promise.resolve(state.get(key)),
    async destroy() {
      // An image is also removed after a cancel, when the build's own signal has aborted.
      const remover = docker.with({ signal: new AbortController().signal, timing: CLEANUP_WATCH_TIMING });
      await remover.output(['rmi', id]);
      if (await remover.inspectImage(id)) throw new Failure(`Docker still has the image ${id} after "rmi".`);
    },
  };
}

/** Reads the tags from the artifact's state, which the official plugin's artifacts have too. */
export async function tagsOf(artifact: Artifact): Promise<string[]> {
  const tags = await artifact.state('docker_tags');
  return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}
