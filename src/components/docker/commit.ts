import type { DockerConfig } from './builder-options.js';
import { flagsFor, type ImageFacts } from './client.js';
import type { RunningContainer } from './container.js';

/** Docker reads an empty list as "keep the container's entry point", so this stands for none. */
const NO_ENTRYPOINT = '[""]';
const EMPTY_ENTRYPOINT = /^([ \t]*ENTRYPOINT[ \t]+)\[\s*\][ \t]*$/gim;

/** The arguments of `docker commit`. The shell that kept the container alive must not become the image's entry point. */
export function commitArguments(
  { author, message, changes }: Pick<DockerConfig, 'author' | 'message' | 'changes'>,
  { Config }: ImageFacts,
  { id, isPodman }: Pick<RunningContainer, 'id' | 'isPodman'>,
): string[] {
  const inherited = Object.entries({ CMD: Config?.Cmd ?? [], ENTRYPOINT: Config?.Entrypoint ?? [] })
    .filter(([instruction]) => !changes.some((change) => change.trimStart().toUpperCase().startsWith(instruction)))
    .map(([instruction, words]) => `${instruction} ${JSON.stringify(words)}`);
  const all = [...inherited, ...changes].map((change) => change.replace(EMPTY_ENTRYPOINT, `$1${NO_ENTRYPOINT}`));
  // Podman's own format, OCI, has no place for a message or an ONBUILD line.
  const needsDockerFormat = message !== undefined || changes.some((change) => /^\s*ONBUILD\s/i.test(change));
  return [
    'commit',
    ...(isPodman && needsDockerFormat ? ['--format', 'docker'] : []),
    ...flagsFor('author', author),
    ...flagsFor('message', message),
    ...flagsFor('change', ...all),
    id,
  ];
}
