import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runPost } from '../../../src/action/post.js';
import { actionStep, jobEnv, memoryGitHub, memoryRunner, newWatchdog, type GitHub } from '../../support/action.js';
import { makeProject, type Project } from '../../support/project.js';
import { block, shellLocal } from '../../support/templates.js';

const NAMES = ['good', 'bad', 'slow'];
/** The last build copies the list of unfinished builds, as a kill at that moment would leave it. */
const TEMPLATE =
  block('variable "key"', { default: '' }) +
  NAMES.map((name) => block(`source "null" "${name}"`, { communicator: 'none' })).join('') +
  block(
    'build',
    { sources: NAMES.map((name) => `source.null.${name}`) },
    shellLocal(
      'case $PACKER_BUILD_NAME in bad) exit 1 ;; slow) mkdir ../at-kill; cp ../tmp/*unfinished* ../at-kill || true ;; esac',
    ),
  );

async function post(project: Project, state: Map<string, string>, github: GitHub) {
  const saved = [...state].filter(([name]) => name !== 'main').map(([name, value]) => [`STATE_${name}`, value]);
  const { runner } = memoryRunner({ ...jobEnv(project), ...Object.fromEntries(saved) });
  expect(await runPost(newWatchdog(), runner, undefined, github.artifacts)).toBe(0);
}

/** Runs a step, and then `post` as it would run had the step been killed during its last build. */
async function killedLeg(github: GitHub, inputs = {}) {
  const project = makeProject({ 'main.pkr.hcl': TEMPLATE });
  const { state } = await actionStep(project, { 'parallel-builds': '1', ...inputs });
  for (const name of fs.readdirSync(project.path('../at-kill'))) {
    fs.renameSync(project.path(`../at-kill/${name}`), path.join(project.host.tempDir, name));
  }
  await post(project, state, github);
}

const collect = (github: GitHub) => actionStep(makeProject(), { command: 'collect' }, { github });

test('"collect" shows the builds that a killed leg did not finish, until the leg is run again', async () => {
  const github = memoryGitHub();
  await killedLeg(github, { label: 'arm' });
  expect((await collect(github)).messages.slice(0, -1)).toEqual([
    'warning: arm/null.bad failed in its job, and made no image.',
    'warning: arm/null.slow was cancelled in its job, and made no image.',
  ]);

  const mended = makeProject({ 'main.pkr.hcl': TEMPLATE.replace('exit 1', 'true') });
  await actionStep(mended, { label: 'arm' }, { github, env: { GITHUB_RUN_ATTEMPT: '2' } });
  expect((await collect(github)).messages).toEqual([]);
});

test('a killed leg uploads no secret', async () => {
  const github = memoryGitHub();
  await killedLeg(github, { label: 'for-hunter2', 'secret-vars': 'key=hunter2' });
  const uploaded = JSON.stringify(github.uploads);
  expect([uploaded.includes('for-<sensitive>'), uploaded.includes('hunter2')]).toEqual([true, false]);
});

test('a killed leg uploads nothing if "upload-manifest" is false', async () => {
  const github = memoryGitHub();
  await killedLeg(github, { 'upload-manifest': 'false' });
  expect(github.uploads).toEqual([]);
});

test('"post" adds nothing to the upload of a step that ended by itself', async () => {
  const project = makeProject({ 'main.pkr.hcl': TEMPLATE });
  const step = await actionStep(project, { 'parallel-builds': '1' });
  await post(project, step.state, step);
  expect(step.uploads).toHaveLength(1);
});
