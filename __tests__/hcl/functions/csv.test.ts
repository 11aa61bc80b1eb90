import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('csvdecode', () => {
  it.each([
    [
      'each record is an object of strings',
      'csvdecode("b,a\\n1, 2\\n\\n,\\n")',
      'list[{a = " 2", b = "1"}, {a = "", b = ""}]',
    ],
    [
      'quotes hold commas, quotes and line ends',
      'csvdecode("a\\n\\"x,\\"\\"y\\"\\"\\nz\\"")',
      'list[{a = "x,\\"y\\"\\nz"}]',
    ],
    ['the text can end in an empty field', 'csvdecode("a,b\\n1,")', 'list[{a = "1", b = ""}]'],
    ['a header alone keeps the type', 'csvdecode("a")', 'list(object({a = string}))[]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an empty text',
      '«csvdecode("")»',
      'Error in function call: The call to "csvdecode" failed. The text has no header line.',
    ],
    [
      'a repeated column',
      '«csvdecode("a,b,b")»',
      'Error in function call: The call to "csvdecode" failed. Two columns are called "b".',
    ],
    [
      'a short record',
      '«csvdecode("a,b\\n1,2\\n3")»',
      'Error in function call: The call to "csvdecode" failed. Record 3 has 1 fields, but the header has 2.',
    ],
    [
      'a long record',
      '«csvdecode("a\\n1,2")»',
      'Error in function call: The call to "csvdecode" failed. Record 2 has 2 fields, but the header has 1.',
    ],
    [
      'a quote inside a field',
      '«csvdecode("a\\nb\\"c")»',
      'Error in function call: The call to "csvdecode" failed. Record 2 has a quote that is out of place or not closed.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
