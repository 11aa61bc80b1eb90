import { expect, test } from 'vitest';
import { actionStep, fileBuilds, memoryGitHub } from '../../support/action.js';
import { makeProject } from '../../support/project.js';
import { block, oneBuild } from '../../support/templates.js';

const PULL_REQUEST = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/1/merge' };

function repository() {
  const github = memoryGitHub();
  return (template: string, inputs: Record<string, string>, env = {}) =>
    actionStep(makeProject({ 'main.pkr.hcl': template }), { 'skip-unchanged': 'true', ...inputs }, { github, env });
}

test('sets its outputs, writes a table, and stores nothing', async () => {
  const run = repository();
  await run(fileBuilds(['a', 'b']), { 'upload-manifest': 'false' });
  const step = await run(fileBuilds(['a', 'b']).replace('content = "b"', 'content = "c"'), {
    command: 'validate plan',
  });
  expect([step.ok, step.caches.length, step.uploads]).toEqual([true, 2, []]);
  expect(['builds', 'skipped', 'stages'].map(step.json)).toEqual([['file.b'], ['file.a'], [['file.b']]]);
  expect(step.summary).toContain(
    [
      '| <code>file.a</code> | ⏭️ skip | unchanged |',
      '| <code>file.b</code> | 🔨 build | "content" of builder "file" changed |',
      '',
      '1 to build, 1 to skip.',
    ].join('\n'),
  );
});

test("on a pull request it compares with the base branch, and not with the pull request's own builds", async () => {
  const run = repository();
  const edited = fileBuilds(['a']).replace('content = "a"', 'content = "b"');
  await run(fileBuilds(['a']), {});
  await run(edited, {}, PULL_REQUEST);
  const skippedBy = async (template: string, command: string) =>
    (await run(template, { command }, PULL_REQUEST)).json('skipped');
  expect(await skippedBy(edited, 'plan')).toEqual([]);
  expect([await skippedBy(edited, 'build'), await skippedBy(fileBuilds(['a']), 'build')]).toEqual([
    ['file.a'],
    ['file.a'],
  ]);
});

test('says that it cannot tell where a secret is empty, also under "strict"', async () => {
  const run = repository();
  const template = block('variable "key"') + oneBuild('file', { target: 'out', content: '${var.key}' });
  await run(template, { 'secret-vars': 'key=hunter2' });
  const step = await run(template, { command: 'plan', 'secret-vars': 'key=', strict: 'true' }, PULL_REQUEST);
  expect([step.ok, step.json('builds')]).toEqual([true, ['file.a']]);
  expect(step.summary).toContain('| cannot tell whether "content" of builder "file" changed');
});

test('takes "ignore-vars" and "watch"', async () => {
  const github = memoryGitHub();
  const project = makeProject({
    'main.pkr.hcl': block('variable "id"') + oneBuild('file', { target: 'out', content: '${var.id}' }),
    notes: '1',
  });
  const inputs = { 'skip-unchanged': 'true', 'ignore-vars': 'id', watch: 'notes' };
  await actionStep(project, { ...inputs, vars: 'id=1' }, { github });
  project.write({ notes: '2' });
  const { log } = await actionStep(project, { ...inputs, vars: 'id=2', command: 'plan' }, { github });
  expect(log).toContain('Would build file.a:\n  - notes changed\n\n');
});

test('is refused beside "build"', async () => {
  const { ok, messages } = await repository()(fileBuilds(['a']), { command: 'plan build' });
  expect([ok, messages]).toEqual([false, [expect.stringContaining('has both "plan" and "build"')]]);
});
