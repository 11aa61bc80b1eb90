import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('splats', () => {
  it.each([
    ['a tuple gives a tuple', '[{ a = 1 }, { a = "x" }][*].a', '[1, "x"]'],
    [
      'a list or a set gives a list',
      '[convert([{ a = 1 }], list(any))[*].a, convert([2, 1], set(any))[*]]',
      '[list[1], list[1, 2]]',
    ],
    ['an empty list keeps a type', 'convert([], list(object({ a = bool })))[*].a', 'list(bool)[]'],
    ['a single value is wrapped', '[{ a = 1 }[*].a, "x"[*]]', '[[1], ["x"]]'],
    ['null is empty', 'null[*].a', '[]'],
    ['a full splat takes the index inside', '[{ a = [1, 2] }, { a = [3, 4] }][*].a[0]', '[1, 3]'],
    ['a dotted splat leaves the index outside', '[{ a = [1, 2] }, { a = [3, 4] }].*.a[0]', '[1, 2]'],
    ['splats nest', '[[{ a = 1 }], []][*][*].a', '[[1], []]'],
    ['an unknown list keeps a type', 'unknown(set(object({ a = bool })))[*].a', 'unknown(list(bool))'],
    ['an unknown tuple keeps its types', 'unknown(tuple([object({ a = bool })]))[*].a', 'unknown(tuple([bool]))'],
    ['any other unknown value may be null', '[unknown(string)[*], unknown(any)[*].a]', '[unknown(any), unknown(any)]'],
    ['a sensitive source marks the result', 'sensitive([])[*]', 'sensitive([])'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a null list',
      'convert(null, list(string))«[*]»',
      'Invalid splat: This list is null. Check for null first, or use try().',
    ],
    [
      'a null tuple',
      'convert(null, tuple([]))«[*]»',
      'Invalid splat: This tuple is null. Check for null first, or use try().',
    ],
    ['only the first bad element', '[{}, 1][*]«.a»', 'Unsupported attribute: An element has no attribute "a".'],
    [
      'a bad step on an unknown object',
      'unknown(object({}))[*]«.a»',
      'Unsupported attribute: An element has no attribute "a".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
