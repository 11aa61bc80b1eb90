import type { Artifact } from '../../sdk/artifact.js';
import type { GeneratedData } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { programOutput } from '../../sdk/process/capture.js';

/** Packer's names for the kinds of Docker artifact. */
export const EXPORTED = 'packer.docker';
export const IMAGE = 'packer.post-processor.docker-import';
export const TAGGED = 'packer.post-processor.docker-tag';

const REMOVE_MILLISECONDS = 60_000;

export interface ImageArtifactFacts {
  readonly builderId: string;
  readonly id: string;
  readonly generated: GeneratedData;
  readonly tags?: readonly string[];
  readonly digest?: string | undefined;
}

export function imageArtifact(program: string, host: Host, facts: ImageArtifactFacts): Artifact {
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
      await programOutput(program, ['rmi', id], { host, signal: AbortSignal.timeout(REMOVE_MILLISECONDS) });
    },
  };
}

/** The artifact may come from the official plugin. */
export async function tagsOf(artifact: Artifact): Promise<string[]> {
  const tags = await artifact.state('docker_tags');
  return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}
