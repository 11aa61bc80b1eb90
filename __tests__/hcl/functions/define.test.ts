import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('arguments', () => {
  it.each([
    ['they are converted', 'upper(true)', '"TRUE"'],
    [
      'an unknown one gives the type of the result',
      '[upper(unknown(any)), abs(unknown(number)), startswith("a", unknown(string)), split(",", unknown(string)), join(",", ["a", unknown(string)])]',
      '[unknown(string), unknown(number), unknown(bool), unknown(list(string)), unknown(string)]',
    ],
    ['a sensitive part marks the result', 'join(",", ["a", sensitive("b")])', 'sensitive("a,b")'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a missing one',
      '«replace("a", "b")»',
      'Error in function call: The call to "replace" failed. The new argument is missing.',
    ],
    [
      'one too many',
      'upper("a", «"b"»)',
      'Invalid function argument: The call to "upper" failed. There are too many arguments: it takes 1.',
    ],
    [
      'one more than the optional ones',
      'range(1, 2, 3, «4»)',
      'Invalid function argument: The call to "range" failed. There are too many arguments: it takes at most 3.',
    ],
    [
      'one where none is taken',
      'uuidv4(«1»)',
      'Invalid function argument: The call to "uuidv4" failed. There are too many arguments: it takes none.',
    ],
    [
      'null',
      'trim("a", «null»)',
      'Invalid function argument: The call to "trim" failed. The characters argument must not be null.',
    ],
    [
      'a bad repeated one',
      'max(1, 2, «"a"»)',
      'Invalid function argument: The call to "max" failed. The numbers argument does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a fraction for a whole number',
      'substr("a", «0.5», 1)',
      'Invalid function argument: The call to "substr" failed. The offset argument must be a whole number of at most 64 bits.',
    ],
    [
      'a whole number past 64 bits',
      'substr("a", 0, «9223372036854775808»)',
      'Invalid function argument: The call to "substr" failed. The length argument must be a whole number of at most 64 bits.',
    ],
    [
      'a secret, without showing it',
      'parseint(«sensitive("a\\"b")», 10)',
      'Invalid function argument: The call to "parseint" failed. (sensitive) is not a whole number in base 10.',
    ],
    [
      'a plain one beside a secret, and shows it',
      'parseint(«"x"», sensitive(10))',
      'Invalid function argument: The call to "parseint" failed. "x" is not a whole number in base 10.',
    ],
    [
      'a secret among several, without showing it',
      '«format(sensitive("%s"))»',
      'Error in function call: The call to "format" failed. There is no argument left for (sensitive).',
    ],
    [
      'a long one, shown cut short',
      `parseint(«"${'x'.repeat(201)}"», 10)`,
      `Invalid function argument: The call to "parseint" failed. "${'x'.repeat(200)}…" is not a whole number in base 10.`,
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
