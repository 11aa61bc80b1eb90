import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('case', () => {
  it.each([
    ['upper maps one character to one', 'upper("aé ßǆ")', '"AÉ ßǄ"'],
    ['lower has no special last sigma', 'lower("AÉ ΟΣ İ")', '"aé οσ i"'],
    ['title starts a word after a separator', 'title("ab c-d e_f 1g éh\\u00a0i aBC")', '"Ab C-D E_f 1g Éh\u00a0I ABC"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('trimming', () => {
  it.each([
    [
      'chomp takes only line ends at the end',
      '[chomp("\\na \\r\\n\\n\\r"), chomp("\\n"), chomp("")]',
      '["\\na ", "", ""]',
    ],
    [
      'trim takes any of the characters',
      '[trim("?!a!b!?", "!?"), trim("aa", "a"), trim("ab", ""), trim("😀😁", "😀")]',
      '["a!b", "", "ab", "😁"]',
    ],
    ['trimspace knows Unicode', 'trimspace("\\u0085\\t a b\\u3000\\n")', '"a b"'],
    ['trimprefix takes it once', '[trimprefix("aab", "a"), trimprefix("ab", "b")]', '["ab", "ab"]'],
    [
      'trimsuffix takes it once',
      '[trimsuffix("abb", "b"), trimsuffix("ab", "a"), trimsuffix("ab", "")]',
      '["ab", "ab", "ab"]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('searching', () => {
  it.each([
    ['startswith', '[startswith("abc", "ab"), startswith("abc", "bc"), startswith("", "")]', '[true, false, true]'],
    ['endswith', '[endswith("abc", "bc"), endswith("abc", "ab")]', '[true, false]'],
    ['strcontains', '[strcontains("abc", "b"), strcontains("b", "abc")]', '[true, false]'],
    [
      'replace takes plain text',
      '[replace("a.a.", ".", "$&"), replace("aaa", "aa", "b"), replace("a", "/a/", "b")]',
      '["a$&a$&", "ba", "a"]',
    ],
    ['replace finds empty text around each character', 'replace("a😀", "", "-")', '"-a-😀-"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('cutting and joining', () => {
  it.each([
    ['split keeps empty pieces', '[split(", ", ", a, "), split(",", "")]', '[list["", "a", ""], list[""]]'],
    ['split by nothing gives characters', '[split("", "a😀"), split("", "")]', '[list["a", "😀"], list(string)[]]'],
    ['join takes several lists', '[join("-", ["a"], [], [1, true]), join("-", [])]', '["a-1-true", ""]'],
    ['indent skips the first line', '[indent(2, "a\\n\\nb\\n"), indent(0, "a\\nb")]', '["a\\n  \\n  b\\n  ", "a\\nb"]'],
    ['strrev keeps clusters whole', 'strrev("ab👍🏽x\\u0301\\r\\nc")', '"c\\r\\nx\u0301👍🏽ba"'],
    ['substr counts clusters', 'substr("a👍🏽bc", 1, 2)', '"👍🏽b"'],
    [
      'substr stays inside the string',
      '[substr("abc", 1, 9), substr("abc", 3, 1), substr("abc", -9, 2)]',
      '["bc", "", "ab"]',
    ],
    ['substr counts from the end', '[substr("abcd", -3, 2), substr("abcd", 1, -1)]', '["bc", "bcd"]'],
    ['substr of length zero', '[substr("abc", 0, 0), substr("abc", 1, 0), substr("abc", -2, 0)]', '["", "", "bc"]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a negative indent',
      'indent(«-1», "a")',
      'Invalid function argument: The call to "indent" failed. The number of spaces cannot be negative.',
    ],
    [
      'null in join',
      'join(",", ["a"], «[null]»)',
      'Invalid function argument: The call to "join" failed. The lists argument must be a list of strings with no null in it.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
