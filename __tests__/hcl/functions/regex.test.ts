import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('regex and regexall', () => {
  it.each([
    ['no group gives the first match', 'regex("[0-9]+", "a12b3")', '"12"'],
    ['unnamed groups give a tuple', 'regex("(a)(x)?(b*)", "a")', '["a", null(string), ""]'],
    ['named groups give an object', 'regex("(?P<k>\\\\w)=(?P<v>\\\\w)", "a=b")', '{k = "a", v = "b"}'],
    ['all matches', 'regexall("(\\\\w)=", "a=b=")', 'list[["a"], ["b"]]'],
    ['all named matches', 'regexall("(?P<k>\\\\w)=", "a=b=")', 'list[{k = "a"}, {k = "b"}]'],
    [
      'no match keeps the type',
      '[regexall("a", ""), regexall("(a)(b)", "")]',
      '[list(string)[], list(tuple([string, string]))[]]',
    ],
    ['an empty match right after another does not count', 'regexall("a*", "baac")', 'list["", "aa", ""]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'no match for regex',
      '«regex("a", "b")»',
      'Error in function call: The call to "regex" failed. The pattern matches no part of the text.',
    ],
    [
      'mixed groups',
      'regexall(«"(?P<a>a)(b)"», "")',
      'Invalid function argument: The call to "regexall" failed. The pattern mixes named and unnamed groups. Name all or none.',
    ],
    [
      'a broken pattern',
      'regex(«"a("», "")',
      'Invalid function argument: The call to "regex" failed. The pattern is not valid RE2: missing closing ): "a(".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('regex_replace', () => {
  it.each([
    ['numbered groups', 'regex_replace("<ab> <cd>!", "<(.)(.)>", "$2$1$0")', '"ba<ab> dc<cd>!"'],
    ['named groups and braces', 'regex_replace("ab", "(?P<n>a)", "$n-$${n}x$${1}x")', '"a-axaxb"'],
    ['a name runs as far as it can', 'regex_replace("ab", "(a)", "[$1x$9$01]")', '"[]b"'],
    ['dollar signs', 'regex_replace("a", "a", "$$1 $ ")', '"$1 $ "'],
    ['empty matches step over whole characters', 'regex_replace("a😀b", "", "-")', '"-a-😀-b-"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a broken pattern',
      'regex_replace("a", «"*"», "")',
      'Invalid function argument: The call to "regex_replace" failed. The pattern is not valid RE2: missing argument to repetition operator: "*".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
