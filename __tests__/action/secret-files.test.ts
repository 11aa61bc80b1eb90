import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { runPost } from '../../src/action/post.js';
import { actionStep, jobEnv, memoryGitHub, memoryRunner, newWatchdog } from '../support/action.js';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, shellLocal } from '../support/templates.js';

const KEY = ' first-Zq7-line\r\nsecond-Zq8-line\n\n';
const INPUT = { 'secret-files': 'key_file=DEPLOY_KEY' };
const projectWith = (...commands: string[]) =>
  makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal(...commands), block('variable "key_file"')) });

it('gives the exact text in a private file, shows it nowhere, and post removes it', async () => {
  const project = projectWith(
    'printf %s ${var.key_file} >path',
    'cat ${var.key_file}',
    'echo ${base64encode(file(var.key_file))}',
    'env >environment',
  );
  const step = await actionStep(project, INPUT, { env: { DEPLOY_KEY: KEY } });
  const file = project.read('path');
  const modes = [file, path.dirname(file)].map((each) => fs.statSync(each).mode & 0o777);
  expect([step.ok, project.read(file), modes], step.log).toEqual([true, KEY, [0o600, 0o700]]);
  expect(file.startsWith(project.host.tempDir)).toBe(true);
  expect(step.masks).toEqual(expect.arrayContaining(['first-Zq7-line', 'second-Zq8-line']));
  const published = JSON.stringify([step.log, step.summary, step.outputs, step.uploads, project.read('environment')]);
  expect(published).not.toMatch(/Zq7|Zq8|DEPLOY_KEY/);
  expect(published).not.toContain(Buffer.from(KEY).toString('base64'));

  const { runner } = memoryRunner({ ...jobEnv(project), STATE_secret_files: step.state.get('secret_files') });
  expect([await runPost(newWatchdog(), runner), fs.existsSync(path.dirname(file))]).toEqual([0, false]);
});

it.each<Record<string, string>>([{}, { DEPLOY_KEY: '' }])(
  'with %j it acts as an empty secret-vars does',
  async (env) => {
    for (const command of ['validate', 'build']) {
      const step = await actionStep(projectWith('true'), { ...INPUT, command }, { env });
      const peer = await actionStep(projectWith('true'), { 'secret-vars': 'key_file=', command });
      expect([step.ok, step.messages.length]).toEqual([true, 1]);
      expect(step.messages).toEqual(peer.messages.map((text) => text.replace('secret-vars', 'secret-files')));
    }
  },
);

it('lets skip-unchanged skip until the secret changes, unless its variable is ignored', async () => {
  const github = memoryGitHub();
  const isSkipped = async (DEPLOY_KEY: string, more = {}) => {
    const inputs = { ...INPUT, 'skip-unchanged': 'true', 'max-age': '1d', ...more };
    // Each run has a checkout and a temporary folder of its own, as on another runner.
    const step = await actionStep(projectWith('true'), inputs, { github, env: { DEPLOY_KEY } });
    return step.json('skipped').length === 1;
  };
  // It has the same lines and blanks, so the two are alike once they are masked.
  const rotated = KEY.replace('Zq8', 'Zq9');
  expect([await isSkipped(KEY), await isSkipped(KEY), await isSkipped(rotated)]).toEqual([false, true, false]);
  const ignored = { 'ignore-vars': 'key_file' };
  expect([await isSkipped(KEY, ignored), await isSkipped('third-key', ignored)]).toEqual([false, true]);
});

it('writes nothing through a link that has the name of its folder', async () => {
  const project = projectWith('true');
  fs.symlinkSync(project.cwd, path.join(project.host.tempDir, 'packwright-secret-files'));
  const step = await actionStep(project, INPUT, { env: { DEPLOY_KEY: KEY } });
  expect([step.ok, project.exists('key_file'), step.messages]).toEqual([
    false,
    false,
    [expect.stringMatching(/^error: Cannot write the secret file for "key_file" .* such as a link/)],
  ]);
});

it.each([
  {
    name: 'the secret in place of a name',
    inputs: { 'secret-files': 'key_file=-Zq7\nZq8' },
    says: 'expected variable=',
  },
  { name: 'a path as the variable', inputs: { 'secret-files': '../Zq7=KEY' }, says: 'expected variable=' },
  { name: 'a variable that vars sets', inputs: { ...INPUT, vars: 'key_file=a' }, says: '"vars" or "secret-vars" sets' },
])('refuses $name', async ({ inputs, says }) => {
  const step = await actionStep(projectWith('true'), inputs);
  expect([step.ok, step.messages]).toEqual([false, [expect.stringContaining(`wrong on line 1: ${says}`)]]);
  expect(step.log).not.toMatch(/Zq/);
});
