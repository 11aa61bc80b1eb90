import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('primitives', () => {
  it.each([
    ['to a string', '[convert(1.50, string), convert(true, string)]', '["1.5", "true"]'],
    ['to a number', 'convert(["007", "-1.5e2", "+.5", "1.", "1p3"], list(number))', 'list[7, -150, 0.5, 1, 8]'],
    ['to a bool', 'convert(["true", "1", "false", "0"], list(bool))', 'list[true, true, false, false]'],
    ['to any', 'convert([1, "a"], any)', '[1, "a"]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a number with a blank',
      'convert(«"1 "», number)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'an empty number',
      'convert(«""», number)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a dot as a number',
      'convert(«"."», number)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
    [
      'a bool in upper case',
      'convert(«"True"», bool)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a bool is required: true or false, in lower case.',
    ],
    [
      'a number as a bool',
      'convert(«1», bool)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a bool is required, not a number.',
    ],
    [
      'a string as a list',
      'convert(«"a"», list(map(string)))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a list of map of string is required, not a string.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('containers', () => {
  it.each([
    [
      'elements get one type',
      '[convert([1, "a", true], list(any)), convert({ a = 1, b = "x" }, map(any))]',
      '[list["1", "a", "true"], map{a = "1", b = "x"}]',
    ],
    ['null gets the type of its neighbours', 'convert([null, 1], list(any))', 'list[null(number), 1]'],
    [
      'an empty tuple gets the type of its neighbours',
      'convert([[], [1]], list(any))',
      'list[list(number)[], list[1]]',
    ],
    ['an empty list beside a full one', 'convert([[], [1]], list(list(any)))', 'list[list(number)[], list[1]]'],
    [
      'empty containers keep what is known of their type',
      '[convert([], list(any)), convert({}, map(bool)), convert(convert([], list(bool)), set(any))]',
      '[list(any)[], map(bool){}, set(bool)[]]',
    ],
    ['a tuple is converted place by place', 'convert([1, "2"], tuple([string, number]))', '["1", 2]'],
    ['an object drops what its type does not name', 'convert({ a = 1, b = 2 }, object({ a = string }))', '{a = "1"}'],
    ['a map becomes an object', 'convert(convert({ a = 1 }, map(any)), object({ a = string }))', '{a = "1"}'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'elements without a common type',
      'convert(«[1, true]», list(any))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: all elements of a list must have the same type.',
    ],
    [
      'a tuple of another length',
      'convert(«[1]», tuple([any, any]))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a tuple of length 2 is required.',
    ],
    [
      'a list as a tuple',
      'convert(«convert([1], list(any))», tuple([any]))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a tuple is required, not a list of number.',
    ],
    [
      'a missing attribute',
      'convert(«{}», object({ a = any }))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: the attribute "a" is required.',
    ],
    [
      'an object as a set',
      'convert(«{}», set(any))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a set is required, not an object.',
    ],
    [
      'a tuple as a map',
      'convert(«[]», map(any))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a map is required, not a tuple.',
    ],
    [
      'an empty list of the wrong type',
      'convert(«convert([], list(bool))», list(number))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a list of number is required, not a list of bool.',
    ],
    [
      'a bad part, by its path',
      'convert(«{ a = [1, "x"] }», map(list(number)))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: at ["a"][1], a number is required, and this string does not hold one.',
    ],
    [
      'a bad part of a secret, without its path',
      'convert(«sensitive({ a = "x" })», map(number))',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a number is required, and this string does not hold one.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('null, unknown and sensitive values', () => {
  it.each([
    [
      'take the wanted type',
      '[convert(null, list(string)), convert(unknown(string), number), convert(unknown(bool), string)]',
      '[null(list(string)), unknown(number), unknown(string)]',
    ],
    [
      'any is filled in from a collection',
      '[convert(unknown(list(bool)), set(any)), convert(unknown(tuple([number, string])), list(any))]',
      '[unknown(set(bool)), unknown(list(string))]',
    ],
    [
      'any is filled in from a structure',
      'convert(unknown(object({ a = tuple([bool]) })), object({ a = tuple([any]) }))',
      'unknown(object({a = tuple([bool])}))',
    ],
    [
      'an unknown element gets the type of its neighbours',
      'convert([unknown(any), 1], list(any))',
      'list[unknown(number), 1]',
    ],
    [
      'a set with an unknown element has no order',
      'convert(convert([unknown(number), 1], set(any)), list(any))',
      'unknown(list(number))',
    ],
    [
      'a set of one unknown element has',
      'convert(convert([unknown(number)], set(any)), list(any))',
      'list[unknown(number)]',
    ],
    ['a mark stays', 'convert(sensitive([1]), list(string))', 'sensitive(list["1"])'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an unknown value of the wrong type',
      'convert(«unknown(bool)», number)',
      'Invalid function argument: The call to "convert" failed. A value does not fit: a number is required, not a bool.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
