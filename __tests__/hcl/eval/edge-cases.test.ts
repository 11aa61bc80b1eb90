import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('rare values', () => {
  it.each([
    [
      'a set keeps two unknown lists apart',
      'length(convert([[unknown(string)], [unknown(string)]], set(any)))',
      'unknown(number)',
    ],
    ['a YAML key without a value', 'yamldecode("{a}")', '{a = null}'],
    ['a number of 20,000 characters', 'abs(format("%020000d", 1))', '1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['a number of 20,001 characters', 'abs(«format("%020001d", 1)»)', 'does not fit'],
    [
      'a CSV quote that is never closed',
      '«csvdecode("a\\n\\"b")»',
      'Record 2 has a quote that is out of place or not closed.',
    ],
    ['an interpolation that is never closed', '"«${»1', 'Add the missing "}".'],
  ])('refuses %s', async (_name, marked, part) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message: expect.stringContaining(part) as string });
  });
});
