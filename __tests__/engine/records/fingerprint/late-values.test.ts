import { describe, expect, test, vi } from 'vitest';
import { build } from '../../../../src/engine/commands/build.js';
import { makeProject } from '../../../support/project.js';
import { listeningSession, storeByName } from '../../../support/records.js';
import { skippingProject } from '../../../support/skipping.js';
import { nullTemplate } from '../../../support/templates.js';

describe('a legacy option that is rendered only when its step runs', () => {
  async function built(provisioner: object, ...flags: string[]) {
    const template = {
      variables: { level: 's' },
      builders: [{ type: 'null', communicator: 'none' }],
      provisioners: [{ type: 'shell-local', inline: ['true'], ...provisioner }],
    };
    const project = skippingProject({ 't.json': JSON.stringify(template), in: '1' }, 't.json');
    await project.build(...flags);
    return project;
  }
  const runWith = (text: string) => ({ execute_command: ['sh', '{{.Script}}', text] });
  const UNDER_IF = '{{if .Script}}{{user `level`}}{{end}}';

  test.each([
    UNDER_IF,
    '{{with .Script}}{{. }} {{user `level`}}{{end}}',
    '{{- if not .Script}}sh{{else}}{{user "level"}}{{end}}',
    '{{and .Script (user `level`)}}',
    '{{$script := .Script}}{{and $script (user `level`)}}',
    '{{if eq (build `ID`) "1"}}sh{{else}}{{user `level`}}{{end}}',
    '{{user `level`}} {{.Script}}',
  ])('hides no variable in %s', async (text) => {
    const project = await built(runWith(text));
    expect(await project.reasons()).toEqual([]);
    expect(await project.reasons('-var=level=h')).toEqual(['"execute_command" of provisioner "shell-local" changed']);
  });

  test('is not rebuilt for an ignored variable', async () => {
    const project = await built(runWith(UNDER_IF), '-ignore-var=level');
    expect(await project.reasons('-ignore-var=level', '-var=level=h')).toEqual([]);
  });

  test('is not rebuilt for a random id', async () => {
    const project = await built(runWith(`${UNDER_IF} {{uuid}} {{isotime "05.000000"}}`));
    expect(await project.reasons()).toEqual([]);
  });

  test('hides no file beside a build value', async () => {
    const project = await built({ inline: ['cp in "out-{{build `ID`}}"'] });
    project.write({ in: '2' });
    expect(await project.reasons()).toEqual(['in changed']);
  });
});

describe('a build value that chooses', () => {
  const templateWith = (command: string) =>
    nullTemplate(`provisioner "shell-local" { inline = [${command}] }`, 'locals { commands = { web = ": OLD" } }');

  test.each([
    'lookup(local.commands, build.ID, ":")',
    'try(local.commands[build.ID], ":")',
    '": ${replace(build.ID, "web", "OLD")}"',
  ])('hides no edit behind %s', async (command) => {
    const project = skippingProject({ 'main.pkr.hcl': templateWith(command) });
    await project.build();
    expect(await project.reasons()).toEqual([]);
    project.write({ 'main.pkr.hcl': templateWith(command).replaceAll('OLD', 'NEW') });
    expect(await project.reasons()).toEqual(['a branch of a condition changed']);
  });

  test.each(['"sh ci/other.sh"', '"sh ${path.root}/ci/other.sh"'])(
    'is a blind spot if the other branch is %s, until that file is watched',
    async (other) => {
      const template = templateWith(`build.ID == "web" ? ${other} : "sh ci/usual.sh"`);
      const project = skippingProject({ 'main.pkr.hcl': template, 'ci/other.sh': ':', 'ci/usual.sh': ':' });
      await project.build();
      expect(await project.reasons()).toEqual([
        expect.stringContaining('a "build" value decides whether provisioner "shell-local" reads ci/other.sh'),
      ]);
      await project.build('-watch=ci/other.sh');
      expect(await project.reasons('-watch=ci/other.sh')).toEqual([]);
    },
  );
});

test.each([
  { name: 'is asked for if that version saw all', step: { inline: ['true'] }, lookUps: 1 },
  { name: "is not used beside a post-processor's file", step: { inline: ['cat in'] }, lookUps: 0 },
  {
    name: 'is not used beside a hidden variable',
    step: { inline: ['true'], execute_command: ['sh', '{{.Script}}', '{{if .Script}}{{user `a`}}{{end}}'] },
    lookUps: 0,
  },
])('a record of version 1 $name', async ({ step, lookUps }) => {
  const template = {
    variables: { a: '' },
    builders: [{ type: 'file', content: '', target: 'out' }],
    'post-processors': [{ type: 'shell-local', ...step }],
  };
  const { session } = listeningSession(makeProject({ 't.json': JSON.stringify(template), in: '' }));
  const findReleased = vi.fn(() => Promise.resolve(undefined));
  await build({ path: 't.json', recording: { skipUnchanged: { store: { ...storeByName(), findReleased } } } }, session);
  expect(findReleased).toHaveBeenCalledTimes(lookUps);
});
