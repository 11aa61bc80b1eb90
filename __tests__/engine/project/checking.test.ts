import { describe, expect, it } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { copy, disk, step, STEP, TEMPLATES, two } from './templates.js';

async function report(command: string, text: string, flags: string[] = [], files: Files = {}) {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': text, ...files });
  const { stdout } = await packwright(project, [command, '-json', ...flags, 'packwright.hcl']);
  return JSON.parse(stdout);
}
const problem = (file: string, line: number, detail: string) => ({
  location: { file, start: { line } },
  detail: expect.stringContaining(detail),
});

describe('validate', () => {
  it('takes the results of other images as unknown values, in both formats', async () => {
    const merged =
      'image "m" {\n template = "step.pkr.hcl"\n vars = merge({ name = "m" }, { after = image.app.id })\n}';
    const result = await report('validate', disk('base') + copy('app', 'from = image.base.files[0]') + merged);
    expect(result).toMatchObject({ ok: true, diagnostics: [], builds: ['base/file.d', 'app/file', 'm/null.a'] });
  });

  it.each([
    ['a variable that the template lacks', step('a', 'aftr = 1'), 3, 'Did you mean "after"?'],
    [
      'a misspelt name beside an unknown value',
      disk('b') + 'image "a" {\n template = "step.pkr.hcl"\n vars = merge({ aftr = 1 }, { name = image.b.id })\n}',
      8,
      'Did you mean "after"?',
    ],
    ['a value of the wrong type', step('a', 'after = [1]'), 3, 'does not fit'],
    ['a missing template', 'image "a" {\n template = "stpe.pkr.hcl"\n}', 2, 'Did you mean "step.pkr.hcl"?'],
    ['a folder with no template', 'image "a" {\n template = "empty"\n}', 1, 'holds no file'],
    ['a project as a template', 'image "a" {\n template = "packwright.hcl"\n}', 2, 'cannot hold another'],
    ['a missing var-file', step('a', '', 'var_files = ["no/v.json"]'), 4, 'does not exist'],
    ['a missing working folder', step('a', '', 'working_directory = "none"'), 4, 'does not exist'],
    ['a file as working folder', step('a', '', 'working_directory = "copy.json"'), 4, 'not a folder'],
    ['an "only" that leaves nothing', step('a', '', 'only = ["x"]'), 4, 'The builds are: null.a'],
  ])("puts %s on the project file's line", async (_name, text, line, detail) => {
    const result = await report('validate', text, [], { 'empty/file': '' });
    expect(result).toMatchObject({ ok: false, diagnostics: [problem('packwright.hcl', line, detail)] });
  });

  it("reports a shared template's mistake once, by its path from the user's folder", async () => {
    const text = `image "a" {
      for_each          = ["1", "2", "3", "4", "5", "6", "7"]
      template          = "sub"
      working_directory = "sub"
      vars              = { name = each.key }
    }`;
    const result = await report('validate', text, [], { 'sub/t.pkr.hcl': STEP.replace('var.script', 'var.scrpt') });
    expect(result.diagnostics).toMatchObject([
      problem('sub/t.pkr.hcl', 8, 'images a-1, a-2, a-3, a-4, a-5 and 2 more.'),
    ]);
  });

  it('shows no secret that the project file spells out for a template', async () => {
    const template = STEP.replace('default = ""', 'sensitive = true');
    const result = await report('validate', step('a', 'after = "hunter2", script = [1]'), [], {
      'step.pkr.hcl': template,
    });
    expect(result.ok).toBe(false);
    expect(JSON.stringify(result)).not.toContain('hunter2');
  });

  it('relies on no default while the names in vars are unknown', async () => {
    const text = `${disk('base')}image "app" {
      template = "step.pkr.hcl"
      vars     = jsondecode(file(image.base.files[0]))
    }`;
    const files = { 'step.pkr.hcl': STEP.replace('inline', 'script = var.after }#').replace('""', '"missing.sh"') };
    expect(await report('validate', text, [], files)).toMatchObject({ ok: true, diagnostics: [] });
  });

  it('warns of a name that a legacy template nearly declares', async () => {
    const { diagnostics } = await report('validate', copy('a', 'from = "copy.json", ntoe = 1, other = 1'));
    expect(diagnostics).toMatchObject([
      { severity: 'warning', ...problem('packwright.hcl', 3, 'Did you mean "note"?') },
    ]);
  });

  it('warns of an undeclared name in a var-file, as for a template', async () => {
    const { diagnostics } = await report('validate', step('a', '', 'var_files = ["v.hcl"]'), [], {
      'v.hcl': 'other = 1',
    });
    expect(diagnostics).toMatchObject([problem('v.hcl', 1, 'declares no such variable')]);
  });

  it('refuses -config-type=json', async () => {
    expect(await report('validate', step('a'), ['-config-type=json'])).toMatchObject({
      diagnostics: [{ code: 'no-template' }],
    });
  });

  it('with -syntax-only parses each template, and needs no variable', async () => {
    const text = `variable "v" {}\n${step('a', 'nonsense = var.v')}image "b" { template = var.v }`;
    expect(await report('validate', text, ['-syntax-only'])).toMatchObject({ ok: true });
    const broken = await report('validate', text, ['-syntax-only'], { 'step.pkr.hcl': 'build {' });
    expect(broken.ok).toBe(false);
  });

  it('takes a folder for its project file only if the folder holds no template', async () => {
    const text = 'image "a" { template = "../two.pkr.hcl" }';
    const project = makeProject({ ...TEMPLATES, 'sub/packwright.hcl': text });
    const builds = async () => JSON.parse((await packwright(project, ['validate', '-json', 'sub'])).stdout).builds;
    expect(await builds()).toEqual(['a/file.one', 'a/file.two']);
    project.write({ 'sub/t.pkr.hcl': TEMPLATES['two.pkr.hcl'] });
    expect(await builds()).toEqual(['file.one', 'file.two']);
  });
});

describe('-only and -except', () => {
  const PROJECT = two('base') + step('web', '', 'for_each = ["x", "y"]', 'depends_on = [image.base]') + disk('db');
  const BASE = ['base/file.one', 'base/file.two'];

  it.each([
    { flags: ['-only=db'], builds: ['db/file.d'] },
    { flags: ['-only=base/file.two'], builds: ['base/file.two'] },
    { flags: ['-only=web-y'], builds: [...BASE, 'web-y/null.a'] },
    { flags: ['-only=web'], builds: [...BASE, 'web-x/null.a', 'web-y/null.a'] },
    { flags: ['-only=*/file.*', '-except=base/file.one'], builds: ['base/file.two', 'db/file.d'] },
    { flags: ['-only=base/file.one,web-x/null.a'], builds: [...BASE, 'web-x/null.a'] },
    { flags: ['-except=web*,push'], builds: [...BASE, 'db/file.d'] },
  ])('$flags selects $builds', async ({ flags, builds }) => {
    expect(await report('validate', PROJECT, flags)).toMatchObject({ ok: true, diagnostics: [], builds });
  });

  it.each([
    { flags: ['-only=bsae'], severity: 'error', detail: 'Did you mean "base"?' },
    { flags: ['-only=db,wbe-x'], severity: 'warning', detail: 'Did you mean "web-x"?' },
    { flags: ['-except=base'], severity: 'notice', detail: 'all of it comes along' },
  ])('$flags gives a $severity', async ({ flags, severity, detail }) => {
    const { diagnostics } = await report('validate', PROJECT, flags);
    expect(diagnostics).toMatchObject([{ severity, detail: expect.stringContaining(detail) }]);
  });

  it('asks for no variable of an image that is left out', async () => {
    const text = `${disk('db')}image "other" { template = "step.pkr.hcl" }`;
    expect(await report('validate', text, ['-only=db'])).toMatchObject({ ok: true });
    expect(await report('validate', text)).toMatchObject({ diagnostics: [{ code: 'unset-variable' }] });
  });
});

it('inspect lists the images, with a warning for a mistake', async () => {
  const text = `variable "v" {}\n${two('base', { only: ['file.one'] })}${step('app', 'after = image.base.idd')}`;
  expect(await report('inspect', text, ['-only=base'])).toMatchObject({
    ok: true,
    diagnostics: [{ severity: 'warning', code: 'invalid-attribute' }],
    variables: [{ name: 'v', known: false }],
    selected: ['base/file.one'],
    groups: [{ builds: [{ name: 'base/file.one' }] }, { builds: [{ name: 'app/null.a' }] }],
    images: [
      { name: 'base', template: 'two.pkr.hcl', needs: [], builds: ['base/file.one'] },
      { name: 'app', template: 'step.pkr.hcl', needs: ['base'], builds: ['app/null.a'] },
    ],
  });
  expect(await report('inspect', 'image {')).toMatchObject({ ok: false });
});

it("console evaluates with the project file's variables", async () => {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': `variable "v" { default = "x" }\n${disk('a')}` });
  expect(await packwright(project, ['console', 'packwright.hcl'], { stdin: 'upper(var.v)' })).toMatchObject({
    stdout: 'X\n',
  });
});

it('fmt of a folder includes its project file, and no other .hcl file', async () => {
  const text = 'image "a" {\ntemplate="t"\n}\n';
  const project = makeProject({ 'packwright.hcl': text, 'not-packwright.hcl': text });
  expect(await packwright(project, ['fmt', '.'])).toMatchObject({ exit: 0, stdout: 'packwright.hcl\n' });
  expect(project.read('packwright.hcl')).toBe('image "a" {\n  template = "t"\n}\n');
});

it('inspect prints each image with what it needs', async () => {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': disk('base') + step('app', 'after = image.base.id') });
  const { stdout } = await packwright(project, ['inspect', 'packwright.hcl']);
  expect(stdout).toContain('  > app:\n\n    template: step.pkr.hcl\n    needs: base\n    builds: app/null.a\n');
});
