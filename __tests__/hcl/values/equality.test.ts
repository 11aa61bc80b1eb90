import { describe, expect, it } from 'vitest';
import { expression, resultOf } from '../../support/hcl-examples.js';

describe('==', () => {
  it.each([
    [
      'primitives',
      '["a" == "a", "a" == "b", true == true, true == false, 1 == 1.0, 0.5 == 0.25]',
      '[true, false, true, false, true, false]',
    ],
    [
      'nothing is converted',
      '[1 == "1", [1] == convert([1], list(any)), { a = 1 } == convert({ a = 1 }, map(any))]',
      '[false, false, false]',
    ],
    ['nulls of any type are equal', '[null == convert(null, string), null == "", 0 == null]', '[true, false, false]'],
    ['strings are compared in normal form', '"e\\u0301" == "\\u00e9"', 'true'],
    ['tuples', '[[1, [2]] == [1, [2]], [1, [2]] == [1, [3]], [1] == [1, 1]]', '[true, false, false]'],
    ['lists of two lengths', 'convert([1], list(any)) == convert([1, 1], list(any))', 'false'],
    ['sets have no order', 'convert([1, 2], set(any)) == convert([2, 1], set(any))', 'true'],
    [
      'objects',
      '[{ a = 1, b = 2 } == { b = 2, a = 1 }, { a = 1 } == { a = 2 }, { a = 1 } == { b = 1 }]',
      '[true, false, false]',
    ],
    [
      'maps with other keys',
      '[convert({ a = 1 }, map(any)) == convert({ b = 1 }, map(any)), convert({ a = 1 }, map(any)) == convert({ a = 1, b = 1 }, map(any))]',
      '[false, false]',
    ],
    [
      'an unknown value may be anything of its type',
      '[unknown(string) == "a", unknown(any) == 1, unknown(string) == null, null == unknown(string)]',
      '[unknown(bool), unknown(bool), unknown(bool), unknown(bool)]',
    ],
    ['an unknown value of another type differs', '[unknown(string) == 1, 1 == unknown(string)]', '[false, false]'],
    [
      'an unknown part decides',
      '[[unknown(number)] == [1], [unknown(any)] == [1], [1] == [unknown(any)]]',
      '[unknown(bool), unknown(bool), unknown(bool)]',
    ],
    ['an earlier difference decides', '[1, unknown(number)] == [2, 2]', 'false'],
    ['a null part is not unknown', '[null] == [1]', 'false'],
    [
      'a set with an unknown part',
      'convert([1, unknown(number)], set(any)) == convert([1], set(any))',
      'unknown(bool)',
    ],
    [
      'a mark at any depth marks the result',
      '[[sensitive(1)] == [1], {} == { a = sensitive(1) }]',
      '[sensitive(true), sensitive(false)]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});
