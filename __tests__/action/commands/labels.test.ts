import fs from 'node:fs';
import { expect, test } from 'vitest';
import { actionStep, memoryGitHub } from '../../support/action.js';
import { makeProject } from '../../support/project.js';
import { block, oneBuild, shellLocal } from '../../support/templates.js';

const TEMPLATE =
  block('variable "exit"', { default: 0 }) +
  oneBuild('file', { target: 'out', content: 'x' }, shellLocal('exit ${var.exit}'));

function matrix() {
  const github = memoryGitHub();
  const job = (inputs: Record<string, string>, env = {}) =>
    actionStep(makeProject({ 'main.pkr.hcl': TEMPLATE }), inputs, { github, env });
  return { github, job, collect: () => job({ command: 'collect' }) };
}
const rows = (summary: string) =>
  [...summary.matchAll(/^\| <code>(.*?)<\/code> \| \S+ (\w+)/gm)].map((row) => row.slice(1));

test('a label shows in the artifact name and the summary, and keeps the legs apart in "collect"', async () => {
  const { job, collect } = matrix();
  const leg = await job({ label: 'arm 64' });
  expect(leg.summary).toContain('### Packwright: build <code>arm 64</code>');
  expect([leg.uploads[0].name, leg.json('builds')]).toEqual([
    expect.stringMatching(/^packwright-manifest-arm-64-file\.a-\w{8}$/),
    ['file.a'],
  ]);
  await job({ label: 'x86' });
  const all = await collect();
  expect([Object.keys(all.json('artifacts')), all.messages]).toEqual([['arm 64/file.a', 'x86/file.a'], []]);
});

test('each label has its own records', async () => {
  const { job } = matrix();
  const skippedWith = async (label: string) => (await job({ label, 'skip-unchanged': 'true' })).json('skipped');
  expect([await skippedWith('arm'), await skippedWith('x86'), await skippedWith('arm')]).toEqual([[], [], ['file.a']]);
});

test('a leg that failed shows in "collect", also if it started no build', async () => {
  const { job, collect } = matrix();
  await job({ label: 'good' });
  await job({ label: 'bad', vars: 'exit=1' });
  await job({ label: 'invalid', vars: 'exit=text' });
  const { ok, summary, messages, json } = await collect();
  expect(rows(summary)).toEqual([
    ['bad/file.a', 'failed'],
    ['invalid/template .', 'failed'],
    ['good/file.a', 'built'],
  ]);
  expect([ok, json('builds'), messages[0]]).toEqual([
    true,
    ['good/file.a'],
    'warning: bad/file.a failed in its job, and made no image.',
  ]);
});

test('"collect" fails if every leg did, until a leg is run again and succeeds', async () => {
  const { github, collect } = matrix();
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { target: 'out', content: 'x' }, shellLocal('test -e ok')),
  });
  await actionStep(project, { 'artifact-name': 'packwright-manifest-mine' }, { github });
  expect(await collect()).toMatchObject({ ok: false, summary: expect.stringContaining('❌ failed') });
  project.write({ ok: '' });
  await actionStep(
    project,
    { 'artifact-name': 'packwright-manifest-mine' },
    { github, env: { GITHUB_RUN_ATTEMPT: '2' } },
  );
  expect([rows((await collect()).summary), github.uploads[1].name]).toEqual([
    [['file.a', 'built']],
    'packwright-manifest-mine',
  ]);
});

test("an older release's upload is collected beside the others", async () => {
  const { github, job, collect } = matrix();
  const old = fs.readFileSync(new URL('../../stored-formats/fixtures/record-1.json', import.meta.url), 'utf8');
  github.uploads.push({ id: 1, name: 'packwright-manifest-file.a-2e163d21', files: { 'packwright.json': old } });
  await job({ label: 'new' });
  expect((await collect()).json('builds')).toEqual(['file.a', 'new/file.a']);
});
