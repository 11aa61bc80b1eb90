import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('format', () => {
  it.each([
    ['text and percent signs', 'format("100%% %s", "a")', '"100% a"'],
    [
      'the default verb',
      'format("%v %v %v %v %v", "a", 1.5, true, convert(null, string), [1, { a = "b" }])',
      '"a 1.5 true null [1,{\\"a\\":\\"b\\"}]"',
    ],
    ['the default verb with a hash is JSON', 'format("%#v %#v", "a", 1e7)', '"\\"a\\" 10000000"'],
    ['the default verb shortens large numbers', 'format("%v %v", 1e21, 0.00001)', '"1e+21 1e-05"'],
    [
      'values are converted for the verb',
      'format("%t %d %s %q", "true", "12", 1.5, "a\\"")',
      '"true 12 1.5 \\"a\\\\\\"\\""',
    ],
    [
      'width',
      'format("[%3s][%-3s][%03s][%1s][%3v][%5v]", "a", "a", "a", "abc", 1, true)',
      '"[  a][a  ][00a][abc][  1][ true]"',
    ],
    ['width and precision count clusters', 'format("[%3.1s][%.2q]", "👍🏽b", "abc")', '"[  👍🏽][\\"ab\\"]"'],
    ['an index moves the next argument', 'format("%[2]s %s %[1]s", "a", "b", "c")', '"b c a"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a percent sign at the end',
      '«format("a%")»',
      'Error in function call: The call to "format" failed. "%" is not a whole verb. For a percent sign, write %%.',
    ],
    [
      'an unknown verb',
      '«format("%z", 1)»',
      'Error in function call: The call to "format" failed. There is no verb %z.',
    ],
    [
      'too few arguments',
      '«format("%s %5s", "a")»',
      'Error in function call: The call to "format" failed. There is no argument left for "%5s".',
    ],
    [
      'too many arguments',
      'format("%s", "a", «"b"»)',
      'Invalid function argument: The call to "format" failed. The format has no verb for this argument.',
    ],
    [
      'null for a string',
      '«format("%s", convert(null, string))»',
      'Error in function call: The call to "format" failed. %s cannot format null.',
    ],
    [
      'a word for a number',
      '«format("%d", "a")»',
      'Error in function call: The call to "format" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a fraction for a whole number',
      '«format("%x", 1.5)»',
      'Error in function call: The call to "format" failed. %x needs a whole number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('formatlist', () => {
  it.each([
    [
      'lists go in step and other values repeat',
      'formatlist("%s%s%s", ["a", "b"], "-", convert([2, 1], set(any)))',
      'list["a-1", "b-2"]',
    ],
    ['no list gives one line', 'formatlist("%s", "a")', 'list["a"]'],
    ['an empty list gives none', 'formatlist("%s", [])', 'list(string)[]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'lists of two lengths',
      'formatlist("%s%s", [1], «[1, 2]»)',
      'Invalid function argument: The call to "formatlist" failed. This list differs in length from the first, which has 1.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
