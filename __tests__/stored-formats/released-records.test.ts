import fs from 'node:fs';
import { expect, test } from 'vitest';
import { decodeRecords } from '../../src/engine/records/build-record.js';
import { actionStep, memoryGitHub } from '../support/action.js';
import { makeProject, type Files } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';

const stored = (name: string) => fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const SCRIPTED = { 'main.pkr.hcl': stored('record-1.pkr.hcl'), 'setup.sh': 'true\n' };

/** Runs a step on a cache that holds only this record. */
async function stepWith(key: string, record: string, files: Files, inputs = {}) {
  const github = memoryGitHub();
  github.caches.push({ key, path: '.packwright-cache-build', files: { 'packwright.json': record } });
  const project = makeProject(files);
  for (const name of Object.keys(files)) fs.chmodSync(project.path(name), 0o644);
  return actionStep(project, { command: 'plan', ...inputs }, { github });
}

const [first] = decodeRecords(stored('record-1.json')).builds;
const KEY_1 = `packwright-build-v1-${first.fingerprint}-${first.builtAt}`;

test.each([
  { name: 'stands for a build that it saw in full', skipped: ['file.a'] },
  { name: 'does not after an edit', files: { 'setup.sh': 'false\n' } },
  { name: 'does not if files are watched', inputs: { watch: 'setup.sh' } },
  { name: 'does not past "max-age"', inputs: { 'max-age': '0' } },
])('a cache entry of version 1 $name', async ({ files, inputs, skipped = [] }) => {
  const step = await stepWith(KEY_1, stored('record-1.json'), { ...SCRIPTED, ...files }, inputs);
  expect(step.json('skipped')).toEqual(skipped);
});

test('no entry of version 1 is looked for if the build takes in a file, whose mode that version did not see', async () => {
  const keysAskedFor = async (template: string) => {
    const keys: string[] = [];
    const restore = (_paths: unknown, key: string) => Promise.resolve(void keys.push(key.slice(0, 19)));
    const github = { ...memoryGitHub(), cacheFor: () => ({ restore, save: () => Promise.resolve() }) };
    await actionStep(makeProject({ 'main.pkr.hcl': template, key: '' }), { command: 'plan' }, { github });
    return keys;
  };
  const building = (steps: string) => oneBuild('file', { target: 'out', content: 'x' }, steps);
  const upload = block('provisioner "file"', { source: 'key', destination: '/key' });
  expect(await keysAskedFor(building(''))).toContain('packwright-build-v1');
  expect(await keysAskedFor(building(upload))).not.toContain('packwright-build-v1');
});

test('a cache entry of version 2 stands for its build, and names what changed', async () => {
  const [{ fingerprint, builtAt }] = decodeRecords(stored('record-2.json')).builds;
  const key = `packwright-build-v2-5f9465ff4c5805cf-branch-${fingerprint}-${builtAt}`;
  expect((await stepWith(key, stored('record-2.json'), SCRIPTED)).json('skipped')).toEqual(['file.a']);
  const edited = await stepWith(key, stored('record-2.json'), { ...SCRIPTED, 'setup.sh': 'false\n' });
  expect(edited.log).toContain('Would build file.a:\n  - setup.sh changed\n\n');
});
