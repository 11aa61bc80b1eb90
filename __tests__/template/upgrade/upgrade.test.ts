import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const NULL = { type: 'null', communicator: 'none' };
const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

async function upgrade(template: object, ...flags: string[]) {
  const project = makeProject({ 't.json': JSON.stringify({ builders: [NULL], ...template }, null, 2) });
  const { exit, output } = await packwright(project, ['hcl2_upgrade', ...flags, 't.json']);
  const text = project.exists('t.json.pkr.hcl') ? project.read('t.json.pkr.hcl') : '';
  return { exit, output: squeezed(output), text };
}

test('variables keep their defaults and their secrecy, and computed ones get a local', async () => {
  const { text } = await upgrade({
    variables: {
      'a.b': 'dotted',
      a_b: null,
      home: '{{env `HOME`}}/x',
      token: '{{user `a.b`}}-{{timestamp}}',
      loop: '{{user `loop`}}',
    },
    'sensitive-variables': ['token', 'undeclared'],
    builders: [{ ...NULL, ssh_host: '{{user `token`}}{{user `undeclared`}}{{user `home`}}' }],
  });
  expect(squeezed(text)).toBe(
    squeezed(`
      variable "a_b_2" { type = string default = "dotted" }
      variable "a_b" { type = string }
      variable "home" { type = string default = "\${env("HOME")}/x" }
      variable "token" { type = string default = null sensitive = true }
      variable "loop" { type = string default = null }
      variable "undeclared" { default = "" sensitive = true }
      local "token" {
        expression = var.token != null ? var.token : "\${var.a_b_2}-\${local.build_timestamp}"
        sensitive = true
      }
      local "loop" { expression = var.loop != null ? var.loop : "" }
      local "build_timestamp" { expression = format("%d", rfc3339_parse(legacy_isotime()).unix) }
      source "null" "null" { communicator = "none" ssh_host = "\${local.token}\${var.undeclared}\${var.home}" }
      build { sources = ["source.null.null"] }`),
  );
});

test('builds keep their names, and steps keep their order and their choice of builds', async () => {
  const step = { type: 'shell-local', command: 'x' };
  const { text } = await upgrade({
    _comment: 'Two\nlines',
    description: 'About',
    variables: { n: 'x' },
    builders: [
      { ...NULL, name: 'a b' },
      { ...NULL, name: 'a_b' },
      { ...NULL, name: '{{user `n`}}' },
    ],
    provisioners: [{ ...step, only: ['a b', '{{user `n`}}'], override: { a_b: { command: 'y' } } }],
    'error-cleanup-provisioner': step,
    'post-processors': [{ ...step, except: ['a_b'] }, ['manifest', 'checksum']],
  });
  expect(squeezed(text)).toBe(
    squeezed(`
      # Two
      # lines
      variable "n" { type = string default = "x" }
      source "null" "a_b_2" { communicator = "none" }
      source "null" "a_b" { communicator = "none" }
      source "null" "build_3" { communicator = "none" }
      build {
        description = "About"
        sources = ["source.null.a_b"]
        source "source.null.a_b_2" { name = "a b" }
        source "source.null.build_3" { name = var.n }
        provisioner "shell-local" {
          only = ["null.a b", "null.\${var.n}"]
          override = { a_b = { command = "y" } }
          command = "x"
        }
        error-cleanup-provisioner "shell-local" { command = "x" }
        post-processor "shell-local" { except = ["null.a_b"] command = "x" }
        post-processors { post-processor "manifest" { } post-processor "checksum" { } }
      }`),
  );
});

test('annotations stand once before each kind of block', async () => {
  const { text } = await upgrade({ variables: { a: '', b: '' } }, '-with-annotations');
  expect(text.match(/^#.*\n\w+/gm)).toEqual([
    '# Set a variable with -var, -var-file or PKR_VAR_name. Where a default has to be computed, a local of the same name does that.\nvariable',
    '# A source says how to make one machine. It was an entry under "builders".\nsource',
    '# A build runs its provisioners, then its post-processors, for each of its sources.\nbuild',
  ]);
});

test.each([
  ['ssh_port', '2200', '2200'],
  ['ssh_port', '0', '0'],
  ['ssh_port', '022', '"022"'],
  ['ssh_port', '', 'null'],
  ['ssh_port', '{{user `a`}}', 'var.a == "" ? null : var.a'],
  ['ssh_pty', 'TRUE', 'true'],
  ['ssh_pty', 'T', 'true'],
  ['ssh_pty', '0', 'false'],
  ['ssh_pty', 2, 'true'],
  ['ssh_pty', 0, 'false'],
  ['ssh_host', '1', '"1"'],
  ['ssh_ciphers', 'a', '["a"]'],
  ['ssh_ciphers', 1, '[1]'],
  ['ssh_ciphers', 'a,b', 'compact(split(",", "a,b"))'],
  ['ssh_ciphers', '', 'compact(split(",", ""))'],
  ['ssh_ciphers', '{{user `a`}}', 'compact(split(",", var.a))'],
  ['run_tags', { for: null, 'a b': {}, '{{user `a`}}': 1 }, '{ "for" = null "a b" = {} (var.a) = 1 }'],
  ['list', ['a'.repeat(37), 'b'.repeat(38)], `["${'a'.repeat(37)}", "${'b'.repeat(38)}"]`],
  ['list', ['a'.repeat(38), 'b'.repeat(38)], `[ "${'a'.repeat(38)}", "${'b'.repeat(38)}", ]`],
])('%s with the value %j becomes %s', async (name, value, expected) => {
  const { text } = await upgrade({ builders: [{ type: 'null', [name]: value }] });
  expect(squeezed(text)).toContain(`source "null" "null" { ${name} = ${expected} } build`);
});

test('objects of an unknown option become blocks after the attributes, unless its name is that of a map', async () => {
  const options = { tags: [{ a: 1 }, { a: 2 }], tags_of: { b: 1 }, hashtag: { c: 1 }, labels: { d: 1 } };
  const { text } = await upgrade({ builders: [{ type: 'null', ...options }] });
  expect(squeezed(text)).toContain(
    '{ labels = { d = 1 } tags { a = 1 } tags { a = 2 } tags_of { b = 1 } hashtag { c = 1 } } build',
  );
});

test.each([
  ['{{user (user `plain`)}}', 1, 'HCL2 has no way to use a variable whose name is computed.'],
  ['{{user `outer` | upper}}', 1, 'HCL2 has no form for the calls in the variable "outer", so its value can be put in'],
  ['{{user `outer`}}', 0, 'HCL2 has no form for {{uuid | clean_resource_name}}, so it stays {{ }} text'],
])('%s ends with the status %i and says why', async (text, status, message) => {
  const { exit, output } = await upgrade({
    variables: { plain: 'x', inner: '{{uuid | clean_resource_name}}', outer: '{{user `inner`}}' },
    builders: [{ ...NULL, ssh_host: text }],
  });
  expect([exit, output]).toEqual([status, expect.stringContaining(message)]);
});
