import { describe, expect, it } from 'vitest';
import { flag } from '../support/template-report.js';
import { evaluated, image } from './projects.js';

const ARCHES = 'for_each = ["amd64", "arm64"]';
const BASES = image('base', ARCHES);
const BOTH = ['base-amd64', 'base-arm64'];

describe('the images of a project', () => {
  it('come after those that they need, and otherwise in the order of the file', async () => {
    const project = await evaluated(image('app', 'depends_on = [image.base]') + image('other') + image('base'));
    expect(project.names).toEqual(['base', 'app', 'other']);
  });

  it.each([
    { name: 'a list gives each string as key and value', forEach: '["b", "a"]', each: { b: 'b', a: 'a' } },
    { name: 'a set works as a list does', forEach: 'setunion(["a"], ["a"])', each: { a: 'a' } },
    { name: 'a map gives values of any type', forEach: '{ a = [1], "v1.2" = 2 }', each: { a: [1], 'v1.2': 2 } },
    { name: 'an empty list gives no image', forEach: '[]', each: {} },
  ])('for_each: $name', async ({ forEach, each }) => {
    const project = await evaluated(image('x', `for_each = ${forEach}`, 'vars = { k = each.key, v = each.value }'));
    expect(project.names).toEqual(Object.keys(each).map((key) => `x-${key}`));
    for (const [k, v] of Object.entries(each)) expect(await project.vars(`x-${k}`)).toEqual({ k, v });
    expect(project.problems()).toEqual([]);
  });

  it("have paths that start at the project file's folder", async () => {
    const options = [
      'var_files = ["v.json"]',
      'only = ["a"]',
      'except = ["b"]',
      'ignore_vars = ["c"]',
      'watch = ["d"]',
    ];
    const text = image('a', ...options, 'max_age = "1d2h"') + image('b', 'working_directory = "w"');
    const { image: named, folder } = await evaluated(text, { file: 'sub/packwright.hcl' });
    expect(named('a').options).toMatchObject({
      template: folder.path('sub/t'),
      varFiles: [folder.path('sub/v.json')],
      workingDirectory: folder.path('sub'),
      only: ['a'],
      except: ['b'],
      ignoreVars: ['c'],
      watch: ['d'],
      maxAgeMilliseconds: 26 * 3_600_000,
    });
    expect(named('b').options?.workingDirectory).toBe(folder.path('sub/w'));
  });

  it('use variables, locals and functions as a template does', async () => {
    const text = `
      variable "version" { default = "dev" }
      locals { tag = "\${upper(var.version)}-\${file("suffix")}" }
      ${image('a', 'vars = { tag = local.tag }')}`;
    const given = { file: 'sub/packwright.hcl', files: { 'sub/suffix': 'x' }, variables: [flag('version', 'v1')] };
    const project = await evaluated(text, given);
    expect(await project.vars('a')).toEqual({ tag: 'V1-x' });
  });
});

describe('an image needs', () => {
  it.each([
    { name: 'the one with its own key', line: 'vars = { a = image.base[each.key].id }', needs: ['base-arm64'] },
    { name: 'the one that it names', line: 'vars = { a = image.base.amd64.id }', needs: ['base-amd64'] },
    {
      name: 'the one of a computed key',
      line: 'vars = { a = image["base"][lower("AMD64")].id }',
      needs: ['base-amd64'],
    },
    { name: 'one inside a string', line: 'vars = { a = "x${image.base[each.key].id}" }', needs: ['base-arm64'] },
    { name: 'all that a loop goes over', line: 'vars = { a = [for b in image.base : b.id] }', needs: BOTH },
    {
      name: 'all, when a loop variable hides "each"',
      line: 'vars = { a = [for each in [{ key = "amd64" }] : image.base[each.key].id] }',
      needs: BOTH,
    },
    { name: 'none for a loop variable called "image"', line: 'vars = { a = [for image in [1] : image] }', needs: [] },
    { name: 'none for a key that try() forgives', line: 'vars = { a = try(image.base["x"].id, "") }', needs: [] },
    {
      name: 'all others, when a loop names the blocks',
      line: 'vars = { a = [for n in ["base"] : image[n]] }',
      needs: BOTH,
    },
    { name: 'a whole block in depends_on', line: 'depends_on = [image.base]', needs: BOTH },
    { name: 'one image in depends_on', line: 'depends_on = [image.base[each.key]]', needs: ['base-arm64'] },
  ])('$name', async ({ line, needs }) => {
    const project = await evaluated(BASES + image('web', ARCHES, line));
    await project.vars('web-arm64');
    expect(project.needs('web-arm64')).toEqual(needs);
    expect(project.problems()).toEqual([]);
  });

  it('another image of its own block', async () => {
    const lines = ['for_each = { a = "b", b = "none" }', 'vars = { on = try(image.layer[each.value].id, "") }'];
    expect((await evaluated(image('layer', ...lines))).names).toEqual(['layer-b', 'layer-a']);
  });

  it('only the fields that it reads', async () => {
    const vars = 'vars = { a = image.a.digest, b = image.a.builds["x"].tags, c = image.c }';
    const project = await evaluated(image('a') + image('b') + image('c') + image('z', vars, 'depends_on = [image.b]'));
    expect(project.image('z').needs.map(({ name, fields }) => [name, [...fields]])).toEqual([
      ['a', ['digest', 'tags']],
      ['c', ['id', 'files', 'regions', 'tags', 'digest']],
      ['b', []],
    ]);
  });

  it('the images behind the locals that it uses, and sees the same random values as the others', async () => {
    const locals = `locals {
      run    = uuidv4()
      parent = "\${local.id}/\${local.run}"
      id     = image.base.id
      unused = image.other.id
    }\n`;
    const users = image('app', 'vars = { from = local.parent }') + image('other', 'vars = { run = local.run }');
    let count = 0;
    const entropy = { randomBytes: (length: number) => new Uint8Array(length).fill(count++) };
    const project = await evaluated(locals + image('base') + users, { context: { entropy } });
    const { run } = await project.vars('other');
    expect(project.needs('app')).toEqual(['base']);
    expect(await project.vars('app', { base: { one: { id: 'i', files: [] } } })).toEqual({ from: `i/${run}` });
  });
});

describe('the value of an image', () => {
  const output = { id: 'i', files: ['/f'], regions: { eu: 'ami-1' }, tags: ['t'], digest: 'd' };
  const valueOf = async (builds: object) => {
    const project = await evaluated(image('base') + image('app', 'vars = image.base'));
    return project.vars('app', { base: builds });
  };

  it('has the fields of its only build', async () => {
    expect(await valueOf({ one: output })).toEqual({ ...output, builds: { one: output } });
  });

  it('has only "builds" when there are several, and empty fields for what a build lacks', async () => {
    const empty = { id: 'j', files: [], regions: {}, tags: [], digest: '' };
    expect(await valueOf({ one: output, two: { id: 'j', files: [] } })).toEqual({
      builds: { one: output, two: empty },
    });
  });

  it('is unknown before the build, and leaves the other variables known', async () => {
    const project = await evaluated(image('base') + image('app', 'vars = { a = image.base.regions["eu"], b = 1 }'));
    expect(await project.vars('app', { base: { one: undefined } })).toStrictEqual({ a: undefined, b: 1 });
    expect(project.problems()).toEqual([]);
  });

  it('may decide which variables there are', async () => {
    const project = await evaluated(image('base') + image('app', 'vars = jsondecode(image.base.id)'));
    expect(await project.vars('app', { base: { one: undefined } })).toBeUndefined();
    expect(await project.vars('app', { base: { one: { id: '{"a":1}', files: [] } } })).toEqual({ a: 1 });
  });
});

it('sensitivity passes from a variable, through for_each, and from the result of an image', async () => {
  const secret = `variable "token" {
 sensitive = true
 default = "hunter2"
}
`;
  const vars = 'vars = { a = upper(var.token), b = each.value, c = image.base.id, plain = "x" }';
  const project = await evaluated(secret + image('base') + image('app', 'for_each = { k = var.token }', vars));
  const given = await project.assignments('app-k', { base: { one: { id: 'x-hunter2', files: [] } } });
  expect(given.filter(({ sensitive }) => sensitive).map(({ name }) => name)).toEqual(['a', 'b', 'c']);
  expect(project.secrets.masked).toContain('HUNTER2');
});
