import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('rounding and signs', () => {
  it.each([
    ['abs', '[abs(-1), abs(1.5), abs(-0)]', '[1, 1.5, 0]'],
    ['ceil', '[ceil(1.1), ceil(-1.9), ceil(2), ceil(-0.5), ceil(1e20 + 0.5)]', '[2, -1, 2, 0, 100000000000000000001]'],
    ['floor', '[floor(1.9), floor(-1.1), floor(-2), floor(0.5), floor(1e20)]', '[1, -2, -2, 0, 100000000000000000000]'],
    ['signum', '[signum(-9), signum(0), signum(9)]', '[-1, 0, 1]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('max, min and sum', () => {
  it.each([
    ['max', '[max(1), max(-1, 2.5, "2"), max(3, 1)]', '[1, 2.5, 3]'],
    ['min', '[min(1), min(1, -2.5, "2"), min(1, 3)]', '[1, -2.5, 1]'],
    ['sum', '[sum([1, "2", 0.5]), sum(convert([1, 1, 2], set(any)))]', '[3.5, 3]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['an empty sum', 'sum(«[]»)', 'Invalid function argument: The call to "sum" failed. An empty list has no sum.'],
    [
      'a word in a sum',
      'sum(«[1, "a"]»)',
      'Invalid function argument: The call to "sum" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'null in a sum',
      'sum(«[1, null]»)',
      'Invalid function argument: The call to "sum" failed. The number argument must be a number.',
    ],
    [
      'a sum of a number',
      'sum(«1»)',
      'Invalid function argument: The call to "sum" failed. The numbers argument must be a list, set or tuple, not a number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('log and pow', () => {
  it.each([
    ['log', '[log(8, 2), log(1, 10), log(0.25, 2), log(0, 2)]', '[3, 0, -2, -Inf]'],
    [
      'pow',
      '[pow(3, 5), pow(-2, 3), pow(5, 0), pow(9, 0.5), pow(2, -3), pow(0, -1), pow(10, 400)]',
      '[243, -8, 1, 3, 0.125, +Inf, +Inf]',
    ],
    ['a negative power close to zero', 'pow(2, -1074) > 0', 'true'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'the root of a negative number',
      '«pow(-1, 0.5)»',
      'Error in function call: The call to "pow" failed. The result is not a real number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('parseint', () => {
  it.each([
    ['signs and bases', '[parseint("-101", 2), parseint("+fF", 16), parseint("Z", 36)]', '[-5, 255, 35]'],
    ['above base 36 case matters', '[parseint("a", 37), parseint("A", 37), parseint("Z", 62)]', '[10, 36, 61]'],
    ['all digits are kept', 'parseint("ffffffffffffffffff", 16)', '4722366482869645213695'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a digit as large as the base',
      'parseint(«"12"», 2)',
      'Invalid function argument: The call to "parseint" failed. "12" is not a whole number in base 2.',
    ],
    [
      'a sign alone',
      'parseint(«"-"», 10)',
      'Invalid function argument: The call to "parseint" failed. "-" is not a whole number in base 10.',
    ],
    [
      'a fraction',
      'parseint(«"1.5"», 10)',
      'Invalid function argument: The call to "parseint" failed. "1.5" is not a whole number in base 10.',
    ],
    [
      'a number',
      'parseint(«1», 10)',
      'Invalid function argument: The call to "parseint" failed. The text argument must be a string.',
    ],
    [
      'base 1',
      'parseint("0", «1»)',
      'Invalid function argument: The call to "parseint" failed. The base must be from 2 to 62.',
    ],
    [
      'base 63',
      'parseint("0", «63»)',
      'Invalid function argument: The call to "parseint" failed. The base must be from 2 to 62.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('range', () => {
  it.each([
    ['up to a limit', '[range(3), range(1, 3), range(0)]', '[list[0, 1, 2], list[1, 2], list(number)[]]'],
    ['down to a limit', '[range(-2), range(3, 1), range(5, 1, -2)]', '[list[0, -1], list[3, 2], list[5, 3]]'],
    ['by a fraction', 'range(1, 2, 0.5)', 'list[1, 1.5]'],
    ['the longest', 'length(range(1024))', '1024'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'one more',
      '«range(1025)»',
      'Error in function call: The call to "range" failed. A range has at most 1024 numbers.',
    ],
    [
      'a step of zero',
      '«range(0, 1, 0)»',
      'Error in function call: The call to "range" failed. A range has at most 1024 numbers.',
    ],
    [
      'a step down to a higher limit',
      'range(0, «1», -1)',
      'Invalid function argument: The call to "range" failed. The limit must be below the start for this step.',
    ],
    [
      'a step up to a lower limit',
      'range(1, «0», 1)',
      'Invalid function argument: The call to "range" failed. The limit must be above the start for this step.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
