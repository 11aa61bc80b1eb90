import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('objects', () => {
  it.each([
    ['the last of two equal keys wins', '{ a = 1, a = 2 }', '{a = 2}'],
    ['keys are converted to strings', '{ (true) = 1, (1 + 1) = 2 }', '{2 = 2, true = 1}'],
    ['a key with steps can be unambiguous', '{ ["a"][0] = 1, var[lower("REGION")] = 2 }', '{a = 1, eu = 2}'],
    ['an unknown key makes all unknown', '{ (unknown(string)) = 1, b = 2 }', 'unknown(any)'],
    [
      'an unknown or sensitive value stays in its place',
      '{ a = unknown(number), b = sensitive(1) }',
      '{a = unknown(number), b = sensitive(1)}',
    ],
    ['a sensitive key marks all', '{ (sensitive("a")) = 1, b = 2 }', 'sensitive({a = 1, b = 2})'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['a null key', '{ «(null)» = 1 }', 'Invalid key: The key is null, but a string is required.'],
    ['a tuple as a key', '{ «[]» = 1 }', 'Invalid key: The key does not fit: a string is required, not a tuple.'],
    [
      'a dotted key',
      '{ «nothing.b["c"]» = 1 }',
      'Ambiguous attribute key: Write (nothing.b["c"]) to use its value as the key, or put it in double quotes to use it as text.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
