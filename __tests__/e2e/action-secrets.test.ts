import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, oneBuild } from '../support/templates.js';
import { startActionsService } from './support/actions-service.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { runAction } from './support/runner.js';

const NAMES = ['file.ubuntu', 'file.packer'];
const PASSWORDS = { 'secret-vars': 'one=ubuntu\ntwo=packer' };
const twoBuilds = () =>
  makeProject({
    'main.pkr.hcl':
      'variable "one" {}\nvariable "two" {}\n' +
      block('source "file" "ubuntu"', { content: 'a', target: 'ubuntu-1.img' }) +
      block('source "file" "packer"', { content: 'b', target: 'packer-2.img' }) +
      block('build', { sources: NAMES.map((name) => `source.${name}`) }),
  });
const filesOf = (artifacts: string) =>
  Object.entries<{ files: string[] }>(JSON.parse(artifacts)).map(([name, { files }]) => [name, ...files]);
const SENSITIVE = `variable "pw" {
  sensitive = true
}
`;

test('builds whose redacted names are equal are skipped and collected apart', async () => {
  const service = await startActionsService();
  const run = (inputs = {}) =>
    runAction(twoBuilds(), { ...PASSWORDS, 'skip-unchanged': 'true', ...inputs }, { service });
  const first = await run({ only: 'file.packer' });
  expect([filesOf(first.outputs.artifacts), first.annotations]).toEqual([[['file.packer', 'packer-2.img']], []]);

  service.nextRun();
  const second = await run();
  expect(second.outputs.skipped).toBe('["file.packer"]');
  expect(Object.keys(JSON.parse(second.outputs.fingerprint))).toEqual(NAMES);
  expect(filesOf(second.outputs.artifacts)).toEqual([
    ['file.ubuntu', 'ubuntu-1.img'],
    ['file.packer', '<sensitive>-2.img'],
  ]);
  expect(second.annotations).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"artifacts"') }]);
  const uploads = (await service.artifacts()).flatMap(({ name, files }) => [name, ...Object.values(files)]);
  expect([second.outputs.manifest, second.summary, ...uploads].join()).not.toMatch(/ubuntu|packer(?!_run_uuid)/);

  const collected = await runAction(makeProject(), { command: 'collect' }, { service });
  expect(filesOf(collected.outputs.artifacts)).toEqual([
    ['file.<sensitive>#1', '<sensitive>-1.img'],
    ['file.<sensitive>#2', '<sensitive>-2.img'],
  ]);
  expect(collected.annotations[0].message).toContain('the "builds" output');
});

test("a plugin's artifact id is whole when built, and comes with a warning when skipped", async () => {
  const service = await startActionsService();
  const template = REQUIREMENT + SENSITIVE + oneBuild('sample', { machine: 'm', image: 'ubuntu' });
  const inputs = { 'secret-vars': 'pw=ubuntu', 'skip-unchanged': 'true', 'max-age': '1h' };
  const run = () => runAction(pluginProject({ 'main.pkr.hcl': template }), inputs, { service });
  expect((await run()).outputs['artifact-id']).toBe('id-of-ubuntu');
  expect(await run()).toMatchObject({
    outputs: { 'artifact-id': 'id-of-<sensitive>' },
    annotations: [{ severity: 'warning', message: expect.stringContaining('"artifact-id"') }],
  });
});

test.each([
  { origin: 'secret-vars', inputs: { 'secret-vars': 'pw: ' }, env: {} },
  { origin: 'PKR_VAR_pw', inputs: {}, env: { PKR_VAR_pw: '' } },
])('an empty secret from $origin is a warning in a build', async ({ inputs, env }) => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate('', SENSITIVE) });
  const step = await runAction(project, { ...inputs, 'upload-manifest': 'false' } as Record<string, string>, { env });
  expect(step).toMatchObject({
    exit: 0,
    annotations: [{ severity: 'warning', message: expect.stringMatching(/"pw".*empty/) }],
  });
});

test("a template with no secrets does not show another's from a broken var-file that they share", async () => {
  const project = makeProject({
    'a.pkr.hcl': nullTemplate(),
    'b.pkr.hcl': nullTemplate('', SENSITIVE),
    'v.hcl': 'pw = Zq7pass',
  });
  const step = await runAction(project, { command: 'validate', template: '*.pkr.hcl', 'var-files': 'v.hcl' });
  expect(step.annotations).toMatchObject([{ file: 'v.hcl', line: '1' }]);
  expect(step.log + step.summary + JSON.stringify(step.annotations)).not.toContain('Zq7pass');
});
