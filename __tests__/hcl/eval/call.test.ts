import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('calls', () => {
  it.each([
    ['the last argument is expanded', 'format("%s%s%s", "a", ["b", "c"]...)', '"abc"'],
    ['a set or nothing can be expanded', '[max(convert([1, 2], set(any))...), max(1, []...)]', '[2, 1]'],
    [
      'an unknown expansion',
      '[max(unknown(any)...), max(unknown(list(number))...), max(unknown(set(number))...), max(unknown(tuple([number]))...)]',
      '[unknown(any), unknown(any), unknown(any), unknown(any)]',
    ],
    ['a sensitive expansion', 'max(sensitive([1])...)', 'sensitive(1)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a misspelt function',
      '«uper»("a")',
      'Call to unknown function: No function called "uper" can be used here. Did you mean "upper"?',
    ],
    [
      'an expanded string',
      'max(«"a"»...)',
      'Invalid function argument: "..." expands a list, set or tuple, but this is a string.',
    ],
    [
      'an expanded unknown string',
      'max(«unknown(string)»...)',
      'Invalid function argument: "..." expands a list, set or tuple, but this is a string.',
    ],
    [
      'an expanded null',
      'max(«null»...)',
      'Invalid function argument: "..." expands a list, set or tuple, but this is null.',
    ],
    [
      'a bad element of an expansion',
      'max(1, «[2, "a"]»...)',
      'Invalid function argument: The call to "max" failed. The numbers argument does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a bad argument, without blaming the call too',
      'upper({}«.a», 1)',
      'Unsupported attribute: {} has no attribute "a".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
