import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, oneBuild } from '../../support/templates.js';

function validate(type: string, options: object) {
  const source = { image: 'base', ...(type === 'docker-tag' ? { commit: true } : { export_path: 'root.tar' }) };
  const template = oneBuild('docker', source, block(`post-processor "${type}"`, { ...options }));
  return packwright(makeProject({ 'main.pkr.hcl': template }), ['validate', '.']);
}

test.each([
  'app',
  'a/b__c/d--e.f_g',
  'localhost:5000/app',
  'Registry.Example.com/app:V1',
  '[::1]:5000/app',
  'a'.repeat(255),
])('the repository %s is taken', async (repository) => {
  expect(await validate('docker-tag', { repository })).toMatchObject({ exit: 0 });
});

test.each([
  ['docker-tag', { repository: 'ghcr.io/Octo/app' }, '"Octo" must be in lower case'],
  ['docker-tag', { repository: 'Octo/app' }, '"Octo" must be in lower case'],
  ['docker-tag', { repository: 'https://ghcr.io/app' }, 'Leave out the scheme'],
  ['docker-tag', { repository: 'ghcr.io//app' }, 'an empty part'],
  ['docker-tag', { repository: 'my app' }, '"my app" may hold only'],
  ['docker-tag', { repository: 'app-' }, '"app-" may hold only'],
  ['docker-tag', { repository: 'app@sha256:00' }, 'cannot hold a digest'],
  ['docker-tag', { repository: 'a'.repeat(64) }, "an image's id"],
  ['docker-tag', { repository: 'a'.repeat(256) }, 'longer than 255'],
  ['docker-tag', { repository: 'app:1+2' }, '"1+2" is not a Docker tag'],
  ['docker-tag', { repository: 'app:1', tags: ['2'] }, 'a tag is set separately too'],
  ['docker-tag', { repository: 'app', tag: ['feature/x'] }, '"feature/x" is not a Docker tag'],
  ['docker-import', { repository: 'App' }, '"App" must be in lower case'],
  ['docker-import', { repository: 'app', tag: '-1' }, '"-1" is not a Docker tag'],
  ['docker-import', { repository: 'app:1', tag: '2' }, 'a tag is set separately too'],
])('%s refuses %j at validation', async (type, options, said) => {
  const { exit, output } = await validate(type, options);
  expect([exit, output.replace(/\s+/g, ' ')]).toEqual([1, expect.stringContaining(said)]);
});

test('a name that only the build knows is not judged beforehand', async () => {
  expect(await validate('docker-tag', { repository: 'app/${build.ID}' })).toMatchObject({ exit: 0 });
});

test('the container example takes an owner with a capital letter', async () => {
  const example = fs.readFileSync(new URL('../../../examples/container/web.pkr.hcl', import.meta.url));
  const args = ['validate', '-var', 'repository=ghcr.io/Octo-Org/Web', '.'];
  expect(await packwright(makeProject({ 'web.pkr.hcl': example }), args)).toMatchObject({ exit: 0 });
});
