// Arguments at the very edge of what a function takes, and the first ones beyond it.
import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('arguments at the edge', () => {
  it.each([
    ['an argument index of one digit', 'format("%[2]s%[1]s", "a", "b")', '"ba"'],
    ['an argument index of two digits', 'format("%[10]d", range(10)...)', '"9"'],
    ['a width of three digits', 'length(format("%100s", "a"))', '100'],
    ['a precision of two digits', 'format("%.10f", 0.5)', '"0.5000000000"'],
    ['several flags', 'format("%+05d", 7)', '"+0007"'],
    ['%v does not round or pad a number twice', 'format("%5v|%-5v|", 1.25, 2)', '" 1.25|2    |"'],
    ['a width below the length', 'format("%1s", "abc")', '"abc"'],
    ['formatlist without a list', 'formatlist("%s", "a")', 'list["a"]'],
    ['formatlist of an empty list', 'formatlist("%s", [])', 'list(string)[]'],
    ['a timestamp without a fraction', 'timeadd("2024-03-05T07:08:09Z", "0s")', '"2024-03-05T07:08:09Z"'],
    ['a fraction of several digits counts', 'timeadd("2024-03-05T07:08:09.750Z", "250ms")', '"2024-03-05T07:08:10Z"'],
    ['the largest offset', 'timeadd("2024-03-05T07:08:09+23:59", "1s")', '"2024-03-05T07:08:10+23:59"'],
    ['an offset below an hour', 'rfc3339_parse("1970-01-01T00:00:00-00:30").unix', '1800'],
    ['noon', 'formatdate("H AA aa", "2024-03-05T12:00:00Z")', '"12 PM pm"'],
    ['midnight', 'formatdate("H AA aa", "2024-03-05T00:00:00Z")', '"12 AM am"'],
    ['an early year is padded', 'formatdate("YYYY YY", "0905-03-05T00:00:00Z")', '"0905 05"'],
    ['the lowest base', 'parseint("11", 2)', '3'],
    ['base 36 ignores case', 'parseint("Z", 36)', '35'],
    ['base 37 tells the cases apart', 'parseint("A", 37)', '36'],
    ['the highest base', 'parseint("Z", 62)', '61'],
    ['the longest range', 'length(range(1024))', '1024'],
    ['a range that starts at its limit', '[length(range(2, 2)), length(range(2, 2, -1))]', '[0, 0]'],
    ['the largest whole number', 'signum(9223372036854775807)', '1'],
    ['the smallest whole number', 'signum(-9223372036854775808)', '-1'],
    ['an empty slice at either end', '[slice([1], 0, 0), slice([1], 1, 1)]', '[[], []]'],
    ['an empty first set does not decide the type', 'setunion([], [true])', 'set[true]'],
    ['a list keeps its type in a product', 'setproduct(split("", ""), [1])', 'list(tuple([string, number]))[]'],
    ['a product of sets', 'setproduct(setunion([2, 1]), setunion(["a"]))', 'set[[1, "a"], [2, "a"]]'],
    ['a group number of two digits', 'regex_replace("a", "((((((((((a))))))))))", "<$10>")', '"<a>"'],
    ['a group number with a leading zero is a name', 'regex_replace("a", "(a)", "<$01>")', '"<>"'],
    ['a group name may end in a digit', 'regex_replace("ab", "(?P<x1>a)", "<$x1>")', '"<a>b"'],
    ['a group name may start with a digit', 'regex_replace("ab", "(a)(?P<1x>b)", "<$1x>")', '"<b>"'],
    [
      'Base64 with two, one and no padding signs',
      '[for t in ["YQ==", "YWI=", "YWJj"] : base64decode(t)]',
      '["a", "ab", "abc"]',
    ],
    ['a long list has its last string', 'contains(formatlist("%d", range(64)), "63")', 'true'],
    ['a long list lacks another string', 'contains(formatlist("%d", range(64)), "64")', 'false'],
    ['a long list of numbers has no string', 'contains(range(64), "1")', 'false'],
    ['a long list of numbers has a number', 'contains(range(64), 1)', 'true'],
    ['a byte order mark inside JSON text stays', 'length(jsondecode("\\"a\\ufeff\\""))', '2'],
    ['one NUL is not UTF-16', 'length(csvdecode("\\u0000"))', '0'],
    ['a later NUL is not UTF-16', 'length(csvdecode("ab\\u0000\\n1"))', '1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['text before a timestamp', 'timeadd(«"x2024-03-05T07:08:09Z"», "1s")', 'is not an RFC 3339 timestamp'],
    ['text after a timestamp', 'timeadd(«"2024-03-05T07:08:09Zx"», "1s")', 'is not an RFC 3339 timestamp'],
    ['a dot without a fraction', 'timeadd(«"2024-03-05T07:08:09.Z"», "1s")', 'is not an RFC 3339 timestamp'],
    ['an offset of 25 hours', 'timeadd(«"2024-03-05T07:08:09+25:00"», "1s")', 'is not an RFC 3339 timestamp'],
    ['the 13th month', 'timeadd(«"2024-13-05T07:08:09Z"», "1s")', 'is not an RFC 3339 timestamp'],
    ['a day that the month lacks', 'timeadd(«"2023-02-29T07:08:09Z"», "1s")', 'is not an RFC 3339 timestamp'],
    ['base 1', 'parseint("0", «1»)', 'The base must be from 2 to 62.'],
    ['base 63', 'parseint("0", «63»)', 'The base must be from 2 to 62.'],
    ['a digit that equals the base', 'parseint(«"12"», 2)', '"12" is not a whole number in base 2.'],
    ['a sign after a digit', 'parseint(«"1-2"», 10)', '"1-2" is not a whole number in base 10.'],
    ['a sign alone', 'parseint(«"+"», 10)', '"+" is not a whole number in base 10.'],
    ['a range of 1,025 numbers', '«range(1025)»', 'A range has at most 1024 numbers.'],
    ['a whole number of 65 bits', 'signum(«9223372036854775808»)', 'a whole number of at most 64 bits.'],
    ['a slice that ends before 0', 'slice([1], 0, «-1»)', 'The end must be from 0 to the length of the list.'],
    ['a slice that starts before 0', 'slice([1], «-1», 1)', 'The start must be from 0 to the end.'],
    ['three padding signs', 'base64decode(«"Y==="»)', 'The text is not valid Base64.'],
    ['padding at the start', 'base64decode(«"=YQ="»)', 'The text is not valid Base64.'],
    ['padding in the middle', 'base64decode(«"YQ=a"»)', 'The text is not valid Base64.'],
    ['bytes that are not UTF-8', 'base64decode(«"/w=="»)', 'The decoded bytes are not UTF-8 text.'],
    ['a format with a spare argument', 'format("%s", "a", «"b"»)', 'The format has no verb for this argument.'],
    ['an argument for a function of none', 'timestamp(«1»)', 'There are too many arguments: it takes none.'],
    ['one argument too many', 'upper("a", «1»)', 'There are too many arguments: it takes 1.'],
    ['one beyond the optional arguments', 'range(1, 2, 3, «4»)', 'There are too many arguments: it takes at most 3.'],
  ])('refuses %s', async (_name, marked, part) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message: expect.stringContaining(part) as string });
  });
});

describe('results that would be too large', () => {
  const CHARACTERS = 'The result would be longer than the limit of 67108864 characters.';

  it.each([
    ['indent', '«indent(40000000, "a\\nb\\nc")»', CHARACTERS],
    ['join', '«join(format("%70000s", ""), range(1000))»', CHARACTERS],
    ['replace', '«replace(format("%1000s", ""), " ", format("%70000s", ""))»', CHARACTERS],
    ['a width', '«format("%67108865s", "")»', CHARACTERS],
    ['a precision', '«format("%.67108865f", 1)»', CHARACTERS],
    ['setproduct', '«setproduct(range(1001), range(1000))»', 'more than the limit of 2000000 elements.'],
  ])('are refused before %s makes them', async (_name, marked, part) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message: expect.stringContaining(part) as string });
  });
});

describe('secret and unknown arguments', () => {
  it.each([
    ['reverse marks only the secret element', 'reverse([sensitive(1), 2])', '[2, sensitive(1)]'],
    ['concat marks only the secret element', 'concat([sensitive(1)], [2])', '[sensitive(1), 2]'],
    ['element gives a public neighbour of a secret', 'element([sensitive(1), 2], 1)', '2'],
    ['the length of a list with a secret is public', 'length([sensitive(1)])', '1'],
    ['coalesce gives a public value before a secret', 'coalesce("a", sensitive("b"))', '"a"'],
    ['coalesce stops before an unknown value', 'coalesce("a", unknown(string))', '"a"'],
    ['lookup does not need an unknown default', 'lookup({ a = 1 }, "a", unknown(number))', '1'],
    [
      'merge moves unknown and secret values',
      'merge({ a = unknown(bool) }, { b = sensitive(1) })',
      '{a = unknown(bool), b = sensitive(1)}',
    ],
    ['merge passes over a null object', 'merge(convert(null, object({ a = number })), { b = 1 })', '{b = 1}'],
    ['flatten keeps an unknown string', 'flatten([[unknown(string)]])', '[unknown(string)]'],
    ['flatten waits for an unknown list', 'flatten([1, unknown(list(string))])', 'unknown(any)'],
    ['flatten waits for an unknown set', 'flatten([1, unknown(set(string))])', 'unknown(any)'],
    ['flatten waits for an unknown tuple', 'flatten([1, unknown(tuple([bool]))])', 'unknown(any)'],
    ['flatten waits for a value of unknown type', 'flatten([1, unknown(any)])', 'unknown(any)'],
    [
      'a long list with an unknown part may have the string',
      'contains(concat(range(64), [unknown(string)]), "a")',
      'unknown(bool)',
    ],
    [
      'one secret among the arguments marks an unknown result',
      'trim(unknown(string), sensitive("a"))',
      'sensitive(unknown(string))',
    ],
    ['an unknown list is expanded later', 'max(unknown(list(number))...)', 'unknown(any)'],
    ['an unknown set is expanded later', 'max(unknown(set(number))...)', 'unknown(any)'],
    ['an unknown tuple is expanded later', 'max(unknown(tuple([number]))...)', 'unknown(any)'],
    ['a value of unknown type is expanded later', 'max(unknown(any)...)', 'unknown(any)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});
