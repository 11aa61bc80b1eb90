import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('exact arithmetic', () => {
  it.each([
    [
      'decimal fractions',
      '[0.1 + 0.2, 1.5 - 0.25, 1.5 * -1.5, -1 / 8, 1 / -8, -1.5 / -0.5]',
      '[0.3, 1.25, -2.25, -0.125, -0.125, 3]',
    ],
    [
      'whole numbers past a double',
      '[9007199254740991 + 2, 9007199254740993 - 1, 4294967297 * 4294967297]',
      '[9007199254740993, 9007199254740992, 18446744082299486209]',
    ],
    ['a large number that shrinks is plain again', '9007199254740993 - 9007199254740992 == 1', 'true'],
    ['no exponent is written', '[1e21, 1.5e-7, 120E-1, 0e5]', '[1000000000000000000000, 0.00000015, 12, 0]'],
    ['a third has the digits of 512 bits', '1 / 3', `0.${'3'.repeat(154)}5`],
    ['a count has 64 bits', 'length("a") / length("abc")', '0.33333333333333333334'],
    [
      'the greater precision wins',
      '[length("a") / 3 == 1 / 3, length("a") + 1e-30, length("abc") * 0.1 == 3 * 0.1]',
      '[true, 1.000000000000000000000000000001, true]',
    ],
    [
      'a power has 53 bits',
      '[pow(2, 0.5), pow(2, 70), pow(10, -1), pow(3, 40)]',
      '[1.4142135623730951, 1180591620717411300000, 0.1, 12157665459056929000]',
    ],
    ['a tie rounds to the even neighbour', '[for x in [1, 3] : pow(2, 53) + pow(x, 1) - 9007199254740992]', '[0, 4]'],
    [
      'numbers that print the same are equal',
      '[pow(10, -1) == 0.1, pow(10, -1) <= 0.1, 0.1 >= pow(10, -1)]',
      '[true, true, true]',
    ],
    [
      'fractions are compared exactly',
      '[0.5 < 0.75, -0.5 < -0.75, 1.5 > 1, 0.5 < 0.5, 9007199254740993 > 9007199254740992]',
      '[true, false, true, false, true]',
    ],
    [
      'the remainder has the sign of the dividend',
      '[-7 % 3, 7 % -3, -6 % 3, 5.5 % 2, -5.5 % 2, 7 % 2.5, 1e20 % 7]',
      '[-1, 1, 0, 1.5, -1.5, 2, 2]',
    ],
    ['the remainder by zero is the dividend', '5 % 0', '5'],
    [
      'zero has a sign',
      '[-0, 0 * -1.5, 0 / -1.5, 0.5 - 0.5, -0 == 0, convert("-0.0", number)]',
      '[-0, -0, -0, 0, true, -0]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('infinities', () => {
  it.each([
    ['division by zero', '[1 / 0, -0.5 / 0]', '[+Inf, -Inf]'],
    ['arithmetic', '[1 / 0 + 0.5, 1 / 0 * -0.5, 0.5 / (1 / 0)]', '[+Inf, -Inf, 0]'],
    ['comparison', '[1 / 0 > 1e400, 0.5 > -1 / 0, 1 / 0 == 2 / 0]', '[true, true, true]'],
    ['from text', 'convert(["Inf", "-inf"], list(number))', 'list[+Inf, -Inf]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['opposite infinities', '«1 / 0 - 1 / 0»', 'Operation failed: Opposite infinities have no sum.'],
    ['zero times infinity', '«0 * (1 / 0)»', 'Operation failed: Zero times infinity has no value.'],
    ['the remainder of infinity', '«(1 / 0) % 2»', 'Operation failed: A division with infinity has no remainder.'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('the range of numbers', () => {
  it.each([['its ends', '[1e5000 > 1e4999, 1e-5000 > 0]', '[true, true]']])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a literal above it',
      '«1e5001»',
      'Invalid number: This is not a number that can be used. Text such as a version or an address goes in double quotes.',
    ],
    [
      'a literal below it',
      '«1e-5001»',
      'Invalid number: This is not a number that can be used. Text such as a version or an address goes in double quotes.',
    ],
    [
      'a result above it',
      '«1e5000 * 10»',
      'Operation failed: The result is outside the range of numbers, 1e-5000 to 1e5000.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
