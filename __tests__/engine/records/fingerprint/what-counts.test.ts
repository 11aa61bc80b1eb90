import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { packwright } from '../../../support/cli.js';
import type { Files } from '../../../support/project.js';
import { skippingProject } from '../../../support/skipping.js';
import { block, oneBuild, shellLocal } from '../../../support/templates.js';

type Project = ReturnType<typeof skippingProject>;

const content = (text: string, steps = '') => oneBuild('file', { target: 'out' }, steps, `  content = "${text}"`);
const main = (text: string) => ({ 'main.pkr.hcl': text });
const legacy = (variables: object, text: string, more = {}) => ({
  't.json': JSON.stringify({ variables, builders: [{ type: 'file', target: 'out', content: text }], ...more }),
});

describe('an uploaded folder', () => {
  const COMMIT = 'a'.repeat(40);
  const remote = (token: string) => `url = https://ci:${token}@example.com/app\n\textraheader = ${token}\n`;

  async function builtProject() {
    const upload = block('provisioner "file"', { source: 'app', destination: '/app' });
    // The upload fails, since this builder has no guest. The record is made all the same.
    const project = skippingProject({
      ...main(content('x', upload.replace('{\n', '{\n  continue_on_error = true\n'))),
      'app/a': 'same',
      'app/b': 'same',
      'app/.git/HEAD': 'ref: refs/heads/main\n',
      'app/.git/refs/heads/main': `${COMMIT}\n`,
      'app/.git/config': remote('first'),
      outside: '1',
    });
    fs.symlinkSync('a', project.path('app/link'));
    fs.symlinkSync('../outside', project.path('app/out'));
    fs.symlinkSync('nowhere', project.path('app/dangling'));
    fs.symlinkSync('.', project.path('app/loop'));
    await project.build();
    return project;
  }
  const write = (files: Files) => (project: Project) => project.write(files);
  const relink = (link: string, target: string) => (project: Project) => {
    fs.rmSync(project.path(link));
    fs.symlinkSync(target, project.path(link));
  };

  it.each<{ edit: string; change: (project: Project) => void; reasons: string[] }>([
    { edit: 'new bytes', change: write({ 'app/b': 'other' }), reasons: ['app/b changed'] },
    { edit: "a file's mode", change: (p) => fs.chmodSync(p.path('app/b'), 0o400), reasons: ['app/b changed'] },
    {
      edit: "a folder's mode",
      change: (p) => fs.chmodSync(p.path('app'), 0o711),
      reasons: ['app changed', 'app/loop changed'],
    },
    { edit: 'an empty folder', change: (p) => fs.mkdirSync(p.path('app/logs')), reasons: ['app/logs is new'] },
    {
      edit: 'another name',
      change: (p) => fs.renameSync(p.path('app/b'), p.path('app/c')),
      reasons: ['app/c is new', 'app/b is gone'],
    },
    { edit: 'a link to equal bytes', change: relink('app/link', 'b'), reasons: ['app/link changed'] },
    { edit: 'a link in place of a file', change: relink('app/b', 'a'), reasons: ['app/b changed'] },
    { edit: 'a link that leads nowhere', change: relink('app/dangling', 'gone'), reasons: ['app/dangling changed'] },
    { edit: 'what a link leads to', change: write({ outside: '2' }), reasons: ['app/out changed'] },
    { edit: 'a commit', change: write({ 'app/.git/refs/heads/main': 'b'.repeat(40) }), reasons: ['app/.git changed'] },
    { edit: 'a Git setting', change: write({ 'app/.git/config': 'bare = true' }), reasons: ['app/.git changed'] },
    { edit: 'a Git file', change: write({ 'app/.git/description': 'x' }), reasons: ['app/.git/description is new'] },
    { edit: 'a time', change: (p) => fs.utimesSync(p.path('app/a'), 1, 1), reasons: [] },
    {
      edit: 'another clone of the commit',
      change(project) {
        fs.rmSync(project.path('app/.git/refs'), { recursive: true });
        const packed = `${COMMIT} refs/heads/main\n`;
        project.write({ 'app/.git/packed-refs': packed, 'app/.git/index': 'x', 'app/.git/config': remote('other') });
      },
      reasons: [],
    },
  ])('$edit gives $reasons', async ({ change, reasons }) => {
    const project = await builtProject();
    change(project);
    expect(await project.reasons()).toEqual(reasons);
  });
});

describe('another checkout folder', () => {
  const script = (file: string) =>
    block('provisioner "shell-local"', { script: file, execute_command: ['sh', '{{.Script}}'] });
  const viaTemplateDir = { provisioners: [{ type: 'shell-local', inline: ['ls {{template_dir}}/s.sh {{pwd}}'] }] };

  it.each([
    { name: 'path.cwd', files: main(content('cd ${path.cwd} && make')), from: 'inside' },
    { name: 'abspath above the template', files: main(content('${abspath("../shared")}')), from: 'inside', git: true },
    {
      name: 'abspath above the template, with no Git',
      files: main(content('${abspath("../shared")}')),
      from: 'inside',
    },
    { name: 'a relative path.root', files: main(content('x', script('${path.root}/s.sh'))), from: 'outside' },
    { name: 'template_dir', files: legacy({}, 'x', viaTemplateDir), from: 'inside', file: 't.json' },
  ])('gives the same fingerprint with $name', async ({ files, from, git, file = '' }) => {
    const project = skippingProject({});
    const run = async (checkout: string) => {
      const entries = Object.entries({ ...files, 's.sh': '' });
      project.write(Object.fromEntries(entries.map(([name, text]) => [`${checkout}/image/${name}`, text])));
      if (git) project.write({ [`${checkout}/.git/HEAD`]: '' });
      const cwd = from === 'inside' ? project.path(`${checkout}/image`) : project.cwd;
      const template = path.relative(cwd, project.path(`${checkout}/image/${file}`)) || '.';
      const { stdout } = await packwright({ ...project, host: { ...project.host, cwd } }, [
        'build',
        '-skip-unchanged',
        template,
      ]);
      return stdout.split(' ')[0];
    };
    expect([await run('one'), await run('deeper/two')]).toEqual(['Building', 'Skipping']);
  });

  it('still tells apart two folders of one repository', async () => {
    const text = content('${abspath(path.root)}');
    const project = skippingProject({ '.git/HEAD': '', 'a/main.pkr.hcl': text, 'b/main.pkr.hcl': text }, 'a');
    await project.build();
    expect((await packwright(project, ['plan', 'b'])).stdout).toContain('Would build');
  });
});

describe('an ignored variable', () => {
  const variables = (options = {}, more = '') =>
    block('variable "id"', options, more) + block('variable "size"', { default: '1' });
  const isVersion =
    'validation {\n condition = var.id != "" && length(var.id) < 9\n error_message = "It is too long."\n}';

  it.each([
    { name: 'beside another in one text', files: main(variables() + content('${var.id} ${var.size}')) },
    { name: 'with a validation', files: main(variables({}, isVersion) + content('${var.id} ${var.size}')) },
    { name: 'taken apart', files: main(variables() + content('${split(".", var.id)[1]} ${var.size}')) },
    { name: 'as a number', files: main(variables({ default: 0 }) + content('${var.id + 1} ${var.size}')) },
    {
      name: 'in the name of a file',
      files: main(variables() + oneBuild('file', { source: '${var.id}', target: 'o${var.size}' })),
    },
    {
      name: 'by way of another legacy variable',
      files: legacy({ id: null, size: '1', tag: '{{user `id`}} {{user `size`}}' }, '{{user `tag`}}'),
      template: 't.json',
    },
  ])('forces no rebuild $name, and hides no other', async ({ files, template }) => {
    const project = skippingProject({ ...files, '1.2': 'same', '3.4': 'same' }, template);
    await project.build('-ignore-var=id', '-var=id=1.2');
    expect(await project.reasons('-ignore-var=id', '-var=id=3.4')).toEqual([]);
    expect(await project.reasons('-ignore-var=id', '-var=id=1.2', '-var=size=2')).toEqual([
      expect.stringMatching(/ of builder "file" changed$/),
    ]);
  });

  it('is a blind spot if the template needs its real value', async () => {
    const project = skippingProject(main(variables() + content('${{ a = "x" }[var.id]}')));
    await project.build('-ignore-var=id', '-var=id=a');
    expect(await project.reasons('-ignore-var=id', '-var=id=a')).toEqual([
      expect.stringContaining('an ignored variable'),
    ]);
  });

  it('is reported if it does not exist', async () => {
    const project = skippingProject(main(variables({ default: '' }) + content('x')));
    expect((await project.build('-ignore-var=sise')).stderr).toContain(
      'declares no such variable. Did you mean "size"?',
    );
    expect(await project.plan('-ignore-var=sise', '-strict')).toMatchObject({ ok: false });
  });
});

describe('watched files', () => {
  const files = { ...main(content('x', shellLocal('true'))), 'src/a.py': '', 'src/deep/.b.py': '', 'src/c.md': '' };

  it.each([
    { watch: ['src'], edit: 'src/deep/.b.py', reasons: ['src/deep/.b.py changed'] },
    { watch: ['./src/**/*.py'], edit: 'src/deep/.b.py', reasons: ['src/deep/.b.py changed'] },
    { watch: ['s*'], edit: 'src/new', reasons: ['src/new is new'] },
    { watch: ['src/*.py'], edit: 'src/deep/.b.py', reasons: [] },
    { watch: ['src', '!**/*.md'], edit: 'src/c.md', reasons: [] },
  ])('$watch with an edit of $edit gives $reasons', async ({ watch, edit, reasons }) => {
    const project = skippingProject(files);
    const flags = watch.map((glob) => `-watch=${glob}`);
    await project.build(...flags);
    project.write({ [edit]: 'edited' });
    expect(await project.reasons(...flags)).toEqual(reasons);
  });

  it('count by name too', async () => {
    const project = skippingProject(files);
    await project.build('-watch=src/*.py');
    fs.renameSync(project.path('src/a.py'), project.path('src/b.py'));
    expect(await project.reasons('-watch=src/*.py')).toEqual(['src/b.py is new', 'src/a.py is gone']);
  });

  it('name at most twenty changes', async () => {
    const project = skippingProject(files);
    await project.build('-watch=src');
    project.write(Object.fromEntries(Array.from({ length: 21 }, (_, index) => [`src/${index}`, ''])));
    const reasons = await project.reasons('-watch=src');
    expect([reasons.length, reasons.at(-1)]).toEqual([20, '2 more things changed']);
  });

  it('a glob that matches nothing is a warning, and nothing is skipped for it', async () => {
    const project = skippingProject(files);
    await project.build('-watch=scr/*');
    expect(await project.build('-watch=scr/*')).toMatchObject({
      skipped: false,
      stderr: expect.stringContaining('"scr/*" matches no file'),
    });
  });
});

it('a legacy variable counts where a file uses it', async () => {
  const project = skippingProject({ ...legacy({ port: '1' }, 'x'), 'config.tpl': 'port {{ user `port` }}' }, 't.json');
  project.write({ 't.json': project.read('t.json').replace('"content":"x"', '"source":"config.tpl"') });
  await project.build();
  expect(await project.reasons('-var=port=2')).toEqual(['config.tpl changed']);
});
