import { describe, expect, it } from 'vitest';
import { afterEditing, fingerprintIn, projectWithDocker } from '../../support/fingerprints.js';
import { block, oneBuild } from '../../support/templates.js';

function projectOf({ options = {}, dockerfile = '', files = {} }) {
  const built = block('build', { path: 'Dockerfile', build_dir: 'context', arguments: { TAG: 'given' } });
  const source = { discard: true, ...(dockerfile ? {} : { image: 'base@sha256:1' }), ...options };
  const template = oneBuild('docker', source, '', dockerfile ? built : '');
  return projectWithDocker({ 'main.pkr.hcl': template, Dockerfile: dockerfile, 'context/a': '', ...files });
}

const run = (...flags: string[]) => ({ run_command: ['-d', ...flags, '--', '{{.Image}}'] });
const lines = (...instructions: string[]) => instructions.join('\n');

describe('the fingerprint of a container', () => {
  it.each([
    { name: 'a folder above the working folder', options: { volumes: { '../shared': '/s' } }, edit: '../shared/a' },
    { name: 'a read-only folder elsewhere', options: { volumes: { '~/certs': '/c:ro' } }, edit: '../home/certs/a' },
    { name: 'a single file elsewhere', options: { volumes: { '~/.npmrc': '/n' } }, edit: '../home/.npmrc' },
    { name: '-v', options: run('-v', './app:/app'), edit: 'app/a' },
    { name: '--volume=', options: run('--volume=./app:/app'), edit: 'app/a' },
    { name: '--mount', options: run('--mount', 'type=bind,src=app,dst=/app'), edit: 'app/a' },
    { name: '--env-file', options: run('--env-file', 'app.env'), edit: 'app.env' },
    { name: "a Dockerfile's context", dockerfile: 'FROM scratch', edit: 'context/a' },
  ])('sees $name', async ({ edit, ...setup }) => {
    expect(await afterEditing(projectOf(setup), edit)).toEqual({ isSeen: true, blindSpots: [] });
  });

  it.each([
    { name: 'FROM', dockerfile: 'from base:1', image: 'base:1' },
    { name: 'a build argument', dockerfile: lines('ARG TAG=unused', 'FROM base:${TAG}'), image: 'base:given' },
    { name: 'an earlier stage', dockerfile: lines('FROM tools AS first', 'FROM first'), image: 'tools' },
    { name: 'COPY --from', dockerfile: lines('FROM scratch', 'COPY \\', ' --from=tools /a /a'), image: 'tools' },
  ])('sees the image of $name move', async ({ dockerfile, image }) => {
    const project = projectOf({ dockerfile });
    const before = await fingerprintIn(project);
    project.write({ [`../ids/${image}`]: 'abc' });
    expect(before.blindSpots).toEqual([]);
    expect(await fingerprintIn(project)).not.toEqual(before);
  });

  it.each([
    { name: 'a named volume', options: { volumes: { cache: '/c' } }, says: 'the volume "cache"' },
    { name: 'a writable folder elsewhere', options: { volumes: { '~/.m2': '/m' } }, says: '"~/.m2" is writable' },
    { name: "another container's volumes", options: run('--volumes-from', 'data'), says: 'the container "data"' },
    { name: "the host's variable", options: run('-e', 'RELEASE', '-e', 'A=1'), says: 'takes RELEASE' },
    { name: 'an image without a known name', dockerfile: 'FROM base:$TARGETARCH', says: '"base:$TARGETARCH"' },
    { name: 'a download', dockerfile: lines('FROM scratch', 'ADD https://example.test/a /a'), says: 'adds a URL' },
    {
      name: 'a pull that fails',
      dockerfile: 'FROM base',
      options: { docker_path: 'false' },
      says: 'could not be looked up',
    },
  ])('names $name as a blind spot', async ({ says, ...setup }) => {
    const { blindSpots } = await fingerprintIn(projectOf(setup));
    expect(blindSpots).toEqual([expect.stringContaining(says)]);
  });

  it("is not blinded by the host's cgroups", async () => {
    const { blindSpots } = await fingerprintIn(projectOf({ options: { volumes: { '/sys/fs/cgroup': '/c' } } }));
    expect(blindSpots).toEqual([]);
  });
});
