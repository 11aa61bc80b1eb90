import { communicatorChecks, communicatorSchema } from '../../communicators/options.js';
import { hostPath } from '../../sdk/host.js';
import type { Check } from '../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { dockerPathSchema } from './client.js';
import { loginChecks, loginSchema } from './login-options.js';

const dockerfileSchema = {
  path: field.string({ required: true, doc: 'The Dockerfile.' }),
  build_dir: field.string({ default: '.', doc: 'The build context.' }),
  arguments: field.stringMap({ doc: 'Values for its `ARG` lines.' }),
  pull: field.bool({ default: true, doc: 'Pulls newer versions of the images that it starts from.' }),
  compress: field.bool({ default: false, doc: 'Compresses the context on its way to the engine.' }),
};

const NAME_THE_IMAGE = 'To name the image, set commit = true and add a "docker-tag" post-processor.';

export const dockerSchema = {
  image: field.string({ doc: 'The image to start from. Required, unless there is a `build` block.' }),
  build: field.block(dockerfileSchema, { doc: 'Builds the image to start from out of a Dockerfile.' }),
  pull: field.bool({ doc: 'Pulls `image` first. On unless set to false.' }),
  platform: field.string({ doc: 'The platform to pull and run, such as `linux/arm64`.' }),
  commit: field.bool({ default: false, doc: 'Commits the container to an image.' }),
  export_path: field.string({ doc: "Writes the container's files to this tar file." }),
  discard: field.bool({ default: false, doc: 'Keeps nothing of the container.' }),
  author: field.string({ doc: 'The author of the commit.' }),
  message: field.string({ doc: 'The message of the commit.' }),
  changes: field.strings({
    doc: 'Dockerfile lines to apply to the commit. `CMD` and `ENTRYPOINT` are those of the base image unless set here.',
  }),
  run_command: field.templates({
    default: ['-d', '-i', '-t', '--entrypoint=/bin/sh', '--', '{{.Image}}'],
    doc: 'The last arguments of `docker run`. They must leave the container running in the background.',
  }),
  volumes: field.stringMap({ doc: 'Host paths or volume names, each with its path in the container.' }),
  container_dir: field.string({ default: '/packer-files', doc: 'Where a temporary folder of the host is mounted.' }),
  tmpfs: field.strings({
    doc: 'Paths at which to mount a tmpfs. Moving files to or from one needs `tar` in the image.',
  }),
  device: field.strings({ doc: 'Host devices for the container.' }),
  cap_add: field.strings({ doc: 'Linux capabilities to add.' }),
  cap_drop: field.strings({ doc: 'Linux capabilities to drop.' }),
  privileged: field.bool({ default: false, doc: 'Runs the container with `--privileged`.' }),
  runtime: field.string({ doc: 'The container runtime, such as `runsc`.' }),
  exec_user: field.string({ doc: 'The user that provisioners run as.' }),
  pty: field.bool({ default: false, doc: 'Runs commands in a pseudo-terminal.' }),
  fix_upload_owner: field.bool({
    default: true,
    doc: "Gives uploads to `exec_user`, or else to the image's `USER`. Off, a folder keeps its owners from the host.",
  }),
  windows_container: field.bool({ default: false, doc: 'Windows containers need the official plugin.' }),
  ...dockerPathSchema,
  ...loginSchema,
  ...communicatorSchema,
  communicator: field.string({
    default: 'docker',
    doc: 'How provisioners reach the container: `docker`, `ssh` or `none`.',
  }),
  docker_name: field.mistake(NAME_THE_IMAGE),
  image_name: field.mistake(NAME_THE_IMAGE),
  repository: field.mistake(NAME_THE_IMAGE),
  tags: field.mistake(NAME_THE_IMAGE),
};

export type DockerConfig = ConfigOf<typeof dockerSchema>;

export const dockerChecks: readonly Check<DockerConfig>[] = [
  (config, { error }) => {
    const [first, second] = (['commit', 'export_path', 'discard'] as const).filter((option) => config[option]);
    if (first !== undefined && second === undefined) return;
    error(
      second ?? 'commit',
      'Say what becomes of the container with exactly one of "commit", "export_path" and "discard".',
    );
  },
  (config, { error }) => {
    if ((config.image === undefined) === (config.build === undefined))
      error('image', 'Set either "image" or a "build" block.');
  },
  ({ build, pull }, { warn }) => {
    if (build && pull) warn('pull', 'With a "build" block, it is the "pull" inside that block that counts.');
  },
  ({ build }, { requirePath }) => build && requirePath(['build', 'path'], build.path, 'file'),
  ({ build }, { requirePath }) => build && requirePath(['build', 'build_dir'], build.build_dir, 'folder'),
  ({ export_path }, { error, host }) => {
    const isFolder = export_path !== undefined && statIfPresent(hostPath(host, export_path))?.isDirectory();
    if (isFolder) error('export_path', `"${export_path}" is a folder. Name the tar file to write.`);
  },
  (config, { warn }) => {
    if (!config.commit && config.changes.length > 0)
      warn('changes', '"changes" apply only with commit = true. For an export, give them to "docker-import".');
  },
  ({ windows_container }, { needsPlugin }) => {
    if (windows_container) needsPlugin('windows_container', 'The built-in builder does not run Windows containers.');
  },
  ...loginChecks,
  ...communicatorChecks(['docker']),
];
