import { expect, test } from 'vitest';
import type { Files } from '../support/project.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { docker, dockerEnv, labelledSource } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { runAction } from './support/runner.js';
import { guestFolder, sshLogIn } from './support/ssh.js';

async function fingerprintOf(files: Files) {
  const step = await runAction(pluginProject(files), { 'working-directory': 'img' }, { env: dockerEnv });
  expect(step.exit, step.output).toBe(0);
  return step.outputs.fingerprint;
}

const ansible = (options: object) =>
  oneBuild(
    'null',
    sshLogIn,
    block('provisioner "ansible"', {
      playbook_file: 'site.yml',
      command: 'true',
      skip_version_check: true,
      ...options,
    }),
  );
const upload = (options: object) => block('provisioner "file"', { destination: '/tmp/', ...options });
const inDocker = (options: object, steps = '') =>
  oneBuild('docker', { ...labelledSource().options, discard: true, ...options }, steps);

test.each([
  ['a playbook that is imported in turn', () => ansible({}), 'img/sub/last.yml'],
  ["a file of Ansible's variables", () => ansible({ extra_arguments: ['-e', '@prod.yml'] }), 'img/prod.yml'],
  [
    'a generated file that is there already',
    () => inDocker({}, upload({ source: 'made', generated: true })),
    'img/made',
  ],
  ['a volume', () => inDocker({ volumes: { './shared': '/shared' } }), 'img/shared/file'],
  [
    'a file for artifice',
    () => oneBuild('file', { content: 'x', target: 'x' }, block('post-processor "artifice"', { files: ['*.bin'] })),
    'img/a.bin',
  ],
  [
    "a file above the working folder that a plugin's provisioner names",
    () => {
      // The guest is this machine, so a copy that stayed would look like one more file that the plugin reads.
      const copy = `${guestFolder().folder}/f`;
      const steps = block('provisioner "sample-steps"', { upload: ['../above', copy] }) + shell(`rm ${copy}`);
      return REQUIREMENT + oneBuild('null', sshLogIn, steps);
    },
    'above',
  ],
])('a fingerprint sees %s', async (_what, template, file) => {
  const files = {
    'img/main.pkr.hcl': template(),
    'img/site.yml': '- import_playbook: sub/web.yml',
    'img/sub/web.yml': '- import_playbook: last.yml',
  };
  const [first, same, changed] = [
    await fingerprintOf({ ...files, [file]: '1' }),
    await fingerprintOf({ ...files, [file]: '1' }),
    await fingerprintOf({ ...files, [file]: '2' }),
  ];
  expect([same === first, changed === first]).toEqual([true, false]);
});

test('a fingerprint sees a tag move in a registry that it logs in to', async () => {
  const image = `${dockerEnv.REGISTRY}/moving`;
  const login = { login: true, login_server: dockerEnv.REGISTRY, login_username: 'u', login_password: 'any-password' };
  const files = { 'img/main.pkr.hcl': inDocker({ image, pull: true, ...login }) };
  const publish = (mark: string) => {
    const container = docker('create', 'rig/base:1');
    docker('commit', `--change=ENV MARK=${mark}`, container, image);
    docker('push', image);
    docker('rm', container);
    docker('rmi', image);
    return fingerprintOf(files);
  };
  expect(await publish('1')).not.toBe(await publish('2'));
});

test('a random id does not change a fingerprint by way of a data source', async () => {
  const build = oneBuild('file', { content: '${data.null.id.output}', target: 'x' });
  const files = { 'img/main.pkr.hcl': `data "null" "id" { input = uuidv4() }\n${build}` };
  const first = await fingerprintOf(files);
  expect([first, await fingerprintOf(files)]).toEqual([expect.stringMatching(/[\da-f]{64}/), first]);
});
