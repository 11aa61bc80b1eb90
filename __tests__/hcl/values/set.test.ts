import { describe, expect, it } from 'vitest';
import { expression, resultOf } from '../../support/hcl-examples.js';

describe('sets', () => {
  it.each([
    [
      'strings go by code point',
      'convert(["b", "😀", "\\uFFFD", "ab", "a", "B", "a"], set(any))',
      'set["B", "a", "ab", "b", "�", "😀"]',
    ],
    ['numbers go by size', 'convert([10, 9, -1, 0.5, 9.0], set(any))', 'set[-1, 0.5, 9, 10]'],
    ['false comes before true', 'convert([true, false, true], set(any))', 'set[false, true]'],
    [
      'unknown values and then null come last',
      'convert([null, unknown(number), 1, unknown(number), null], set(any))',
      'set[1, unknown(number), unknown(number), null(number)]',
    ],
    [
      'tuples go by their text',
      'convert([[9], [10], [-1], [9], [1e10], [1 / 0]], set(any))',
      'set[[+Inf], [-1], [10], [10000000000], [9]]',
    ],
    [
      'bools and null in tuples',
      'convert([[null], [true], [false]], set(tuple([bool])))',
      'set[[false], [true], [null(bool)]]',
    ],
    [
      'objects go by their values',
      'convert([{ a = "y" }, { a = "x" }, { a = "y" }], set(any))',
      'set[{a = "x"}, {a = "y"}]',
    ],
    ['maps differ by their keys', 'convert([{ b = 1 }, { a = 1 }], set(map(number)))', 'set[map{a = 1}, map{b = 1}]'],
    [
      'a longer list can come first',
      'convert([[1], [1, 2], [12]], set(list(number)))',
      'set[list[12], list[1, 2], list[1]]',
    ],
    [
      'strings in tuples go by their escaped text',
      'convert([["\\n"], ["A"], ["\\u0001"], ["\\u200b"], ["\\U000E0001"], ["a"]], set(any))',
      'set[["A"], ["\u{e0001}"], ["\\n"], ["\u200b"], ["\\u0001"], ["a"]]',
    ],
    ['numbers that differ late are distinct', 'length(convert([[1.00000000001], [1.00000000002]], set(any)))', '2'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});
