import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('the conditional operator', () => {
  it.each([
    ['the condition chooses', '[true ? 1 : 2, false ? 1 : 2, "false" ? 1 : 2]', '[1, 2, 2]'],
    ['both results decide the type', '[true ? 1 : "a", false ? "a" : true]', '["1", "true"]'],
    [
      'null takes the type of the other result',
      '[true ? null : 1, false ? "a" : null, true ? null : null]',
      '[null(number), null(string), null]',
    ],
    [
      'an unknown type leaves the chosen result as it is',
      '[true ? 1 : unknown(any), false ? unknown(any) : [1]]',
      '[1, [1]]',
    ],
    ['an error in the other result does not count', '[true ? 1 : {}.a, false ? {}.a : 2]', '[1, 2]'],
    [
      'an unknown condition gives the common type',
      '[unknown(bool) ? 1 : "a", unknown(bool) ? 1 : unknown(any), unknown(bool) ? null : 1, unknown(bool) ? 1 : null]',
      '[unknown(string), unknown(any), unknown(number), unknown(number)]',
    ],
    ['two nulls are null whatever the condition', 'unknown(bool) ? null : null', 'null'],
    ['a sensitive condition marks the result', 'sensitive(true) ? 1 : 2', 'sensitive(1)'],
    ['the chosen result keeps its mark', 'true ? sensitive(1) : "a"', 'sensitive("1")'],
    [
      'an unknown result has every mark',
      '[sensitive(unknown(bool)) ? 1 : 2, unknown(bool) ? sensitive(1) : 2, unknown(bool) ? 1 : sensitive(2)]',
      '[sensitive(unknown(number)), sensitive(unknown(number)), sensitive(unknown(number))]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['a null condition', '«null» ? 1 : 2', 'Invalid condition: The condition is null, but a bool is required.'],
    [
      'a number as the condition',
      '«1» ? 1 : 2',
      'Invalid condition: The condition does not fit: a bool is required, not a number.',
    ],
    ['an error in the chosen result', 'false ? 1 : {}«.a»', 'Unsupported attribute: {} has no attribute "a".'],
    [
      'a number and a bool',
      '«true ? 1 : false»',
      'Inconsistent conditional result types: Both results must convert to one type, but the first is a number and the second a bool.',
    ],
    [
      'a difference deep inside',
      '«true ? { a = 1, b = [1, 2] } : { a = 1, b = [1, []] }»',
      'Inconsistent conditional result types: Both results must convert to one type, but at ["b"][1] the first is a number and the second a tuple.',
    ],
    [
      'tuples that are no list',
      '«true ? [1, true] : [1]»',
      'Inconsistent conditional result types: Both results must convert to one type, but they are tuples of different shapes with mixed types.',
    ],
    [
      'a tuple and an object',
      '«true ? [1] : { 0 = true }»',
      'Inconsistent conditional result types: Both results must convert to one type, but the first is a tuple and the second an object.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
