import { UNREACHABLE, type DockerClient } from './client.js';

/** Tells one engine from another. Stored in journals. */
export type EngineIdentity = {
  /** Podman has none. */
  readonly id?: string | undefined;
  readonly hostname: string;
  /** The engine's storage folder. Two older Docker engines on one machine share an id, but never this folder. */
  readonly root: string;
};

/** The parts of `docker info` and of `podman info` that are read. */
interface EngineFacts {
  readonly ID?: string;
  readonly Name?: string;
  readonly DockerRootDir?: string;
  readonly ServerErrors?: readonly string[];
  readonly host?: { readonly hostname?: string };
  readonly store?: { readonly graphRoot?: string };
}

const INFO = ['info', '--format', '{{json .}}'];

/** Undefined if the engine will not say, as behind a proxy that allows only some requests. Throws if it is unreachable. */
export async function identifyEngine(docker: DockerClient): Promise<EngineIdentity | undefined> {
  const { status, stdout, stderr } = await docker.capture(INFO);
  const { ID, Name, DockerRootDir, ServerErrors = [], host, store } = parseFacts(stdout);
  const root = DockerRootDir || store?.graphRoot;
  if (root) return { id: ID || undefined, hostname: Name ?? host?.hostname ?? '', root };
  // Some versions of Docker put the error in the JSON, and exit with status 0.
  const said = stderr || ServerErrors.join(' ');
  if (UNREACHABLE.test(said)) throw docker.failure(INFO, status || 1, said);
  return undefined;
}

/** Whether the identity came from the `podman` program, under any name. */
export function isPodman(engine: EngineIdentity | undefined): boolean {
  return engine !== undefined && engine.id === undefined;
}

function parseFacts(text: string): EngineFacts {
  try {
    return (JSON.parse(text) as EngineFacts | null) ?? {};
  } catch {
    return {};
  }
}

/** Podman has no id, and its Docker-compatible socket makes up a new one for each answer. */
export async function hasStableId(docker: DockerClient, engine: EngineIdentity | undefined): Promise<boolean> {
  return engine?.id !== undefined && engine.id === (await identifyEngine(docker))?.id;
}

/** `found` is the identity that the engine behind `docker` has just reported. */
export async function isSameEngine(
  docker: DockerClient,
  found: EngineIdentity,
  wanted: EngineIdentity,
): Promise<boolean> {
  if (found.root !== wanted.root) return false;
  if (found.id !== undefined && found.id === wanted.id) return true;
  return found.hostname === wanted.hostname && !(await hasStableId(docker, found));
}

export function describeEngine({ id, hostname, root }: EngineIdentity): string {
  return id === undefined ? `the engine in ${root} on ${hostname}` : `the engine ${id} (${root} on ${hostname})`;
}
