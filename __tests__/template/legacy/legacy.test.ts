import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const NULL = { type: 'null', communicator: 'none' };
const projectOf = (template: object, more = {}) =>
  makeProject({ 't.json': JSON.stringify(template, undefined, 2), ...more });

test.each([
  ['an undeclared name', '{{user `nothing`}}'],
  ['itself', '{{user `a`}}'],
])('a variable that uses %s is an error', async (_what, a) => {
  const result = await packwright(projectOf({ variables: { a }, builders: [NULL] }), ['validate', 't.json']);
  expect(result).toMatchObject({ exit: 1, stderr: expect.stringContaining('t.json line 3') });
});

test("where Packer misses such a gap, it is a warning and the values are Packer's", async () => {
  const variables = { base: 'b', sound: '{{user `base`}}', default: 'x{{user `nothing`}}', self: '{{user `self`}}' };
  const project = projectOf(
    { variables, builders: [NULL] },
    { 'v.json': '{"given": "{{user `sound`}}-{{user `nothing`}}"}' },
  );
  const stdin = '{{user `default`}}|{{user `self`}}|{{user `given`}}';
  expect((await packwright(project, ['console', '-var-file=v.json', 't.json'], { stdin })).stdout).toBe('||b-\n');
  expect(await packwright(project, ['validate', 't.json'])).toMatchObject({
    exit: 0,
    stderr: expect.stringMatching(/Warning[^]*"nothing"/),
  });
});

test("inspect lists a builder's name as it is written", async () => {
  const project = projectOf({ variables: { a: 'web' }, builders: [{ ...NULL, name: '{{user `a`}}' }] });
  expect((await packwright(project, ['inspect', 't.json'])).stdout).toContain('{{user `a`}} (null)');
});

test("the case of an option's name does not matter", async () => {
  const project = projectOf({ builders: [{ type: 'file', Target: 'out', CONTENT: 'x' }] });
  const { output } = await packwright(project, ['build', 't.json']);
  expect(project.read('out'), output).toBe('x');
});

test('an entry of ansible_env_vars may render to nothing', async () => {
  const ansible = { type: 'ansible', playbook_file: 't.json', ansible_env_vars: ['{{if false}}A=1{{end}}'] };
  expect(
    (await packwright(projectOf({ builders: [NULL], provisioners: [ansible] }), ['validate', 't.json'])).exit,
  ).toBe(0);
});

test('hcl2_upgrade writes a formatted template that builds the same', async () => {
  const project = projectOf({
    variables: {
      word: '{{env `WORD`}}',
      loud: '{{user `word` | upper}}!',
      count: '2',
      build_timestamp: '{{timestamp}}',
      self: '{{user `self`}}',
      same: '{{user `count`}}',
    },
    builders: ['a', 'b'].map((name) => ({
      type: 'file',
      name,
      target: name,
      content: '{{user `loud`}} ${x} %{y} "\\\n',
    })),
    provisioners: [
      {
        type: 'shell-local',
        inline: ['echo {{build_name}} {{split "1.2" "." 1}} $N >> {{build_name}}'],
        environment_vars: 'N={{user `count`}}',
      },
      { type: 'shell-local', only: ['b'], inline: 'echo plain >> b', override: { b: { inline: ['echo own >> b'] } } },
    ],
    'post-processors': [[{ type: 'checksum', except: ['a'], output: 'sum' }]],
  });
  const outcome = async (template: string) => {
    project.write({ sum: '' });
    const { exit, output } = await packwright(project, ['build', template], { env: { WORD: 'hi' } });
    expect(exit, output).toBe(0);
    return ['a', 'b', 'sum'].map(project.read);
  };
  const before = await outcome('t.json');
  expect(before[1]).toBe('HI! ${x} %{y} "\\\nb 2 2\nown\n');
  await packwright(project, ['hcl2_upgrade', '-with-annotations', '-output-file=new.pkr.hcl', 't.json']);
  expect([await outcome('new.pkr.hcl'), (await packwright(project, ['fmt', '-check', '.'])).exit]).toEqual([before, 0]);
});

const echoing = (variables: object, text: string, more = {}) =>
  projectOf({
    variables,
    builders: [NULL],
    provisioners: [{ type: 'shell-local', inline: [`echo "[${text}]"`] }],
    ...more,
  });

test.each([
  [
    'a computed variable that is set from outside',
    { v: '1', name: 'img-{{user `v`}}' },
    '{{user `name`}}',
    {},
    ['-var', 'name=own'],
    '[own]',
  ],
  ['printf in a variable', { v: '1', p: '{{printf `%s_x` (user `v`)}}' }, '{{user `p` | upper}}', {}, [], '[1_X]'],
  [
    'names that would be the same',
    { 'a.b': '1', a_b: '2' },
    '{{user `a.b`}} {{user `a_b`}}',
    { builders: ['u-1.0', 'u-1_0'].map((name) => ({ ...NULL, name })) },
    [],
    '[1 2]',
  ],
  [
    'a secret that is not declared',
    {},
    '{{user `token`}}',
    { 'sensitive-variables': ['token'] },
    ['-var', 'token=hunter2'],
    '[<sensitive>]',
  ],
  ['"1" for a boolean', {}, 'x', { 'post-processors': [{ type: 'manifest', strip_path: '1' }] }, [], '[x]'],
])('hcl2_upgrade keeps %s', async (_what, variables, text, more, flags, shown) => {
  const project = echoing(variables, text, more);
  await packwright(project, ['hcl2_upgrade', '-output-file=new.pkr.hcl', 't.json']);
  for (const template of ['t.json', 'new.pkr.hcl'])
    expect(await packwright(project, ['build', ...flags, template])).toMatchObject({
      exit: 0,
      output: expect.stringContaining(shown),
    });
});

test('hcl2_upgrade refuses to work on a variable that has to stay {{ }} text', async () => {
  const project = echoing({ d: '{{if env `A`}}y{{else}}n{{end}}' }, '{{user `d` | upper}}');
  const { exit, output } = await packwright(project, ['hcl2_upgrade', 't.json']);
  expect([exit, output]).toEqual([1, expect.stringMatching(/t\.json line \d+[^]*the variable "d"/)]);
});

test("options are read as loosely as Packer's are", async () => {
  const step = {
    type: 'shell-local',
    inline: ['exit $CODE'],
    valid_exit_codes: ['010', '0x10', true],
    scripts: {},
    env: [{ CODE: '8' }],
    pause_before: 5,
  };
  const { exit, output } = await packwright(projectOf({ builders: [NULL], provisioners: [step] }), ['build', 't.json']);
  expect(exit, output).toBe(0);
});

test.each([
  ['True', { ssh_interface: 'private_ip' }],
  ['1', { ssh_interface: 'private_ip' }],
  [false, { ssh_interface: 'public_ip' }],
  ['{{user `p`}}', { ssh_private_ip: '{{user `p`}}' }],
])('fix reads ssh_private_ip = %j', async (ssh_private_ip, fixed) => {
  const project = projectOf({ builders: [{ type: 'amazon-ebs', ssh_private_ip }] });
  const { stdout } = await packwright(project, ['fix', '-validate=false', 't.json']);
  expect(JSON.parse(stdout).builders).toEqual([{ type: 'amazon-ebs', ...fixed }]);
});

test('fix renames old options and leaves the rest', async () => {
  const builder = { type: 'qemu', iso_checksum_type: 'md5', iso_checksum: 'abc', ssh_key_path: 'key', disk_size: 10 };
  const { stdout } = await packwright(projectOf({ builders: [builder], description: 'kept' }), ['fix', 't.json']);
  expect(JSON.parse(stdout)).toEqual({
    builders: [{ type: 'qemu', iso_checksum: 'md5:abc', ssh_private_key_file: 'key', disk_size: '10M' }],
    description: 'kept',
  });
});
