import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { actionStep } from '../../support/action.js';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { createLibrary } from '../../../src/library/library.js';
import { copy, disk, DISK, step, STEP, TEMPLATES, two } from './templates.js';

const projectOf = (text: string, files: Files = {}) => makeProject({ ...TEMPLATES, 'packwright.hcl': text, ...files });
const orderIn = (project) => (project.exists('order') ? project.read('order').trim().split('\n') : []);
const waitFor = (file: string) => `until [ -e ${file} ]; do sleep 0.01; done`;

async function build(text: string, flags: string[] = [], files: Files = {}) {
  const project = projectOf(text, files);
  const run = await packwright(project, ['build', ...flags, 'packwright.hcl']);
  return { ...run, project, order: orderIn(project) };
}

describe('a project', () => {
  it('gives each image the result of the one that it needs, under its full name', async () => {
    const { exit, project, output } = await build(copy('app', 'from = image.base.files[0]') + disk('base'));
    expect([exit, project.read('app.img')]).toEqual([0, 'plain']);
    expect(output).toMatch(/--> base\/file\.d: .*\n--> app\/file: /);
  });

  it("leaves the template's own view of its name as it is", async () => {
    const { project } = await build(two('t', { only: ['file.one'] }));
    expect(project.read('pushed')).toBe('one\n');
  });

  it('passes values of any type, over those of var_files', async () => {
    const template = STEP.replace('{ default = "" }', '{ type = map(list(number)) }').replace(
      '${var.name}',
      '${var.name}${var.after.a[1]}',
    );
    const files = { 'step.pkr.hcl': template, 'v.pkrvars.hcl': 'name = "lost"\nscript = "touch from-file"' };
    const { order, project } = await build(
      step('x', 'after = { a = [1, 2] }', 'var_files = ["v.pkrvars.hcl"]'),
      [],
      files,
    );
    expect([order, project.exists('from-file')]).toEqual([['x2'], true]);
  });

  it('starts nothing if the last image has a mistake', async () => {
    expect(await build(step('base') + step('app', 'aftr = image.base.id'))).toMatchObject({ exit: 1, order: [] });
  });

  it('applies -only to builds, and -except to post-processors', async () => {
    const { project } = await build(two('t') + disk('other'), ['-only=t/file.two', '-except=push']);
    expect(['one.img', 'two.img', 'pushed', 'other.img'].filter(project.exists)).toEqual(['two.img']);
  });

  it('masks a secret of the project file in the output of a template', async () => {
    const secret = 'variable "s" { sensitive = true }\n';
    const { output } = await build(secret + step('a', 'script = "echo is ${upper(var.s)}"'), ['-var=s=hunter2']);
    expect(output).toContain('is <sensitive>');
    expect(output).not.toMatch(/hunter2/i);
  });

  it("keeps a relative plugin folder where it is, whatever the image's working folder", async () => {
    const text = step('a', 'script = "echo $PACKER_PLUGIN_PATH >seen"', 'working_directory = "sub"');
    const project = projectOf(text, { 'sub/.keep': '' });
    await packwright(project, ['build', 'packwright.hcl'], { env: { PACKER_PLUGIN_PATH: '.plugins' } });
    expect(project.read('sub/seen')).toBe(`${project.path('.plugins')}\n`);
  });

  it.each([
    ['step.pkr.hcl', STEP.replace('"true"', '"echo open"')],
    [
      'step.json',
      JSON.stringify({
        variables: { name: null, script: 'echo open' },
        builders: [{ type: 'null', communicator: 'none' }],
        provisioners: [{ type: 'shell-local', inline: ['{{user `script`}}', 'echo echo open'] }],
      }),
    ],
  ])('does not mask a default of %s that one image replaces by a secret', async (file, template) => {
    const images = step('a', 'script = var.s') + step('b', 'script = "echo echo open"');
    const text = `variable "s" { sensitive = true }\n${images.replaceAll('step.pkr.hcl', file)}`;
    const { output } = await build(text, ['-var=s=echo echo hunter2'], { [file]: template });
    expect(output).toMatch(/b\/null.*: echo open/);
  });

  it('says why it fails when vars stays unknown', async () => {
    const run = await build('image "a" {\n template = "step.pkr.hcl"\n vars = jsondecode(packer.iterationID)\n}');
    expect(run).toMatchObject({ exit: 1, stderr: expect.stringContaining('Unknown value for "vars"') });
  });

  it('works in the library', async () => {
    const project = projectOf(
      `variable "v" {}\n${disk('base', 'content = var.v')}${copy('app', 'from = image.base.files[0]')}`,
    );
    const options = { cwd: project.cwd, env: project.host.env, vars: { v: 'given' } };
    const { builds } = await createLibrary().build('packwright.hcl', options);
    expect(builds.map(({ name, status }) => `${name} ${status}`)).toEqual([
      'base/file.d succeeded',
      'app/file succeeded',
    ]);
    expect(project.read('app.img')).toBe('given');
  });
});

describe('scheduling', () => {
  it('does not hold an image back for one that it does not need', async () => {
    const slow = step('slow', `script = "${waitFor('done')}"`);
    const { exit } = await build(
      slow + step('base') + step('app', 'script = "touch done"', 'depends_on = [image.base]'),
    );
    expect(exit).toBe(0);
  });

  it('keeps all images under one -parallel-builds', async () => {
    const alone = 'script = "mkdir lock && sleep 0.05 && rmdir lock"';
    const { exit, order } = await build(step('a', alone) + step('b', alone) + step('c', alone), ['-parallel-builds=1']);
    expect([exit, order]).toEqual([0, ['a', 'b', 'c']]);
  });

  const FAILING =
    step('bad', 'script = "false"') +
    step('child', '', 'depends_on = [image.bad]') +
    step('grandchild', '', 'depends_on = [image.child]') +
    step('other');

  it('blocks the dependants of a failure, and no others', async () => {
    const { exit, order, output } = await build(FAILING, ['-parallel-builds=1']);
    expect([exit, order]).toEqual([1, ['bad', 'other']]);
    expect(output).toContain('grandchild/null.a: Not built, because it needs child, which did not succeed.');
  });

  it('with -fail-fast starts nothing more', async () => {
    expect(await build(FAILING, ['-parallel-builds=1', '-fail-fast'])).toMatchObject({ exit: 1, order: ['bad'] });
  });

  it.each([
    { flags: [], order: ['base', 'other'] },
    { flags: ['-fail-fast'], order: ['base'] },
  ])('fails an image whose input turns out wrong, on its line: $flags', async ({ flags, order }) => {
    const app = step('app', 'after = image.base.regions["eu"]');
    const text = disk('base') + app + step('other', '', 'depends_on = [image.base]');
    const run = await build(text, ['-parallel-builds=1', ...flags]);
    expect(run).toMatchObject({ exit: 1, order });
    expect(run.stderr).toMatch(/--> app\/null\.a: .*has no key "eu"[^]*packwright\.hcl line 8/);
  });

  it('fails an image whose template refuses the real value', async () => {
    const rule = `variable "after" {
 validation {
 condition = var.after == "x"
 error_message = "Not x."
 }
}`;
    const files = { 'step.pkr.hcl': STEP.replace('variable "after" { default = "" }', rule) };
    const run = await build(disk('base') + step('app', 'after = image.base.id'), [], files);
    expect(run).toMatchObject({ exit: 1, order: ['base'], stderr: expect.stringContaining('Not x.') });
  });

  it('on a cancel cleans up every image, and starts no dependant', async () => {
    const waiting = `script = "echo waiting; ${waitFor('never')}"`;
    const project = projectOf(step('a', waiting) + step('b', waiting) + step('c', '', 'depends_on = [image.a]'));
    const cancel = new AbortController();
    const onOutput = (output: string) => void (output.match(/: waiting$/gm)?.length === 2 && cancel.abort());
    const { exit } = await packwright(project, ['build', 'packwright.hcl'], { signal: cancel.signal, onOutput });
    expect([exit, orderIn(project).sort()]).toEqual([1, ['a', 'b']]);
    expect(fs.readdirSync(project.host.tempDir)).toEqual([]);
  });
});

describe('the Action', () => {
  const inputs = { template: 'packwright.hcl' };
  const entries = (text: string) =>
    JSON.parse(text).builds.map((entry) => [entry.custom_data?.packwright_image, entry.files[0].name]);

  it("gives one set of outputs, with paths from the step's folder, also after a skip", async () => {
    const project = projectOf(
      disk('base', '', 'working_directory = "sub"') + copy('app', 'from = image.base.files[0]'),
      { 'sub/.keep': '' },
    );
    const first = await actionStep(project, { ...inputs, 'skip-unchanged': 'true' });
    const second = await actionStep(project, { ...inputs, 'skip-unchanged': 'true' }, { github: first });
    expect(second.json('skipped')).toEqual(['base/file.d', 'app/file']);
    for (const run of [first, second]) {
      expect(run.json('artifacts')).toMatchObject({
        'base/file.d': { files: ['sub/base.img'] },
        'app/file': { files: ['app.img'] },
      });
      expect(entries(run.outputs.manifest)).toEqual([
        ['base', 'sub/base.img'],
        ['app', 'app.img'],
      ]);
    }
  });

  it("adds the other images to a manifest that one template writes, all under one run's id", async () => {
    const withManifest = DISK.replace('provisioner', 'post-processor "manifest" {}\nprovisioner');
    const project = projectOf(disk('base') + copy('app', 'from = image.base.files[0]'), {
      'disk.pkr.hcl': withManifest,
    });
    const run = await actionStep(project, { ...inputs, manifest: 'packer-manifest.json' });
    expect(run.messages).toEqual([]);
    const text = project.read('packer-manifest.json');
    const { builds, last_run_uuid } = JSON.parse(text);
    expect(entries(text)).toEqual([
      [undefined, 'base.img'],
      ['app', 'app.img'],
    ]);
    expect(builds.map((entry) => entry.packer_run_uuid)).toEqual([last_run_uuid, last_run_uuid]);
  });

  it('draws the graph, and gives each row of the summary its own artifact', async () => {
    const text =
      disk('base') +
      step('bad', 'script = "false"', 'depends_on = [image.base]') +
      copy('app', 'from = image.base.files[0]');
    const { summary } = await actionStep(projectOf(text), inputs);
    expect(summary).toContain(
      [
        'flowchart LR',
        '  n0["✅ base/file.d"]',
        '  n1["❌ bad/null.a"]',
        '  n2["✅ app/file"]',
        '  n0 --> n1',
        '  n0 --> n2',
      ].join('\n'),
    );
    expect(summary).toMatch(/app\/file<\/code> \| ✅ built \| <code>File<br>app\.img/);
  });

  it('checks a project that a glob or its folder gives', async () => {
    const project = makeProject({
      'packwright.hcl': 'image "t" { template = "images/two.pkr.hcl" }\n',
      'images/two.pkr.hcl': TEMPLATES['two.pkr.hcl'],
    });
    for (const template of ['.', '**/packwright.hcl']) {
      const run = await actionStep(project, { command: 'fmt validate', template });
      expect([run.ok, run.json('builds')]).toEqual([true, ['t/file.one', 't/file.two']]);
    }
  });
});
