// QEMU is left out here: the builder has the real options and checks, and its whole run is to write a disk.
import fs from 'node:fs';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { qemu } from '../../../src/components/qemu/catalog.js';
import { qemuInputs } from '../../../src/components/qemu/inputs.js';
import { qemuChecks, qemuSchema } from '../../../src/components/qemu/options.js';
import { fileArtifact } from '../../../src/sdk/artifact.js';
import { defineBuilder } from '../../../src/sdk/define.js';
import { packwright } from '../../support/cli.js';
import { skippingProject } from '../../support/skipping.js';
import { block, oneBuild } from '../../support/templates.js';

let ran: string[];

beforeEach(() => {
  ran = [];
  const builder = defineBuilder({
    summary: '',
    schema: qemuSchema,
    checks: qemuChecks,
    inputs: qemuInputs,
    yields: () => undefined,
    run({ output_directory: folder }, { host, build }) {
      ran.push(`${folder}${build.force ? ' forced' : ''}`);
      fs.mkdirSync(`${host.cwd}/${folder}`, { recursive: true });
      fs.writeFileSync(`${host.cwd}/${folder}/disk`, 'disk');
      return Promise.resolve(
        fileArtifact(host, { builderId: 't', id: 'VM', description: '', files: [`${folder}/disk`] }),
      );
    },
  });
  const spy = vi.spyOn(qemu.components.builder!, 'qemu').mockResolvedValue(builder);
  onTestFinished(() => spy.mockRestore());
});

const template = (folder: string, options = {}) =>
  oneBuild('qemu', {
    iso_url: 'iso',
    iso_checksum: 'none',
    communicator: 'none',
    output_directory: folder,
    ...options,
  });

describe('a template whose output folder is still there', () => {
  async function built() {
    const project = skippingProject({ 'main.pkr.hcl': template('out'), iso: '' });
    await project.build();
    return project;
  }

  test('is skipped if it is unchanged, without a word about the folder', async () => {
    const project = await built();
    const { skipped, output } = await project.build();
    expect([skipped, ran, output]).toEqual([true, ['out'], expect.not.stringContaining('exists already')]);
    expect(await project.plan()).toMatchObject({ builds: [{ action: 'skip' }], diagnostics: [] });
  });

  test('is refused if it has changed, and `plan` warns of that', async () => {
    const project = await built();
    project.write({ 'main.pkr.hcl': template('out', { memory: 64 }) });
    const { exit, output } = await packwright(project, ['build', '-skip-unchanged', '.']);
    expect([exit, ran, output]).toEqual([1, ['out'], expect.stringMatching(/main.pkr.hcl.*"out" exists already/s)]);
    expect(await project.plan()).toMatchObject({
      ok: true,
      builds: [{ action: 'build', reasons: [expect.stringContaining('memory')] }],
      diagnostics: [{ severity: 'warning', detail: expect.stringContaining('"out" exists already') }],
    });
  });

  test('is not skipped if the folder now holds the disk of other inputs', async () => {
    const project = await built();
    project.write({ 'main.pkr.hcl': template('out', { memory: 64 }) });
    await project.build('-force');
    project.write({ 'main.pkr.hcl': template('out') });
    const { exit, output } = await packwright(project, ['build', '-skip-unchanged', '.']);
    expect([exit, output]).toEqual([1, expect.stringContaining('"out" exists already')]);
  });

  test('is refused without skipping, and its other mistakes are errors as ever', async () => {
    const project = await built();
    expect((await packwright(project, ['build', '.'])).stderr).toContain('"out" exists already');
    project.write({ 'main.pkr.hcl': template('out', { cpus: -1 }) });
    expect((await project.plan()).ok).toBe(false);
  });
});

describe('a project whose output folders are still there', () => {
  const image = (name: string, lines = '') => block(`image "${name}"`, { template: `${name}.pkr.hcl` }, lines);
  async function built() {
    const project = skippingProject(
      {
        'packwright.hcl': image('lone') + image('base') + image('app', 'vars = { from = image.base.files[0] }\n'),
        'lone.pkr.hcl': template('lone'),
        'base.pkr.hcl': template('base'),
        'app.pkr.hcl': `variable "from" {}\n${template('app', { iso_url: '${var.from}' })}`,
        iso: '',
      },
      'packwright.hcl',
    );
    await project.build();
    ran = [];
    const change = (name: string) =>
      project.write({
        [`${name}.pkr.hcl`]: project.read(`${name}.pkr.hcl`).replace('iso_url', 'memory = 64\niso_url'),
      });
    return { ...project, change, remove: (name: string) => fs.rmSync(project.path(name), { recursive: true }) };
  }

  test('builds a changed image on the disk of its unchanged base', async () => {
    const project = await built();
    project.change('app');
    project.remove('app');
    await project.build();
    expect(ran).toEqual(['app']);
  });

  test.each([
    { changed: ['base'], inTheWay: 'app' },
    { changed: ['base', 'app'], inTheWay: 'app' },
    { changed: ['base', 'lone'], removed: 'app', inTheWay: 'lone' },
  ])('starts nothing if the folder of $inTheWay is in the way', async ({ changed, removed, inTheWay }) => {
    const project = await built();
    for (const name of changed) project.change(name);
    for (const name of ['base', removed ?? []].flat()) project.remove(name);
    const { exit, stderr } = await packwright(project, ['build', '-skip-unchanged', 'packwright.hcl']);
    expect([exit, ran, stderr.match(/"\w+" exists already/g)]).toEqual([1, [], [`"${inTheWay}" exists already`]]);
    const { ok, diagnostics } = await project.plan();
    expect([ok, diagnostics]).toMatchObject([true, [{ detail: expect.stringContaining(`"${inTheWay}" exists`) }]]);
  });
});
