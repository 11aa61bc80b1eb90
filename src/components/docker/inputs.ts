import { messageOf } from '../../diagnostics/failure.js';
import type { Inputs, RunContext } from '../../sdk/component.js';
import { FoundInputs } from '../shared/inputs/found-inputs.js';
import { pullArguments } from './base-image.js';
import type { DockerConfig } from './builder-options.js';
import { exchangeWithRegistry } from './checked-commands.js';
import { DockerClient } from './client.js';
import { dockerfileSources } from './dockerfile.js';
import { addMount, addRunArguments } from './mounts.js';
import { withRegistryLogin } from './registry-login.js';

/** What a fingerprint covers. Images are pulled first, as a build would do, so that a tag that has moved is noticed. */
export async function dockerInputs(config: DockerConfig, context: RunContext): Promise<Inputs> {
  const { build, image = '', platform } = config;
  const found = new FoundInputs(context.host);
  for (const [source, target] of config.volumes) addMount(source, target, found);
  // What follows `--` is the image and its command.
  const end = config.run_command.findIndex(({ source }) => source === '--');
  const flags = config.run_command.slice(0, end < 0 ? undefined : end);
  addRunArguments(
    flags.map((flag) => (flag.source.includes('{{') ? flag.render({ Image: image }) : flag.source)),
    found,
  );
  const base = build
    ? await dockerfileBase(config, build, found, context)
    : await imageId(config, { image, platform, pull: config.pull !== false }, context);
  return { ...found.inputs, base };
}

/** Adds a Dockerfile and its context, and resolves to the ids of the images that it uses. */
async function dockerfileBase(
  config: DockerConfig,
  build: NonNullable<DockerConfig['build']>,
  found: FoundInputs,
  context: RunContext,
): Promise<string> {
  found.add(build.path);
  found.add(build.build_dir);
  found.addIfPresent(`${build.path}.dockerignore`);
  const place = found.nameOf(build.path);
  const { images, hasUncheckedDownload } = dockerfileSources(found.textOf(build.path) ?? '', build.arguments);
  if (hasUncheckedDownload) found.addBlindSpot(`${place} adds a URL without a checksum`);
  const ids = new Set<string>();
  for (const { name, platform = config.platform } of images) {
    try {
      const id = name.includes('$')
        ? undefined
        : await imageId(config, { image: name, platform, pull: build.pull }, context);
      if (id === undefined) found.addBlindSpot(`the image "${name}" in ${place} is not visible`);
      else ids.add(id);
    } catch (error) {
      // The files must still count for a build that is skipped under "max-age".
      context.signal.throwIfAborted();
      found.addBlindSpot(`the image "${name}" in ${place} could not be looked up (${messageOf(error)})`);
    }
  }
  return [...ids].join(', ');
}

interface WantedImage {
  readonly image: string;
  readonly platform: string | undefined;
  readonly pull: boolean;
}

async function imageId(config: DockerConfig, wanted: WantedImage, context: RunContext): Promise<string | undefined> {
  if (wanted.image.includes('@sha256:')) return wanted.image;
  const docker = new DockerClient(config.docker_path, context);
  if (wanted.pull)
    await withRegistryLogin(config, docker, context, (client) => exchangeWithRegistry(client, pullArguments(wanted)));
  const facts = await docker.inspectImage(wanted.image);
  return facts?.Id;
}
