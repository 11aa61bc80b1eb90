import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('setunion and setintersection', () => {
  it.each([
    ['the union gets one type', 'setunion([2, 1], ["1"], [3])', 'set["1", "2", "3"]'],
    ['an empty tuple does not decide the type', '[setunion([], [1]), setunion([], [])]', '[set[1], set(any)[]]'],
    ['an empty set with a type does', 'setunion(convert([], set(string)), [1])', 'set["1"]'],
    [
      'the intersection needs all sets',
      '[setintersection([1, 2, 3], [2, 3], [3, 1]), setintersection([1], [2])]',
      '[set[3], set(number)[]]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'sets without a common type',
      '«setunion([1], [true])»',
      'Error in function call: The call to "setunion" failed. The values must all have one type, or convert to one.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('setproduct', () => {
  it.each([
    [
      'the last factor changes fastest',
      'setproduct(["b", "a"], [1, 2], [true])',
      'list[["b", 1, true], ["b", 2, true], ["a", 1, true], ["a", 2, true]]',
    ],
    ['one set makes a set', 'setproduct(["b", "a"], convert([1], set(any)))', 'set[["a", 1], ["b", 1]]'],
    ['a tuple gets one type', 'setproduct([1, "a"], [1])', 'list[["1", 1], ["a", 1]]'],
    ['an empty factor gives nothing', 'setproduct([1], [])', 'list(tuple([number, any]))[]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'one factor',
      '«setproduct([1])»',
      'Error in function call: The call to "setproduct" failed. The second argument is missing.',
    ],
    [
      'a mixed factor',
      'setproduct([1], «[1, true]»)',
      'Invalid function argument: The call to "setproduct" failed. The values must all have one type, or convert to one.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
