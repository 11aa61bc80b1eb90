// The borders of the text formats that functions read and write: YAML, addresses and numbers.
import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('text that is read', () => {
  it.each([
    [
      'every YAML spelling of true',
      'distinct(yamldecode("[y, Y, yes, Yes, YES, true, True, TRUE, on, On, ON]"))',
      'list[true]',
    ],
    [
      'every YAML spelling of false',
      'distinct(yamldecode("[n, N, no, No, NO, false, False, FALSE, off, Off, OFF]"))',
      'list[false]',
    ],
    [
      'words that only start or end like a keyword',
      'yamldecode("[yesa, aon, noa, aoff, nulla, anull]")',
      '["yesa", "aon", "noa", "aoff", "nulla", "anull"]',
    ],
    [
      'words that only start or end like a special number',
      'yamldecode("[.info, a.inf, .nana, a.nan, inf]")',
      '[".info", "a.inf", ".nana", "a.nan", "inf"]',
    ],
    [
      'words that only start or end like a date',
      'yamldecode("[a2001-02-03, 2001-02-03a]")',
      '["a2001-02-03", "2001-02-03a"]',
    ],
    ['a date with short parts', 'yamldecode("2001-2-3")', '"2001-02-03T00:00:00Z"'],
    ['a time with short parts', 'yamldecode("2001-02-03t4:5:6Z")', '"2001-02-03T04:05:06Z"'],
    [
      'a time with a fraction and an offset',
      'yamldecode("2001-12-13T14:15:16.25+01:30")',
      '"2001-12-13T14:15:16+01:30"',
    ],
    [
      'a time after a space',
      'yamldecode("[2001-12-13 14:15:16.25, 2001-12-13 4:5:6]")',
      '["2001-12-13T14:15:16Z", "2001-12-13T04:05:06Z"]',
    ],
    ['a date that does not exist stays text', 'yamldecode("2001-02-30")', '"2001-02-30"'],
    ['binary numbers', 'yamldecode("[0b101, -0b11, 10b1]")', '[5, -3, "10b1"]'],
    ['underscores in numbers', 'yamldecode("[1_0_0, _1]")', '[100, "_1"]'],
    ['quotes of either kind keep text', `yamldecode("['1', \\"2\\"]")`, '["1", "2"]'],
    ['a tag keeps text', 'yamldecode("!!str 1")', '"1"'],
    ['tags of collections', 'yamldecode("!!seq [!!map {}]")', '[{}]'],
    ['the largest IPv4 address', 'cidrhost("255.255.255.255/32", 0)', '"255.255.255.255"'],
    ['all eight groups of IPv6', 'cidrhost("1:2:3:4:5:6:7:ABCD/128", 0)', '"1:2:3:4:5:6:7:abcd"'],
    ['two colons for one group', 'cidrhost("1:2:3:4:5:6::8/128", 0)', '"1:2:3:4:5:6:0:8"'],
    ['an IPv4 tail', 'cidrhost("1::0.1.20.30/128", 0)', '"1::1:141e"'],
    ['a number with a sign or a lone dot', '["+1" + 0, ".5" + 0, "5." + 0]', '[1, 0.5, 5]'],
    ['an exponent in either case and with a sign', '["1E2" + 0, "1e+10" + 0, "25e-1" + 0]', '[100, 10000000000, 2.5]'],
    ['a whole number just past a double', '9007199254740993 - 9007199254740992', '1'],
    ['a sum that leaves the safe integers', '9007199254740991 + 2', '9007199254740993'],
    ['a product that leaves the safe integers', '94906267 * 94906267', '9007199515875289'],
    ['the code points beside the surrogates', 'base64encode("\\ud7ff\\ue000")', '"7Z+/7oCA"'],
    ['the last code point', 'base64encode("\\U0010ffff")', '"9I+/vw=="'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['a tag that starts like a known one', '«yamldecode("!!string a")»', 'is not supported.'],
    ['a tag that ends like a known one', '«yamldecode("!!bigint 1")»', 'is not supported.'],
    ['a map tag on a list', '«yamldecode("!!map []")»', 'is not supported.'],
    ['text tagged as a number', '«yamldecode("!!float a")»', '"a" is not a YAML float.'],
    ['an alias inside its anchor', '«yamldecode("&a [*a]")»', 'The alias "a" names no finished anchor.'],
    ['an IPv4 part of 256', 'cidrhost(«"1.2.3.256/32"», 0)', '"1.2.3.256/32"'],
    ['five IPv4 parts', 'cidrhost(«"1.2.3.4.5/32"», 0)', '"1.2.3.4.5/32"'],
    ['an IPv4 part with an exponent', 'cidrhost(«"1.2.3.1e1/32"», 0)', '"1.2.3.1e1/32"'],
    ['a length of 33', 'cidrhost(«"1.2.3.4/33"», 0)', '"1.2.3.4/33"'],
    ['text after the length', 'cidrhost(«"1.2.3.4/8a"», 0)', '"1.2.3.4/8a"'],
    ['text before the address', 'cidrhost(«"a/1.2.3.4/8"», 0)', '"a/1.2.3.4/8"'],
    ['seven groups', 'cidrhost(«"1:2:3:4:5:6:7/64"», 0)', '"1:2:3:4:5:6:7/64"'],
    ['two colons for no group', 'cidrhost(«"1:2:3:4::5:6:7:8/64"», 0)', '"1:2:3:4::5:6:7:8/64"'],
    ['two colons twice', 'cidrhost(«"1::2::3/64"», 0)', '"1::2::3/64"'],
    ['a group of five digits', 'cidrhost(«"12345::/64"», 0)', '"12345::/64"'],
    ['text before a number', 'abs(«"a1"»)', 'does not fit'],
    ['text after a number', 'abs(«"1a"»)', 'does not fit'],
    ['text before infinity', 'abs(«"ainf"»)', 'does not fit'],
    ['text after infinity', 'abs(«"infa"»)', 'does not fit'],
    ['a dot without digits', 'abs(«"."»)', 'does not fit'],
    ['the first surrogate', '"«\\ud800»"', 'is not a Unicode character.'],
    ['the last surrogate', '"«\\udfff»"', 'is not a Unicode character.'],
  ])('refuses %s', async (_name, marked, part) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message: expect.stringContaining(part) as string });
  });
});

describe('text that is written', () => {
  const word = (length: number) => 'a'.repeat(length);

  it.each([
    [
      'YAML has short escapes',
      'yamlencode("\\u0000\\u0007\\u0008\\t\\u000b\\u000c\\r\\u001b\\u0085\\n")',
      '"\\0\\a\\b\\t\\v\\f\\r\\e\\N\\n"\n',
    ],
    ['YAML has escapes of three lengths', 'yamlencode("\\u0001\\ufffe\\U0001F600")', '"\\x01\\uFFFE\\U0001F600"\n'],
    ['a key of 128 bytes is simple', `yamlencode({ ${word(128)} = 1 })`, `"${word(128)}": 1\n`],
    ['a key of 129 bytes is not', `yamlencode({ ${word(129)} = 1 })`, `? "${word(129)}"\n: 1\n`],
    ['a space in column 80 stays', `yamlencode("${word(79)} b")`, `"${word(79)} b"\n`],
    ['a space after column 80 folds', `yamlencode("${word(80)} b")`, `"${word(80)}\n  b"\n`],
    [
      'a key counts towards the column',
      `yamlencode({ k = "${word(74)} b", l = "${word(75)} b" })`,
      `"k": "${word(74)} b"\n"l": "${word(75)}\n  b"\n`,
    ],
    ['a last space never folds', `yamlencode("${word(90)} ")`, `"${word(90)} "\n`],
    ['a second space is kept by a backslash', `yamlencode("${word(90)}  b")`, `"${word(90)}\n  \\ b"\n`],
    ['a lone line end is kept', 'yamlencode("\\n")', '|2+\n\n'],
    ['an empty line inside is not one at the end', 'yamlencode("a\\n\\nb")', '|-\n  a\n\n  b\n'],
    ['empty collections stay beside their keys', 'yamlencode({ a = [], b = {} })', '"a": []\n"b": {}\n'],
    ['zero with a precision of zero', 'format("%.0d|%.0d|%.2d", 0, 1, 0)', '|1|00'],
    ['zero has no minus', 'format("%+d", 0)', '+0'],
    ['a precision turns zero padding off', 'format("%05.2d", 1)', '   01'],
    ['left alignment turns zero padding off', 'format("%-05d|", 1)', '1    |'],
    ['each base has its prefix', 'format("%#b %#o %#d %#x %#X", 10, 10, 10, 10, 10)', '0b1010 012 10 0xa 0XA'],
    ['JSON escapes what HTML would read', 'jsonencode("<>&\\u2028\\u2029")', '"\\u003c\\u003e\\u0026\\u2028\\u2029"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(JSON.stringify(expected));
  });
});
