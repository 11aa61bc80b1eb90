import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('yamldecode', () => {
  it.each([
    [
      'mappings and sequences',
      'yamldecode("a:\\n  - 1\\n  - {b: c}\\n2: !!seq []\\nd: !!map {}\\ne:")',
      '{2 = [], a = [1, {b = "c"}], d = {}, e = null}',
    ],
    [
      'the bools of YAML 1.1',
      'yamldecode("[y, Yes, ON, true, N, no, Off, FALSE, yES, only]")',
      '[true, true, true, true, false, false, false, false, "yES", "only"]',
    ],
    ['nulls', 'yamldecode("[~, null, NULL, nullable]")', '[null, null, null, "nullable"]'],
    ['quotes and tags keep a string', 'yamldecode("[\'1\', \\"yes\\", !!str 2]")', '["1", "yes", "2"]'],
    [
      'decimal numbers',
      'yamldecode("[-1, +2, .5, 1e3, 1_000, 010, 1.2.3, inf]")',
      '[-1, 2, 0.5, 1000, 1000, 10, "1.2.3", "inf"]',
    ],
    ['binary numbers', 'yamldecode("[0b11, -0b11]")', '[3, -3]'],
    ['hexadecimal numbers with a tag', 'yamldecode("[!!int 0x1F, !!float 1.5]")', '[31, 1.5]'],
    ['infinities', 'yamldecode("[.inf, -.INF]")', '[+Inf, -Inf]'],
    ['a date becomes a timestamp', 'yamldecode("[2024-3-5, 2024-02-30]")', '["2024-03-05T00:00:00Z", "2024-02-30"]'],
    [
      'times',
      'yamldecode("- 2024-03-05 7:8:9.5\\n- 2024-03-05t07:08:09+01:00")',
      '["2024-03-05T07:08:09Z", "2024-03-05T07:08:09+01:00"]',
    ],
    ['an alias repeats its anchor', 'yamldecode("[&a [1], *a, &a 2, *a]")', '[[1], [1], 2, 2]'],
    [
      'a merge key copies entries',
      'yamldecode("a: &x {b: 1, c: 2}\\nd: {<<: *x, c: 3}")',
      '{a = {b = 1, c = 2}, d = {b = 1, c = 3}}',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'no document',
      '«yamldecode("")»',
      'Error in function call: The call to "yamldecode" failed. The text holds no YAML document.',
    ],
    [
      'two documents',
      '«yamldecode("1\\n---\\n2")»',
      'Error in function call: The call to "yamldecode" failed. The text holds more than one YAML document.',
    ],
    [
      'a syntax error, with its place',
      '«yamldecode("a: 1\\nb: c: d")»',
      'Error in function call: The call to "yamldecode" failed. The text is not valid YAML, at its line 2, column 4: "Nested mappings are not allowed in compact mappings".',
    ],
    [
      'an alias inside its anchor',
      '«yamldecode("[&a 1, &a [*a]]")»',
      'Error in function call: The call to "yamldecode" failed. The alias "a" names no finished anchor.',
    ],
    [
      'a sequence as a key',
      '«yamldecode("[1]: 2")»',
      'Error in function call: The call to "yamldecode" failed. A key must be a string, a number or a boolean.',
    ],
    [
      'null as a key',
      '«yamldecode("~: 2")»',
      'Error in function call: The call to "yamldecode" failed. A key must be a string, a number or a boolean.',
    ],
    [
      'merging a number',
      '«yamldecode("<<: 1")»',
      'Error in function call: The call to "yamldecode" failed. Only a mapping can be merged with "<<".',
    ],
    [
      'a foreign tag on a scalar',
      '«yamldecode("!Ref a")»',
      'Error in function call: The call to "yamldecode" failed. The YAML tag "!Ref" is not supported.',
    ],
    [
      'a foreign tag on a sequence',
      '«yamldecode("!Join [a]")»',
      'Error in function call: The call to "yamldecode" failed. The YAML tag "!Join" is not supported.',
    ],
    [
      'a word tagged as a number',
      '«yamldecode("!!int a")»',
      'Error in function call: The call to "yamldecode" failed. "a" is not a YAML int.',
    ],
    [
      'NaN',
      '«yamldecode(".nan")»',
      'Error in function call: The call to "yamldecode" failed. NaN is not a number that can be used.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
