import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('can and try', () => {
  it.each([
    ['can', '[can(1), can(null), can({}.a), can(upper([]))]', '[true, true, false, false]'],
    ['can with an unknown part', 'can([unknown(number)])', 'unknown(bool)'],
    ['try takes the first value, even null', '[try({}.a, [][0], 3, {}.b), try(null, 1)]', '[3, null]'],
    ['try with an unknown part', 'try([unknown(number)], 1)', 'unknown(any)'],
    ['try keeps marks', 'try(sensitive(1), 2)', 'sensitive(1)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['can without an argument', '«can()»', 'Error in function call: The call to "can" failed. It takes one argument.'],
    ['can with two', '«can(1, 2)»', 'Error in function call: The call to "can" failed. It takes one argument.'],
    ['try without an argument', '«try()»', 'Error in function call: The call to "try" failed. It needs an argument.'],
    [
      'try with only errors',
      '«try({}.a, [][0])»',
      `Error in function call: The call to "try" failed. Every argument has an error:
- {} has no attribute "a".
- [] has no element 0: it is empty.`,
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('convert', () => {
  it.each([
    [
      'one argument',
      '«convert(1)»',
      'Error in function call: The call to "convert" failed. It takes a value and a type.',
    ],
    [
      'three arguments',
      '«convert(1, string, 2)»',
      'Error in function call: The call to "convert" failed. It takes a value and a type.',
    ],
    [
      'a bad type',
      'convert(1, «strnig»)',
      'Invalid function argument: The call to "convert" failed. "strnig" is not a type. Did you mean "string"?',
    ],
    [
      'a bad value',
      'convert(«{}.a», string)',
      'Invalid function argument: The call to "convert" failed. {} has no attribute "a".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
