import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('keys and values', () => {
  it.each([
    [
      'an object gives tuples',
      '[keys({ b = 1, a = unknown(string) }), values({ b = 1, a = unknown(string) })]',
      '[["a", "b"], [unknown(string), 1]]',
    ],
    [
      'a map gives lists',
      '[keys(convert({ a = 1 }, map(any))), values(convert({ a = 1 }, map(any)))]',
      '[list["a"], list[1]]',
    ],
    [
      'keys are secret only if the whole map is',
      '[keys({ a = sensitive(1) }), keys(sensitive({ a = 1 }))]',
      '[["a"], sensitive(["a"])]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a tuple',
      'keys(«[]»)',
      'Invalid function argument: The call to "keys" failed. The map argument must be a map or object, not a tuple.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('lookup', () => {
  it.each([
    ['a key that is there', '[lookup({ a = 1 }, "a", 2), lookup({ a = null }, "a", 2)]', '[1, null]'],
    [
      'only a map converts the default',
      '[lookup({ a = "x" }, "b", 2), lookup(convert({ a = "x" }, map(any)), "b", 2)]',
      '[2, "2"]',
    ],
    [
      'a secret map marks even the default',
      '[lookup(sensitive({ a = 1 }), "a", 2), lookup(sensitive({}), "a", 2)]',
      '[sensitive(1), sensitive(2)]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a default that does not fit the map',
      'lookup(convert({ a = 1 }, map(any)), "a", «[]»)',
      'Invalid function argument: The call to "lookup" failed. A value does not fit: a number is required, not a tuple.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('merge', () => {
  it.each([
    [
      'a later key replaces the whole value',
      'merge({ a = { x = 1 }, b = 1 }, null, { a = { y = 2 } })',
      '{a = {y = 2}, b = 1}',
    ],
    ['nothing gives an empty object', 'merge()', '{}'],
    [
      'maps of one type give a map',
      'merge(convert({ a = 1 }, map(any)), convert(null, map(number)), convert({ b = 2 }, map(any)))',
      'map{a = 1, b = 2}',
    ],
    [
      'maps of two types give an object',
      'merge(convert({ a = 1 }, map(any)), convert({ b = "x" }, map(any)))',
      '{a = 1, b = "x"}',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a tuple',
      'merge({}, «[]»)',
      'Invalid function argument: The call to "merge" failed. Every argument must be a map or an object.',
    ],
    [
      'a null string',
      'merge(«convert(null, string)»)',
      'Invalid function argument: The call to "merge" failed. Every argument must be a map or an object.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('zipmap', () => {
  it.each([
    [
      'a tuple gives an object and the last key wins',
      'zipmap(["a", "b", "a"], [1, unknown(bool), "x"])',
      '{a = "x", b = unknown(bool)}',
    ],
    ['a list gives a map', 'zipmap([1], convert([2], list(any)))', 'map{1 = 2}'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'too many values',
      '«zipmap(["a"], [1, 2])»',
      'Error in function call: The call to "zipmap" failed. There are 1 keys but 2 values.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
