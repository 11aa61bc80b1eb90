import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('attributes', () => {
  it.each([
    ['of an object or a map', '[{ a = 1 }.a, convert({ a = 2 }, map(any)).a]', '[1, 2]'],
    [
      'of an unknown value',
      '[unknown(any).a, unknown(object({ a = bool })).a, unknown(map(string)).a]',
      '[unknown(any), unknown(bool), unknown(string)]',
    ],
    [
      'of a sensitive value',
      '[sensitive({ a = 1 }).a, sensitive(unknown(any)).a, { a = 1, b = sensitive(2) }.a]',
      '[sensitive(1), sensitive(unknown(any)), 1]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['a misspelt name', 'var«.regoin»', 'Unsupported attribute: var has no attribute "regoin". Did you mean "region"?'],
    [
      'a missing key of a map',
      'convert({}, map(any))«.a»',
      'Unsupported attribute: convert({}, map(any)) has no key "a".',
    ],
    [
      'a misspelt name on an unknown object',
      'unknown(object({ name = bool }))«.nmae»',
      'Unsupported attribute: unknown(object({ name = bool })) has no attribute "nmae". Did you mean "name"?',
    ],
    [
      'a misspelt name on a secret, without a hint',
      'sensitive(var)«.regoin»',
      'Unsupported attribute: sensitive(var) has no attribute "regoin".',
    ],
    [
      'a name on null',
      'null«.a»',
      'Unsupported attribute: null is null, so it has no attribute "a". Check for null first, or use try().',
    ],
    ['a name on a string', 'var.region«.a»', 'Unsupported attribute: var.region is a string, which has no attributes.'],
    [
      'a name that the elements have',
      '[{ a = 1 }]«.a»',
      'Unsupported attribute: [{ a = 1 }] is a tuple, which has no attributes. For the "a" of each element, write [*].a.',
    ],
    [
      'a name that the elements lack',
      '[{ a = 1 }]«.b»',
      'Unsupported attribute: [{ a = 1 }] is a tuple, which has no attributes.',
    ],
    [
      'a name on a long expression',
      `"${'x'.repeat(59)}"«.a»`,
      'Unsupported attribute: This value is a string, which has no attributes.',
    ],
    ['only the first bad step', 'var«.a».b[0]', 'Unsupported attribute: var has no attribute "a".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('indexes', () => {
  it.each([
    ['a tuple or a list by position', '[["a", "b"][0], convert(["a", "b"], list(any))[1]]', '["a", "b"]'],
    ['an object or a map by key', '[{ a = 1 }["a"], convert({ a = 2 }, map(any))["a"]]', '[1, 2]'],
    ['the key is converted', '[["a", "b"]["1"], { 1 = "c" }[1]]', '["b", "c"]'],
    [
      'an unknown key',
      '[[1][unknown(number)], convert([1], list(any))[unknown(number)], convert({ a = true }, map(any))[unknown(string)], { a = 1 }[unknown(string)], convert([1], list(any))[unknown(any)]]',
      '[unknown(any), unknown(number), unknown(bool), unknown(any), unknown(any)]',
    ],
    [
      'an unknown container',
      '[unknown(any)[0], unknown(list(bool))[9], unknown(tuple([bool, string]))[1]]',
      '[unknown(any), unknown(bool), unknown(string)]',
    ],
    [
      'a sensitive container',
      '[sensitive([1])[0], sensitive({ a = 1 })["a"], sensitive(unknown(any))[0]]',
      '[sensitive(1), sensitive(1), sensitive(unknown(any))]',
    ],
    [
      'a sensitive key',
      '[[1][sensitive(0)], convert({ a = 1 }, map(any))[sensitive("a")]]',
      '[sensitive(1), sensitive(1)]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['the position after the last', '[1, 2]«[2]»', 'Invalid index: [1, 2] has no element 2: its last index is 1.'],
    ['a position in an empty tuple', '[]«[0]»', 'Invalid index: [] has no element 0: it is empty.'],
    [
      'a position past an unknown tuple',
      'unknown(tuple([bool]))«[1]»',
      'Invalid index: unknown(tuple([bool])) has no element 1: its last index is 0.',
    ],
    ['a negative position', '[1]«[-1]»', 'Invalid index: [1] has no element -1: an index is a whole number from 0 up.'],
    ['a fraction', '[1]«[0.5]»', 'Invalid index: [1] has no element 0.5: an index is a whole number from 0 up.'],
    [
      'a word as a position',
      '[1]«["a"]»',
      'Invalid index: The index does not fit: a number is required, and this string does not hold one.',
    ],
    ['a tuple as a key', 'var«[[]]»', 'Invalid index: The key does not fit: a string is required, not a tuple.'],
    ['null as a key', '[1]«[null]»', 'Invalid index: [1] cannot be indexed with null.'],
    [
      'an index on null',
      'null«[0]»',
      'Invalid index: null is null, so it has no elements. Check for null first, or use try().',
    ],
    [
      'an index on a set',
      'convert([1], set(any))«[0]»',
      'Invalid index: convert([1], set(any)) is a set, whose elements have no index. Turn it into a list first.',
    ],
    ['an index on a string', '"abc"«[0]»', 'Invalid index: "abc" is a string, which has no elements.'],
    [
      'a secret position, without showing it',
      '[1]«[sensitive(7)]»',
      'Invalid index: [1] has no element at this index: its last index is 0.',
    ],
    [
      'a position in a secret, without its length',
      'sensitive([1])«[7]»',
      'Invalid index: sensitive([1]) has no element 7.',
    ],
    [
      'a secret key, without showing it',
      'var«[sensitive("regoin")]»',
      'Invalid index: var has no attribute (sensitive).',
    ],
    [
      'a key of 100 characters, shown whole',
      `var«["${'k'.repeat(100)}"]»`,
      `Invalid index: var has no attribute "${'k'.repeat(100)}".`,
    ],
    [
      'a longer key, shown cut short',
      `var«["${'k'.repeat(101)}"]»`,
      `Invalid index: var has no attribute "${'k'.repeat(100)}…".`,
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
