import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('arithmetic and comparison', () => {
  it.each([
    ['each operator', '[7 + 2, 7 - 2, 7 * 2, 7 / 2, 7 % 2]', '[9, 5, 14, 3.5, 1]'],
    ['less than', '[1 < 2, 2 < 2, 3 < 2]', '[true, false, false]'],
    ['at most', '[1 <= 2, 2 <= 2, 3 <= 2]', '[true, true, false]'],
    ['greater than', '[1 > 2, 2 > 2, 3 > 2]', '[false, false, true]'],
    ['at least', '[1 >= 2, 2 >= 2, 3 >= 2]', '[false, true, true]'],
    ['not equal', '[1 != 2, 2 != 2]', '[true, false]'],
    ['strings that hold numbers are converted', '["1" + "2", -"3", "10" > "9"]', '[3, -3, true]'],
    [
      'an unknown operand gives an unknown number',
      '[unknown(any) + 1, 1 - unknown(number), unknown(number) * 0, 1 / unknown(string), unknown(number) % 2, -unknown(any)]',
      '[unknown(number), unknown(number), unknown(number), unknown(number), unknown(number), unknown(number)]',
    ],
    [
      'an unknown operand gives an unknown bool',
      '[unknown(number) < 1, 1 <= unknown(number), unknown(number) > 1, 1 >= unknown(number), unknown(number) == 1, 1 != unknown(number), !unknown(any)]',
      '[unknown(bool), unknown(bool), unknown(bool), unknown(bool), unknown(bool), unknown(bool), unknown(bool)]',
    ],
    [
      'a sensitive operand marks a number',
      '[sensitive(1) + 1, 1 - sensitive(1), sensitive(2) * 2, 1 / sensitive(2), sensitive(3) % 2, -sensitive(1)]',
      '[sensitive(2), sensitive(0), sensitive(4), sensitive(0.5), sensitive(1), sensitive(-1)]',
    ],
    [
      'a sensitive operand marks a bool',
      '[sensitive(1) < 2, 1 >= sensitive(2), sensitive(1) == 1, 1 != sensitive(1), !sensitive(true)]',
      '[sensitive(true), sensitive(false), sensitive(true), sensitive(false), sensitive(false)]',
    ],
    [
      'the mark stays on an unknown result',
      '[sensitive(1) + unknown(number), unknown(number) + sensitive(1)]',
      '[sensitive(unknown(number)), sensitive(unknown(number))]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a word on the left',
      '«"a"» + 1',
      'Invalid operand: This operand of "+" does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a bool on the right',
      '1 < «true»',
      'Invalid operand: This operand of "<" does not fit: a number is required, not a bool.',
    ],
    ['null', '1 * «null»', 'Invalid operand: This operand of "*" is null, but a number is required.'],
    [
      'both bad operands',
      '«[]» - «{}»',
      'Invalid operand: This operand of "-" does not fit: a number is required, not a tuple.\nInvalid operand: This operand of "-" does not fit: a number is required, not an object.',
    ],
    [
      'a bool from earlier in the chain',
      '«1 < 2» < 3',
      'Invalid operand: This operand of "<" does not fit: a number is required, not a bool.',
    ],
    [
      'a sign before a bool',
      '-«true»',
      'Invalid operand: This operand of "-" does not fit: a number is required, not a bool.',
    ],
    [
      'not before a number',
      '!«1»',
      'Invalid operand: This operand of "!" does not fit: a bool is required, not a number.',
    ],
    [
      'zero divided by zero',
      '«0 / 0» + 1',
      'Operation failed: Zero cannot be divided by zero, nor infinity by infinity.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('logic', () => {
  it.each([
    ['and', '[true && true, true && false, false && true, false && false]', '[true, false, false, false]'],
    ['or', '[true || true, true || false, false || true, false || false]', '[true, true, true, false]'],
    ['strings that hold bools are converted', '["true" && "1", !"false"]', '[true, true]'],
    [
      'one operand can settle the result',
      '[false && unknown(bool), unknown(bool) && false, true || unknown(bool), unknown(bool) || true]',
      '[false, false, true, true]',
    ],
    [
      'otherwise an unknown operand leaves it open',
      '[true && unknown(bool), unknown(bool) && true, false || unknown(bool), unknown(bool) || unknown(bool)]',
      '[unknown(bool), unknown(bool), unknown(bool), unknown(bool)]',
    ],
    ['a settling left side excuses an error on the right', '[false && {}.a, true || {}.a]', '[false, true]'],
    ['a settling right side excuses an error on the left', '{}.a && false', 'false'],
    ['an unknown left side may yet excuse the right', 'unknown(bool) && {}.a', 'unknown(bool)'],
    ['null passes where it settles the result', '[null && true, true || null]', '[false, true]'],
    [
      'marks pass through',
      '[sensitive(true) && true, false || sensitive(false), sensitive(false) && true, false || sensitive(true)]',
      '[sensitive(true), sensitive(false), sensitive(false), sensitive(true)]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['an error on the right that counts', 'true && {}«.a»', 'Unsupported attribute: {} has no attribute "a".'],
    ['an error on the left that counts', '{}«.a» || false', 'Unsupported attribute: {} has no attribute "a".'],
    [
      'errors on both sides',
      '{}«.a» || {}«.b»',
      'Unsupported attribute: {} has no attribute "a".\nUnsupported attribute: {} has no attribute "b".',
    ],
    [
      'a number, even beside a settling operand',
      'false && «1»',
      'Invalid operand: This operand of "&&" does not fit: a bool is required, not a number.',
    ],
    [
      'null on the left of or',
      '«null» || false',
      'Invalid operand: This operand of "||" is null, but a bool is required.',
    ],
    [
      'null on the right of or',
      'false || «null»',
      'Invalid operand: This operand of "||" is null, but a bool is required.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
