import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('alltrue and anytrue', () => {
  it.each([
    [
      'alltrue',
      '[alltrue([]), alltrue([true, true]), alltrue([true, false]), alltrue([null])]',
      '[true, true, false, false]',
    ],
    [
      'alltrue with an unknown element',
      '[alltrue([true, unknown(bool)]), alltrue([false, unknown(bool)])]',
      '[unknown(bool), false]',
    ],
    ['anytrue', '[anytrue([]), anytrue([false, true]), anytrue([false, null])]', '[false, true, false]'],
    [
      'anytrue with an unknown element',
      '[anytrue([false, unknown(bool)]), anytrue([unknown(bool), true])]',
      '[unknown(bool), true]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('coalesce', () => {
  it.each([
    ['null is passed over', '[coalesce(null, "a", "b"), coalesce(0, 1), coalesce(false, true)]', '["a", 0, false]'],
    ['an empty string is passed over', 'coalesce("", "a")', '"a"'],
    ['all arguments decide the type', 'coalesce(1, "a")', '"1"'],
    [
      'only an earlier unknown argument matters',
      '[coalesce(unknown(string), "a"), coalesce("a", unknown(string))]',
      '[unknown(string), "a"]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'only nulls',
      '«coalesce(null, null)»',
      'Error in function call: The call to "coalesce" failed. Every argument is null or an empty string.',
    ],
    [
      'mixed types',
      '«coalesce(1, [])»',
      'Error in function call: The call to "coalesce" failed. The values must all have one type, or convert to one.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('contains and index', () => {
  it.each([
    [
      'contains',
      '[contains([1, 2], 2), contains([1], "1"), contains([], 1), contains(convert([[1]], set(any)), [1])]',
      '[true, false, false, true]',
    ],
    [
      'contains with an unknown element',
      '[contains([unknown(number), 1], 1), contains([unknown(number), 1], 2)]',
      '[true, unknown(bool)]',
    ],
    ['index gives the first place', '[index(["a", "b", "b"], "b"), index(["a", unknown(string)], "a")]', '[1, 0]'],
    ['index with an earlier unknown element', 'index([unknown(string), "a"], "a")', 'unknown(number)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'contains on a string',
      'contains(«"ab"», "a")',
      'Invalid function argument: The call to "contains" failed. The list argument must be a list, set or tuple, not a string.',
    ],
    [
      'index without a match',
      '«index([1], "1")»',
      'Error in function call: The call to "index" failed. The list has no such element.',
    ],
    [
      'index on a set',
      'index(«convert([1], set(any))», 1)',
      'Invalid function argument: The call to "index" failed. The list argument must be a list or tuple, not a set of number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('length', () => {
  it.each([
    [
      'of containers',
      '[length([1, 2]), length({ a = 1 }), length(convert([1], list(any))), length(convert([1, 1], set(any))), length(convert({ a = 1, b = 2 }, map(any)))]',
      '[2, 1, 1, 1, 2]',
    ],
    ['of strings in clusters', '[length(""), length("👍🏽a"), length("\\r\\n")]', '[0, 2, 1]'],
    [
      'with unknown elements',
      '[length([unknown(any)]), length(convert([unknown(number)], list(any))), length(convert([unknown(number), 1], set(any)))]',
      '[1, 1, unknown(number)]',
    ],
    [
      'of unknown values',
      '[length(unknown(string)), length(unknown(any)), length(unknown(list(bool)))]',
      '[unknown(number), unknown(number), unknown(number)]',
    ],
    ['of a secret', 'length(sensitive([1]))', 'sensitive(1)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a number',
      'length(«1»)',
      'Invalid function argument: The call to "length" failed. Only strings and collections have a length, not a number.',
    ],
    [
      'a bool',
      'length(«true»)',
      'Invalid function argument: The call to "length" failed. Only strings and collections have a length, not a bool.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
