import { Failure } from '../../diagnostics/failure.js';
import { withShownOutput } from '../../sdk/communicator.js';
import type { PlannedInput, PostProcessorContext } from '../../sdk/component.js';
import { definePostProcessor } from '../../sdk/define.js';
import { writeOutputFile } from '../../system/fs/output-file.js';
import { field } from '../../sdk/schema/field.js';
import { EXPORTED, IMAGE, imageArtifact, TAGGED, tagsOf } from './artifact.js';
import { exchangeWithRegistry, printedImageId, streamArchive } from './checked-commands.js';
import { DockerClient, dockerPathSchema, flagsFor } from './client.js';
import { checkHasNoTag, checkRepository, checkTag } from './image-name.js';
import { digestIn } from './reference.js';
import { loginChecks, loginSchema } from './login-options.js';
import { checkLocalImage, checkPushedTags } from './published.js';
import { withRegistryLogin } from './registry-login.js';

const ARTIFICE = 'packer.post-processor.artifice';

const TAG_THEN_PUSH = `Post-processors side by side each get the builder's artifact. Chain them instead:

  post-processors {
    post-processor "docker-tag" {
      repository = "registry.example.com/team/app"
      tags       = ["latest"]
    }
    post-processor "docker-push" {}
  }

In a legacy template, put both in one inner array.`;

function refusalUnlessImage(builderId: string): string | undefined {
  if (builderId === IMAGE || builderId === TAGGED) return undefined;
  const advice = builderId === EXPORTED ? ' Set commit = true in the source, or put "docker-import" before it.' : '';
  return `It needs a Docker image, and would get an artifact of the kind "${builderId}".${advice}`;
}

function refusalUnlessArchive(builderId: string): string | undefined {
  if (builderId === EXPORTED || builderId === ARTIFICE) return undefined;
  const advice = builderId === IMAGE ? ' With commit = true the image is already in Docker: use "docker-tag".' : '';
  return `It needs the tar file of a source with "export_path", or one from "artifice".${advice}`;
}

function refusalUnlessPushable({ builderId, madeBy, otherChains }: PlannedInput): string | undefined {
  if (madeBy !== 'docker' || builderId !== IMAGE) return refusalUnlessImage(builderId);
  const problem = 'A committed image has no name to push it by';
  return otherChains.includes('docker-tag')
    ? `${problem}. ${TAG_THEN_PUSH}`
    : `${problem}. Put "docker-tag" before it in a "post-processors" block.`;
}

function clientFor(program: string, context: PostProcessorContext, refusal: string | undefined): DockerClient {
  if (refusal !== undefined) throw new Failure(refusal);
  return new DockerClient(program, context);
}

export const dockerTag = definePostProcessor({
  summary: 'Names a committed or imported image.',
  schema: {
    repository: field.string({ required: true, doc: 'The name, with its registry.' }),
    tags: field.strings({ doc: 'The tags. With none, the image is `latest`.' }),
    tag: field.strings({ doc: 'An older name for `tags`.' }),
    force: field.bool({ default: false, doc: 'Docker has moved existing tags by itself since 1.10.' }),
    ...dockerPathSchema,
  },
  checks: [
    ({ repository }, context) => checkRepository(repository, context),
    ({ repository, tags, tag }, context) => {
      if (tags.length + tag.length > 0) checkHasNoTag(repository, context);
    },
    ({ tags }, context) => {
      for (const [index, text] of tags.entries()) checkTag(['tags', index], text, context);
    },
    ({ tag }, context) => {
      for (const [index, text] of tag.entries()) checkTag(['tag', index], text, context);
    },
  ],
  refusal: (_config, { builderId }) => refusalUnlessImage(builderId),
  yields: () => TAGGED,
  async run({ repository, docker_path, ...config }, context) {
    const { artifact, ui, generated } = context;
    const docker = clientFor(docker_path, context, refusalUnlessImage(artifact.builderId));
    const tags = [...config.tags, ...config.tag].map((tag) => `${repository}:${tag}`);
    for (const name of tags.length > 0 ? tags : [repository]) {
      ui.message(`Tagging ${artifact.id} as ${name}`);
      await docker.output(['tag', '--', artifact.id, name]);
    }
    const facts = { builderId: TAGGED, id: tags.at(-1) ?? repository, tags, generated };
    return { artifact: imageArtifact(docker, facts), input: 'always-keep' };
  },
});

export const dockerPush = definePostProcessor({
  summary: 'Pushes a named image, with all its tags, to its registry.',
  schema: {
    platform: field.string({ doc: 'Pushes this platform of the image alone.' }),
    ...loginSchema,
    ...dockerPathSchema,
  },
  checks: loginChecks,
  refusal: (_config, input) => refusalUnlessPushable(input),
  checkPublished: checkPushedTags,
  yields: () => IMAGE,
  async run(config, context) {
    const { artifact, ui } = context;
    const docker = clientFor(config.docker_path, context, refusalUnlessImage(artifact.builderId));
    const tags = await tagsOf(artifact);
    await withRegistryLogin(config, docker, context, async (client) => {
      for (const name of new Set([artifact.id, ...tags])) {
        ui.message(`Pushing: ${name}`);
        const args = ['push', ...flagsFor('platform', config.platform), '--', name];
        await withShownOutput(ui, ({ stdout }) => exchangeWithRegistry(client, args, stdout));
      }
    });
    const pushed = digestIn(artifact.id, (await docker.inspectImage(artifact.id))?.RepoDigests ?? []);
    const generated = { ...context.generated, Digest: pushed ?? '' };
    const facts = { builderId: IMAGE, id: artifact.id, tags, generated, digest: pushed?.split('@')[1] };
    return { artifact: imageArtifact(docker, facts), input: 'keep' };
  },
});

export const dockerSave = definePostProcessor({
  summary: 'Writes an image to a tar file that `docker load` reads.',
  schema: { path: field.string({ required: true, doc: 'The file to write.' }), ...dockerPathSchema },
  refusal: (_config, { builderId }) => refusalUnlessImage(builderId),
  yields: (_config, input) => input,
  async run(config, context) {
    const { artifact, ui } = context;
    const docker = clientFor(config.docker_path, context, refusalUnlessImage(artifact.builderId));
    ui.message(`Saving ${artifact.id} to ${config.path}`);
    await writeOutputFile(config.path, context, (sink) => streamArchive(docker, ['save', '--', artifact.id], sink));
    return { artifact, input: 'keep' };
  },
});

export const dockerImport = definePostProcessor({
  summary: 'Makes an image from an exported container.',
  schema: {
    repository: field.string({ required: true, doc: 'The name of the image.' }),
    tag: field.string({ doc: 'Its tag.' }),
    changes: field.strings({ doc: 'Dockerfile lines to apply.' }),
    platform: field.string({ doc: 'The platform to record in the image.' }),
    ...dockerPathSchema,
  },
  checks: [
    ({ repository }, context) => checkRepository(repository, context),
    ({ repository, tag }, context) => (tag === undefined ? undefined : checkHasNoTag(repository, context)),
    ({ tag }, context) => (tag === undefined ? undefined : checkTag('tag', tag, context)),
  ],
  refusal: (_config, { builderId }) => refusalUnlessArchive(builderId),
  checkLocal: checkLocalImage,
  yields: () => IMAGE,
  async run(config, context) {
    const { artifact, ui } = context;
    const docker = clientFor(config.docker_path, context, refusalUnlessArchive(artifact.builderId));
    const [file] = artifact.files;
    if (file === undefined) throw new Failure('There is no file to import. Set "export_path" in the source.');
    const name = config.tag === undefined ? config.repository : `${config.repository}:${config.tag}`;
    ui.message(`Importing ${file} as ${name}`);
    const options = [...flagsFor('change', ...config.changes), ...flagsFor('platform', config.platform)];
    const id = printedImageId(docker, 'import', await docker.output(['import', ...options, '--', file, name]));
    ui.message(`Imported ID: ${id}`);
    const facts = { builderId: IMAGE, id: name, generated: { ...context.generated, ImageSha256: id } };
    return { artifact: imageArtifact(docker, facts), input: 'discard' };
  },
});
