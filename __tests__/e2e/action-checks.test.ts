import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, oneBuild, shellLocal } from '../support/templates.js';
import { runAction } from './support/runner.js';

const one = (text: string) => makeProject({ 'main.pkr.hcl': text });
const SECRET =
  'variable "token" {\n type = string\n sensitive = true\n validation {\n condition = length(var.token) > 8\n error_message = "Too short."\n}\n}';

test('one step checks a whole repository, and both fmt and validate report', async () => {
  const project = makeProject({
    'images/web/source.pkr.hcl': 'source "null" "a" {\n  communicator="none"\n}\n',
    'images/web/build.pkr.hcl': 'build {\n  sources = ["source.null.a"]\n}\n',
    'images/old one/t.json': '{\n  "builders": [{"type": "nul"}]\n}\n',
    'images/skipped/main.pkr.hcl': '{{',
    'images/package.json': '{}',
  });
  const step = await runAction(project, {
    command: 'fmt, validate',
    template: 'images/**/*.{hcl,json}\r\n!images/skipped',
  });
  expect([step.exit, step.outputs.errors, step.annotations]).toMatchObject([
    1,
    '2',
    [
      { file: 'images/old one/t.json', line: '2', message: expect.stringContaining('"null"') },
      { file: 'images/web/source.pkr.hcl', line: '2', message: expect.stringContaining('  communicator = "none"') },
    ],
  ]);
});

test("validate does without a fork's secrets, and build does not", async () => {
  const project = one(nullTemplate(shellLocal('echo ${var.token}'), SECRET));
  const check = await runAction(project, { command: 'validate', 'secret-vars': 'token=' });
  expect([check.exit, check.annotations]).toMatchObject([0, [{ severity: 'notice' }]]);
  expect((await runAction(project, { 'secret-vars': 'token=' })).exit).toBe(1);
});

test('past ten annotations, the summary has the rest', async () => {
  const locals = Array.from({ length: 13 }, (_, n) => `a${n} = var.missing${n}`).join('\n');
  const step = await runAction(one(nullTemplate('', `locals {\n${locals}\n}`)), { command: 'validate' });
  expect([step.annotations.length, step.outputs.errors, step.summary.match(/Error/g)!.length]).toEqual([10, '13', 13]);
});

test.each([
  ['lines', '\uFEFF# note\r\n\r\nversion=1.10\r\nlist=["a"]\r\n'],
  ['YAML', 'version: 1.10\nlist: [a]'],
  ['JSON', '{"version": 1.10, "list": ["a"]}'],
])('vars as %s keep the text as typed, and beat var-files', async (_form, vars) => {
  const declared = 'variable "version" { type = string }\nvariable "list" { type = list(string) }\n';
  const project = makeProject({
    'dé jà/main.pkr.hcl': declared + oneBuild('file', { target: 'out', content: '${var.version} ${var.list[0]}' }),
    'dé jà/v.json': '{"version": "0"}',
  });
  const step = await runAction(project, { 'working-directory': 'dé jà', 'var-files': 'v.json', vars });
  expect(project.read('dé jà/out'), step.output).toBe('1.10 a');
});

test('bad inputs are all named, and nothing starts', async () => {
  const project = one(nullTemplate(shellLocal('touch ran')));
  const step = await runAction(project, { command: 'biuld', force: 'maybe', 'secret-vars': 'just-a-secret' });
  expect([step.exit, step.annotations.length, project.exists('ran')]).toEqual([1, 3, false]);
  expect(step.log + step.summary).not.toContain('just-a-secret');
});

test("a guest's output issues no command and makes no markup", async () => {
  const project = makeProject({
    'main.pkr.hcl': nullTemplate(shellLocal('cat said', 'false')),
    said: '::add-mask::x\ra\r::warning::x\nb ##[add-path]/x\n```\n<img src=x>\n````\n',
  });
  const step = await runAction(project, {});
  expect(step.commands.map(({ name }) => name).filter((name) => !/group|debug/.test(name))).toEqual(['error']);
  expect(step.summary).toMatch(/failed in .*shell-local.* line 7[^]*<pre>[^<`\n]*img src=x[^<`\n]*<\/pre>/);
  expect(step.summary).toContain('```mermaid');
});

test('neither children nor env() see the inputs or the runtime token', async () => {
  const declared = 'variable "stolen" { default = "${env("INPUT_GITHUB-TOKEN")}${env("ACTIONS_RUNTIME_TOKEN")}" }';
  const project = one(nullTemplate(shellLocal('env > seen', 'echo "[${var.stolen}]" >> seen'), declared));
  await runAction(
    project,
    { 'github-token': 'job-token', 'upload-manifest': 'false' },
    { env: { ACTIONS_RUNTIME_TOKEN: 'runtime-token' } },
  );
  expect(project.read('seen')).toMatch(/^\[\]$/m);
  expect(project.read('seen')).not.toMatch(/INPUT_|-token/);
});

test('no secret, plain or derived, reaches the log, the summary or the outputs', async () => {
  const steps =
    shellLocal('echo ${var.token} ${base64encode(var.token)}') +
    block('post-processor "manifest"', { custom_data: { loud: '${upper(var.token)}' } });
  const project = one(`variable "token" {}\n${oneBuild('file', { target: '${var.token}', content: 'x' }, steps)}`);
  const step = await runAction(project, { 'secret-vars': 'token=hunter2-secret' }, { env: { PACKER_LOG: '1' } });
  expect([step.exit, step.masks]).toEqual([0, expect.arrayContaining(['hunter2-secret', btoa('hunter2-secret')])]);
  expect(JSON.stringify([step.log, step.summary, step.outputs, step.annotations])).not.toMatch(/hunter2|aHVudGVy/i);
});
