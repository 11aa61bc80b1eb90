import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { block, nullTemplate, oneBuild, shellLocal } from '../../support/templates.js';

const validate = (text: string, flags: string[] = [], more: Files = {}, env = {}) =>
  packwright(makeProject({ 'main.pkr.hcl': text, ...more }), ['validate', ...flags, '.'], { env });

test('inside dynamic "source", source is the iterator; in a provisioner it is the source', async () => {
  const project = makeProject({
    'main.pkr.hcl': `source "file" "base" {}
      build {
        dynamic "source" {
          for_each = { web = "nginx", db = "postgres" }
          labels   = ["file.base"]
          content {
            name    = source.key
            target  = source.key
            content = "\${source.value} "
          }
        }
        ${shellLocal('echo ${source.name} >> ${source.name}')}
      }`,
  });
  const { output } = await packwright(project, ['build', '.']);
  expect([project.read('web'), project.read('db')], output).toEqual(['nginx web\n', 'postgres db\n']);
});

test('-syntax-only finds a default that does not fit its type, as Packer does', async () => {
  const { exit, output } = await validate(
    `variable "a" {
 type = list(string)
 default = true
}`,
    ['-syntax-only'],
  );
  expect([exit, output]).toEqual([1, expect.stringContaining('main.pkr.hcl line 3')]);
});

test('a file whose lines end in CR alone is not one long comment, and keeps its line ends', async () => {
  const project = makeProject({ 'main.pkr.hcl': '# note\rlocals {\ra="b"\r}\r' });
  expect((await packwright(project, ['inspect', '.'])).stdout).toContain('local.a: "b"');
  await packwright(project, ['fmt', '.']);
  expect(project.read('main.pkr.hcl')).toBe('# note\rlocals {\r  a = "b"\r}\r');
});

const step = (options: object) => block('provisioner "shell-local"', { inline: ['true'], ...options });
const REGION = 'variable "region" { default = "a" }';

test.each([
  ['an "only" that names no source', nullTemplate(step({ only: ['null.b'] })), {}, /line \d[^]*"null\.b"/],
  ['an "override" that names no source', nullTemplate(step({ override: { b: { inline: ['x'] } } })), {}, /"b"/],
  ['a PKR_VAR_ near a declared name', nullTemplate('', REGION), { PKR_VAR_regoin: 'b' }, /call it PKR_VAR_region/],
  ['the prefix PACKER_VAR_', nullTemplate('', REGION), { PACKER_VAR_region: 'b' }, /PKR_VAR_region/],
  [
    'a secret too short to mask',
    nullTemplate('', block('variable "pin"', { default: 'ab', sensitive: true })),
    {},
    /Secret too short to mask/,
  ],
])('warns of %s, which -strict makes a failure', async (_what, text, env, message) => {
  expect(await validate(text, [], {}, env)).toMatchObject({ exit: 0, stderr: expect.stringMatching(message) });
  expect((await validate(text, ['-strict'], {}, env)).exit).toBe(1);
});

test.each([{ inline: ['true', null] }, { env: { A: null } }])(
  'the null in %j is refused, as in Packer',
  async (options) => {
    expect(await validate(nullTemplate(step(options)))).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('cannot be null'),
    });
  },
);

test('a comma in the braces of an -only pattern does not split it', async () => {
  expect((await validate(nullTemplate(), ['-only=other,null.{b,a}'])).exit).toBe(0);
});

test('a step may name a declared source that this build leaves out', async () => {
  const text = nullTemplate(step({ only: ['null.b'] }), block('source "null" "b"', { communicator: 'none' }));
  expect(await validate(text, ['-strict'])).toMatchObject({ exit: 0, stderr: '' });
});

test.each([
  ['associate_public_ip', oneBuild('amazon-ebs', { associate_public_ip: true }), 'associate_public_ip_address'],
  ['root_volume_size', oneBuild('amazon-ebs', { root_volume_size: 8 }), 'launch_block_device_mappings'],
  ['docker_name', oneBuild('docker', { docker_name: 'a' }), 'docker-tag'],
  ['an output block', nullTemplate('', 'output "id" {}'), 'manifest'],
  ['a resource block', nullTemplate('', 'resource "a" "b" {}'), 'A machine to build is a "source" block.'],
  ['an option that only the plugin has', oneBuild('qemu', { net_bridge: 'br0' }), 'github.com/hashicorp/qemu'],
  [
    'docker-push beside docker-tag',
    oneBuild(
      'docker',
      { image: 'a', commit: true },
      block('post-processor "docker-tag"', { repository: 'a' }) + block('post-processor "docker-push"'),
    ),
    'post-processors {',
  ],
])('answers %s with the right way', async (_what, text, advice) => {
  expect(await validate(text)).toMatchObject({ exit: 1, stderr: expect.stringContaining(advice) });
});
