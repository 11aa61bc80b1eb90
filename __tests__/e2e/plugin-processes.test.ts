import { expect, test } from 'vitest';
import { block, oneBuild, shellLocal } from '../support/templates.js';
import { runDist, startDist } from './support/dist.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';

const NAMES = ['a', 'b', 'c', 'd'];

/** Four sources of a plugin that the test plugin imitates. */
function manySources(source: string, type: string, steps = '') {
  const requirement = `packer {
    required_plugins {
      ${type.split('-')[0]} = { source = "${source}", version = "~> 1.2" }
    }
  }
  `;
  const sources = NAMES.map((name) => block(`source "${type}" "${name}"`, { image: name })).join('');
  const build = block('build', { sources: NAMES.map((name) => `source.${type}.${name}`) }, steps);
  const project = pluginProject({ 'main.pkr.hcl': requirement + sources + build }, {}, source);
  return { project, starts: () => project.trace().filter((line) => line.startsWith('start')).length };
}

test.each([
  { name: 'one process of an official plugin', source: 'github.com/hashicorp/amazon', type: 'amazon-ebs', count: 1 },
  { name: 'a process each of any other plugin', source: 'github.com/example/cloud', type: 'cloud', count: 4 },
])('validate checks the sources with $name', async ({ source, type, count }) => {
  const { project, starts } = manySources(source, type);
  const { exit, output } = await runDist(project, ['validate', '.']);
  expect(exit, output).toBe(0);
  expect([starts(), project.alive()]).toEqual([count, []]);
});

test('the process that checked the sources builds none of them', async () => {
  const { project, starts } = manySources('github.com/hashicorp/amazon', 'amazon-ebs', shellLocal('true'));
  const { exit, output } = await runDist(project, ['build', '-only=*.a,*.b', '.']);
  expect(exit, output).toBe(0);
  expect([starts(), project.alive()]).toEqual([3, []]);
});

test('a builder that says more than the log takes is cancelled, and cleans up', async () => {
  const template = REQUIREMENT + oneBuild('sample', { machine: 'machine', trouble: 'chatter' });
  const project = pluginProject({ 'main.pkr.hcl': template }, { PACKER_LOG: '1' });
  const { child, printed, finished } = startDist('cli', project, ['build', '.']);
  await printed('word word');
  child.stdout.pause();
  await expect.poll(() => child.stdout.readableLength, { timeout: 30_000 }).toBeGreaterThan(10_000);
  child.kill('SIGINT');
  await expect.poll(() => project.exists('machine'), { timeout: 30_000 }).toBe(false);
  child.stdout.resume();
  expect((await finished).exit).toBe(1);
});
