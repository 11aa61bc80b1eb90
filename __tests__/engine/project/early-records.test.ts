import fs from 'node:fs';
import { expect, it } from 'vitest';
import { actionStep, memoryGitHub } from '../../support/action.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { copy, disk, step, TEMPLATES } from './templates.js';

const BUILD = ['build', '-skip-unchanged', 'packwright.hcl'];
const CHAIN = disk('base') + copy('web', 'from = image.base.files[0]');

it('the command line has the record of an image on disk when the next one starts', async () => {
  const base = `
    variable "key" {
      default   = "hunter2"
      sensitive = true
    }
    image "base" {
      template = "disk.pkr.hcl"
      vars     = { name = var.key }
    }
  `;
  const next = step('next', 'script = "cp -r state state-at-kill"', 'depends_on = [image.base]');
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': base + next });
  const run = await packwright(project, BUILD, { env: { PACKWRIGHT_STATE_DIR: 'state' } });
  expect(run.exit, run.output).toBe(0);

  const env = { PACKWRIGHT_STATE_DIR: 'state-at-kill' };
  const planned = await packwright(project, ['plan', '-only=base', 'packwright.hcl'], { env });
  expect(planned.stdout).toContain('Would skip base/file.d');
  const files = fs.readdirSync(project.path('state-at-kill/records'), { recursive: true, encoding: 'utf8' });
  const texts = files
    .filter((file) => file.endsWith('.json'))
    .map((file) => project.read(`state-at-kill/records/${file}`));
  expect(texts.map((text) => [text.includes('<sensitive>.img'), text.includes('hunter2')])).toEqual([[true, false]]);
});

it('the Action has the record of an image in the cache when the next one starts, and saves each once', async () => {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': CHAIN });
  const github = memoryGitHub();
  let savedAtStart: number | undefined;
  const write = (text: string) => {
    if (text.includes('web/file')) savedAtStart ??= github.caches.length;
  };
  await actionStep(project, { template: 'packwright.hcl', 'skip-unchanged': 'true' }, { github, runner: { write } });
  expect([savedAtStart, github.caches.length]).toEqual([1, 2]);
});

it('a record that cannot be written costs one warning, and the next image is built', async () => {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': CHAIN, 'state/records': '' });
  const { exit, output } = await packwright(project, BUILD, { env: { PACKWRIGHT_STATE_DIR: 'state' } });
  expect([exit, output.match(/Cannot keep the record of \w+/g)]).toEqual([
    0,
    ['Cannot keep the record of base', 'Cannot keep the record of web'],
  ]);
});

it('a leg passes over an upload that it cannot read, and still uses the others', async () => {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': CHAIN });
  const github = await actionStep(project, { template: 'packwright.hcl', only: 'base' });
  github.uploads.push({ id: 2, name: 'packwright-manifest-other', files: { 'packwright.json': '{"version":' } });
  const leg = await actionStep(project, { template: 'packwright.hcl', only: 'web' }, { github });
  expect([leg.json('skipped'), leg.messages]).toEqual([
    ['base/file.d'],
    [expect.stringMatching(/^warning: .*"packwright-manifest-other": it is not a record of builds/)],
  ]);
});
