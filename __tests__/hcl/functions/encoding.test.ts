import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('Base64', () => {
  it.each([
    [
      'UTF-8 is encoded with padding',
      '[base64encode(""), base64encode("é"), base64encode("???>")]',
      '["", "w6k=", "Pz8/Pg=="]',
    ],
    ['decoding skips line ends', 'base64decode("Pz8/\\r\\nPg==")', '"???>"'],
    ['decoding keeps a byte order mark', 'base64decode("77u/YQ==")', '"\ufeffa"'],
    ['gzip has a header without time or system', 'substr(base64gzip("a"), 0, 13)', '"H4sIAAAAAAAA/"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'missing padding',
      'base64decode(«"YQ"»)',
      'Invalid function argument: The call to "base64decode" failed. The text is not valid Base64.',
    ],
    [
      'the URL alphabet',
      'base64decode(«"Pz8_"»)',
      'Invalid function argument: The call to "base64decode" failed. The text is not valid Base64.',
    ],
    [
      'padding in the middle',
      'base64decode(«"YQ==YQ=="»)',
      'Invalid function argument: The call to "base64decode" failed. The text is not valid Base64.',
    ],
    [
      'bytes that are no text',
      'base64decode(«"/w=="»)',
      'Invalid function argument: The call to "base64decode" failed. The decoded bytes are not UTF-8 text.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('JSON', () => {
  it.each([
    [
      'every kind of value is written',
      'jsonencode({ b = [null, true, 1e21, convert(["x"], set(any))], "a<" = {} })',
      '"{\\"a\\\\u003c\\":{},\\"b\\":[null,true,1000000000000000000000,[\\"x\\"]]}"',
    ],
    [
      'characters that are unsafe in HTML are escaped',
      'jsonencode(">&\\u2028\\u2029é\\n")',
      '"\\"\\\\u003e\\\\u0026\\\\u2028\\\\u2029é\\\\n\\""',
    ],
    ['null is written', 'jsonencode(null)', '"null"'],
    [
      'every kind of value is read',
      'jsondecode("{\\"a\\": [null, false, 9007199254740993, \\"$${x}\\"]}")',
      '{a = [null, false, 9007199254740993, "${x}"]}',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'infinity',
      '«jsonencode([1 / 0])»',
      'Error in function call: The call to "jsonencode" failed. JSON has no way to write infinity.',
    ],
    [
      'broken JSON, with its place',
      '«jsondecode("[\\n 1,,]")»',
      'Error in function call: The call to "jsondecode" failed. The text is not valid JSON, at its line 2, column 4. Invalid JSON.',
    ],
    [
      'a number out of range',
      '«jsondecode("1e9999")»',
      'Error in function call: The call to "jsondecode" failed. The JSON holds a number that is out of range.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('urlencode', () => {
  it.each([['all but four marks are escaped', 'urlencode("-_.~ !\'()*/+é")', '"-_.~+%21%27%28%29%2A%2F%2B%C3%A9"']])(
    '%s',
    async (_name, text, expected) => {
      expect(await resultOf(expression, text)).toBe(expected);
    },
  );
});
