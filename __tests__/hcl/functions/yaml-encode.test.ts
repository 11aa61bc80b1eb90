import { describe, expect, it } from 'vitest';
import { expression, resultOf } from '../../support/hcl-examples.js';

describe('yamlencode', () => {
  it.each([
    [
      'a plain scalar ends the document',
      '[yamlencode(1.5), yamlencode(true), yamlencode(null)]',
      '["1.5\\n...\\n", "true\\n...\\n", "null\\n...\\n"]',
    ],
    ['a string is quoted', 'yamlencode("a")', '"\\"a\\"\\n"'],
    ['empty containers stay on their line', 'yamlencode({ a = [], b = {} })', '"\\"a\\": []\\n\\"b\\": {}\\n"'],
    [
      'a mapping is indented and a sequence is not',
      'yamlencode({ a = { b = [1, 2], c = null } })',
      '"\\"a\\":\\n  \\"b\\":\\n  - 1\\n  - 2\\n  \\"c\\": null\\n"',
    ],
    [
      'items start on the line of their dash',
      'yamlencode([[1, 2], { a = 1, b = 2 }])',
      '"- - 1\\n  - 2\\n- \\"a\\": 1\\n  \\"b\\": 2\\n"',
    ],
    [
      'a block says how it ends',
      'yamlencode(["a\\nb", "a\\n", "a\\n\\nb\\n\\n", 1])',
      '"- |-\\n  a\\n  b\\n- |\\n  a\\n- |+\\n  a\\n\\n  b\\n\\n- 1\\n"',
    ],
    [
      'a block that starts with a blank gives its indentation',
      'yamlencode({ a = " b\\nc" })',
      '"\\"a\\": |2-\\n   b\\n  c\\n"',
    ],
    ['a block alone is indented', 'yamlencode("a\\nb")', '"|-\\n  a\\n  b\\n"'],
    [
      'a blank at a line end or a tab rules out a block',
      'yamlencode(["a \\nb", "a\\nb ", "\\t\\n"])',
      '"- \\"a \\\\nb\\"\\n- \\"a\\\\nb \\"\\n- \\"\\\\t\\\\n\\"\\n"',
    ],
    [
      'named escapes',
      'yamlencode("\\u0000\\u0007\\u0008\\u000b\\u000c\\r\\u001b\\"\\\\\\u0085\\u2028\\u2029")',
      '"\\"\\\\0\\\\a\\\\b\\\\v\\\\f\\\\r\\\\e\\\\\\"\\\\\\\\\\\\N\\\\L\\\\P\\"\\n"',
    ],
    ['numeric escapes', 'yamlencode("\\u001fé\\uffff😀")', '"\\"\\\\x1Fé\\\\uFFFF\\\\U0001F600\\"\\n"'],
    [
      'a key with a line end is explicit',
      'yamlencode({ "a\\nb" = 1, "c\\r" = [1] })',
      '"? |-\\n  a\\n  b\\n: 1\\n? \\"c\\\\r\\"\\n: - 1\\n"',
    ],
    ['a key of 128 bytes is simple', `yamlencode({ ${'k'.repeat(128)} = 1 })`, `"\\"${'k'.repeat(128)}\\": 1\\n"`],
    ['a longer key is explicit', `yamlencode({ ${'k'.repeat(129)} = 1 })`, `"? \\"${'k'.repeat(129)}\\"\\n: 1\\n"`],
    [
      'a blank in column 80 does not fold',
      `yamlencode({ a = "${'x'.repeat(74)} b" })`,
      `"\\"a\\": \\"${'x'.repeat(74)} b\\"\\n"`,
    ],
    [
      'a blank after it folds',
      `yamlencode({ a = "${'x'.repeat(75)} b c" })`,
      `"\\"a\\": \\"${'x'.repeat(75)}\\n  b c\\"\\n"`,
    ],
    [
      'a second blank is guarded and a last one stays',
      `yamlencode("${'x'.repeat(80)}  ${'y'.repeat(80)} ")`,
      `"\\"${'x'.repeat(80)}\\n  \\\\ ${'y'.repeat(80)} \\"\\n"`,
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});
