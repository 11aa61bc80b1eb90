import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('defaults of optional attributes', () => {
  it.each([
    [
      'an absent attribute without a default is null',
      'convert({}, object({ a = optional(string) }))',
      '{a = null(string)}',
    ],
    [
      'absent and null attributes get the default',
      'convert({ b = null, c = 0 }, object({ a = optional(string, 1), b = optional(number, 2), c = optional(number, 3) }))',
      '{a = "1", b = 2, c = 0}',
    ],
    [
      'a default gets the defaults inside it',
      'convert({}, object({ a = optional(object({ b = optional(number, 1) }), {}) }))',
      '{a = {b = 1}}',
    ],
    [
      'a null object stays null',
      'convert({}, object({ a = optional(object({ b = optional(number, 1) })) }))',
      '{a = null(object({b = number}))}',
    ],
    [
      'defaults reach into a required attribute',
      'convert({ a = {} }, object({ a = object({ b = optional(number, 1) }) }))',
      '{a = {b = 1}}',
    ],
    [
      'defaults reach into a list',
      'convert([{}, { a = 2 }], list(object({ a = optional(number, 1) })))',
      'list[{a = 1}, {a = 2}]',
    ],
    ['defaults reach into a map', 'convert({ k = {} }, map(object({ a = optional(number, 1) })))', 'map{k = {a = 1}}'],
    [
      'defaults reach into their place in a tuple',
      'convert([{}, {}], tuple([any, object({ a = optional(number, 1) })]))',
      '[{}, {a = 1}]',
    ],
    [
      'marks stay',
      '[convert(sensitive({}), object({ a = optional(number, 1) })), convert(sensitive([{}]), list(object({ a = optional(number, 1) })))]',
      '[sensitive({a = 1}), sensitive(list[{a = 1}])]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a tuple for an object',
      'convert(«[]», object({ a = optional(number, 1) }))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: an object is required, not a tuple.',
    ],
    [
      'an object for a tuple',
      'convert(«{}», tuple([object({ a = optional(number, 1) })]))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a tuple is required, not an object.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
