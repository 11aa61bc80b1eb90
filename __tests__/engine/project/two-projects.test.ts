import { expect, test } from 'vitest';
import { actionStep, memoryGitHub } from '../../support/action.js';
import { makeProject } from '../../support/project.js';
import { copy, disk, TEMPLATES } from './templates.js';

function projectIn(folder: string) {
  const images = disk('base', `content = "${folder}"`) + copy('web', 'from = image.base.files[0]');
  const files = { ...TEMPLATES, 'packwright.hcl': images };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

test('a leg keeps its unchanged base, although another project has uploaded a build of that name', async () => {
  const repository = makeProject({ ...projectIn('one'), ...projectIn('two') });
  const github = memoryGitHub();
  const job = (folder: string, more = {}) =>
    actionStep(repository, { template: `${folder}/packwright.hcl`, 'skip-unchanged': 'true', ...more }, { github });
  await job('two', { 'upload-manifest': 'false' });
  await job('one');
  const leg = await job('two', { only: 'web' });
  expect([leg.ok, repository.read('two/order')]).toEqual([true, 'base\nweb\n']);
});
