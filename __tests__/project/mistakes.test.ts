import { expect, it } from 'vitest';
import { evaluated, image } from './projects.js';

const BASE = image('base');
const REPEATED = image('base', 'for_each = ["amd64", "arm64"]');
const SECRET = `variable "s" {
 sensitive = true
 default = "hunter2"
}
`;
const app = (...lines: string[]) => image('app', ...lines);

// Each row: the mistake, the project file, the code, the text that the error points at, and a part of its detail.
it.each([
  ['a misspelt option', app('var_file = []'), 'unknown-option', 'var_file', 'Did you mean "var_files"?'],
  ['a misspelt block', 'imag "a" {}', 'unknown-option', 'imag', 'Did you mean "image"?'],
  ["a template's block", `${BASE}source "a" "b" {}`, 'unknown-option', 'source', 'belongs in a template'],
  ['no image', 'locals {}', 'nothing-to-build', undefined, 'has no image block'],
  ['a syntax error', 'image "a" { = }', 'syntax-error', '=', ''],
  ['no template', 'image "a" {}', 'missing-option', '{', '"template" is required'],
  ['an empty template', 'image "a" { template = "" }', 'invalid-option', '""', 'null or empty'],
  ['a null template', 'image "a" { template = null }', 'invalid-option', 'null', 'null or empty'],
  ['a name with a slash', image('a/b'), 'invalid-name', 'image "a/b"', 'will not do'],
  ['two blocks of one name', BASE + BASE, 'duplicate-definition', 'image "base"', 'packwright.hcl line 1'],
  ['two images of one name', REPEATED + image('base-arm64'), 'duplicate-definition', 'image "base-arm64"', 'line 1'],
  ['a string for a list', app('only = "a"'), 'invalid-option', '"a"', 'does not fit'],
  ['a null in a list', app('watch = [null]'), 'invalid-option', '[null]', 'null or empty'],
  ['a wrong age', app('max_age = "7 days"'), 'invalid-option', '"7 days"', 'such as 7d'],
  ['for_each over a number', app('for_each = 2'), 'invalid-option', '2', 'not a number'],
  ['for_each over numbers', app('for_each = [1]'), 'invalid-option', '[1]', 'must hold strings'],
  ['a key twice', app('for_each = ["a", "a"]'), 'invalid-option', '["a", "a"]', '"a" twice'],
  ['a key with a slash', app('for_each = ["linux/arm"]'), 'invalid-option', '["linux/arm"]', 'cannot be part'],
  ['a sensitive key', SECRET + app('for_each = [var.s]'), 'invalid-option', '[var.s]', 'cannot be sensitive'],
  [
    'for_each over a result',
    BASE + app('for_each = image.base.tags'),
    'unknown-too-early',
    'image.base.tags',
    'Only "vars"',
  ],
  [
    'a result in an option',
    BASE + app('only = [image.base.id]'),
    'unknown-too-early',
    '[image.base.id]',
    'Only "vars"',
  ],
  ['only the cause of an unknown option', `variable "v" {}\n${app('only = [var.v]')}`, 'unset-variable', '"v"', '-var'],
  ['each without for_each', app('vars = { a = each.key }'), 'unknown-variable', 'each', '"each"'],
  ['a list for vars', app('vars = ["a"]'), 'invalid-option', '["a"]', 'takes an object'],
  ['a quoted dependency', BASE + app('depends_on = ["base"]'), 'invalid-option', '"base"', 'without quotes'],
  ['a dependency outside a list', BASE + app('depends_on = image.base'), 'invalid-option', 'image.base', 'a list'],
  ['a misspelt dependency', BASE + app('depends_on = [image.bsae]'), 'invalid-attribute', '.bsae', 'mean "base"?'],
  [
    'a misspelt key',
    REPEATED + app('vars = { a = image.base["arm46"] }'),
    'invalid-index',
    '["arm46"]',
    'mean "arm64"?',
  ],
  ['no key', REPEATED + app('vars = { a = image.base.id }'), 'invalid-attribute', '.id', 'image.base["amd64"]'],
  ['a misspelt field', BASE + app('vars = { a = image.base.file }'), 'invalid-attribute', '.file', 'mean "files"?'],
  ['no build', image('two') + app('vars = { a = image.two.id }'), 'invalid-attribute', '.id', '.builds["a"].id'],
  ['an image that needs itself', app('depends_on = [image.app]'), 'dependency-cycle', 'image.app', 'app -> app'],
  [
    'a cycle, once for all keys',
    image('a', 'for_each = ["x", "y"]', 'depends_on = [image.b[each.key]]') +
      image('b', 'for_each = ["x", "y"]', 'vars = { v = image.a[each.key].id }'),
    'dependency-cycle',
    'image.b',
    'a-x -> b-x -> a-x',
  ],
])('reports %s', async (_name, text, code, at, detail) => {
  const project = await evaluated(text);
  const results = { base: { a: undefined }, two: { a: undefined, b: undefined } };
  for (const name of project.names) await project.vars(name, results);
  expect(project.problems()).toMatchObject([{ code, at, detail: expect.stringContaining(detail) }]);
});

it('reports independent mistakes in one run, and none that follows from them', async () => {
  const project = await evaluated(image('a', 'for_each = 1') + app('max_age = "x"', 'vars = { v = image.a["k"].id }'));
  await project.vars('app');
  expect(project.problems().map(({ line }) => line)).toEqual([3, 7]);
});
