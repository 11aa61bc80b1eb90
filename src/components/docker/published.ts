import { Failure } from '../../diagnostics/failure.js';
import type { ArtifactChecks, RecordedArtifact, RunContext, Verdict } from '../../sdk/component.js';
import { readOptions, type PluginBlock } from '../../sdk/official-plugin.js';
import type { ConfigOf } from '../../sdk/schema/field.js';
import { IMAGE, TAGGED } from './artifact.js';
import { DockerClient, dockerPathSchema } from './client.js';
import { loginSchema, type LoginConfig } from './login-options.js';
import { withRegistryLogin } from './registry-login.js';

type ProgramConfig = ConfigOf<typeof dockerPathSchema>;

/** The engine pushes to these over plain HTTP by itself, but "docker manifest" has to be told. */
const ON_LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?\//;
const NOT_IN_REGISTRY = /no such manifest|manifest unknown|name unknown/i;

/** Whether each tag that was pushed still leads to the manifest that was pushed. Nothing is pulled. */
export async function checkPushedTags(
  config: LoginConfig & ProgramConfig,
  { id, builderId, tags = [], digest }: RecordedArtifact,
  context: RunContext,
): Promise<Verdict | undefined> {
  if (digest === undefined) {
    const mayBePushed = builderId === IMAGE && !id.startsWith('sha256:');
    if (mayBePushed) throw new Failure('Its record has no digest to compare.');
    return undefined;
  }
  return withRegistryLogin(config, new DockerClient(config.docker_path, context), context, async (docker) => {
    // "docker manifest" does not show the digest of a list of manifests, so the manifests themselves are compared.
    const pushed = await manifestOf(`${id.replace(/:[^:/]+$/, '')}@${digest}`, docker);
    for (const name of new Set([id, ...tags])) {
      const manifest = await manifestOf(name, docker);
      if (manifest === undefined) return { holds: false, reason: `${name} is no longer in its registry` };
      if (manifest !== pushed) return { holds: false, reason: `${name} now holds another image than ${digest}` };
    }
    return { holds: true };
  });
}

/** Undefined if the registry says that it has no such image. */
async function manifestOf(name: string, docker: DockerClient): Promise<string | undefined> {
  const args = ['manifest', 'inspect', ...(ON_LOOPBACK.test(name) ? ['--insecure'] : []), '--', name];
  const { status, stdout, stderr } = await docker.capture(args);
  if (status === 0 && stdout !== '') return stdout;
  if (NOT_IN_REGISTRY.test(stderr)) return undefined;
  throw docker.failure(args, status, stderr);
}

export async function checkLocalImage(
  { docker_path }: ProgramConfig,
  { id, builderId, files }: RecordedArtifact,
  context: RunContext,
): Promise<Verdict | undefined> {
  const isImage = builderId === undefined ? files.length === 0 : builderId === IMAGE || builderId === TAGGED;
  if (!isImage) return undefined;
  const image = await new DockerClient(docker_path, context).inspectImage(id);
  return image === undefined ? { holds: false, reason: `Docker no longer has its image ${id}` } : { holds: true };
}

/** `type` starts with the name that the template gave the plugin. */
export function checksOfDockerPlugin(type: string, block: PluginBlock): ArtifactChecks {
  const config = readOptions({ ...loginSchema, ...dockerPathSchema }, block);
  return {
    checkLocal: (artifact, context) => checkLocalImage(config, artifact, context),
    ...(type.endsWith('-push') && {
      checkPublished: (artifact, context) => checkPushedTags(config, artifact, context),
    }),
  };
}
