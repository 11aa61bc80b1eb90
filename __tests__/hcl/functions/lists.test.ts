import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('chunklist', () => {
  it.each([
    ['the last chunk can be short', 'chunklist([1, 2, 3], 2)', 'list[list[1, 2], list[3]]'],
    ['an even split has no empty chunk', 'chunklist([1, 2], 1)', 'list[list[1], list[2]]'],
    ['size zero gives one chunk', 'chunklist([1, 2], 0)', 'list[list[1, 2]]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a negative size',
      'chunklist([1], «-1»)',
      'Invalid function argument: The call to "chunklist" failed. The size cannot be negative.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('coalescelist and compact', () => {
  it.each([
    [
      'the first list with an element',
      '[coalescelist([], [null], [1]), coalescelist(convert(null, list(bool)), convert([1], list(any)))]',
      '[[null], list[1]]',
    ],
    ['compact', '[compact(["", "a", null, " ", 0]), compact([])]', '[list["a", " ", "0"], list(string)[]]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'only empty lists',
      '«coalescelist([], [])»',
      'Error in function call: The call to "coalescelist" failed. No argument is a list with something in it.',
    ],
    [
      'a string for a list',
      'coalescelist(«"a"», [1])',
      'Invalid function argument: The call to "coalescelist" failed. Every argument must be a list or tuple.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('concat', () => {
  it.each([
    ['tuples keep their types', 'concat([1], [], ["a", [2]])', '[1, "a", [2]]'],
    ['lists get one type', 'concat(convert([1], list(any)), convert(["a"], list(any)))', 'list["1", "a"]'],
    ['a list and a tuple give a tuple', 'concat(convert([1], list(any)), ["a"])', '[1, "a"]'],
    [
      'lists without a common type give a tuple',
      'concat(convert([1], list(any)), convert([true], list(any)))',
      '[1, true]',
    ],
    [
      'unknown and sensitive elements stay in place',
      'concat([unknown(number)], [sensitive(1)], [2])',
      '[unknown(number), sensitive(1), 2]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a set',
      'concat([], [], «convert([1], set(any))»)',
      'Invalid function argument: The call to "concat" failed. The lists argument must be a list or tuple, not a set of number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('distinct, reverse and sort', () => {
  it.each([
    ['distinct converts first', 'distinct([2, "1", "2", 1])', 'list["2", "1"]'],
    ['distinct takes both zeros as one', 'length(distinct([0, -0]))', '1'],
    ['reverse keeps a tuple', 'reverse([1, "a", unknown(bool)])', '[unknown(bool), "a", 1]'],
    ['reverse turns a set into a list', 'reverse(convert([1, 2], set(any)))', 'list[2, 1]'],
    [
      'sort goes by code point',
      'sort(["b", "😀", "\\uFFFD", 10, 9, "B", "b"])',
      'list["10", "9", "B", "b", "b", "�", "😀"]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'null in sort',
      'sort(«["a", null]»)',
      'Invalid function argument: The call to "sort" failed. A list with a null in it cannot be sorted.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('element and slice', () => {
  it.each([
    ['element wraps around', '[for i in [0, 1, 2, 5] : element(["a", "b"], i)]', '["a", "b", "a", "b"]'],
    [
      'element keeps the mark of what it takes',
      '[element([sensitive(1), 2], 1), element(sensitive([1]), 0), element([1], sensitive(0))]',
      '[2, sensitive(1), sensitive(1)]',
    ],
    [
      'slice',
      '[slice([1, "a", 3], 0, 2), slice(convert([1, 2], list(any)), 1, 2), slice([1], 1, 1), slice([], 0, 0)]',
      '[[1, "a"], list[2], [], []]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an element of nothing',
      'element(«[]», 0)',
      'Invalid function argument: The call to "element" failed. An empty list has no element.',
    ],
    [
      'a negative index',
      'element([1], «-1»)',
      'Invalid function argument: The call to "element" failed. The index cannot be negative.',
    ],
    [
      'an end past the list',
      'slice([1], 0, «2»)',
      'Invalid function argument: The call to "slice" failed. The end must be from 0 to the length of the list.',
    ],
    [
      'a negative end',
      'slice([1], 0, «-1»)',
      'Invalid function argument: The call to "slice" failed. The end must be from 0 to the length of the list.',
    ],
    [
      'a negative start',
      'slice([1], «-1», 1)',
      'Invalid function argument: The call to "slice" failed. The start must be from 0 to the end.',
    ],
    [
      'a start after the end',
      'slice([1], «1», 0)',
      'Invalid function argument: The call to "slice" failed. The start must be from 0 to the end.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('flatten', () => {
  it.each([
    [
      'every kind of sequence, but no object',
      'flatten([1, [[], convert([2], list(any))], convert([3], set(any)), { a = [4] }])',
      '[1, 2, 3, {a = [4]}]',
    ],
    [
      'null and unknown primitives stay',
      'flatten([[convert(null, bool), unknown(string)]])',
      '[null(bool), unknown(string)]',
    ],
    ['a bare null stays', 'flatten([null])', '[null]'],
    [
      'a null list stays',
      'flatten([convert(null, list(bool)), [convert(null, set(bool))]])',
      '[null(list(bool)), null(set(bool))]',
    ],
    [
      'an unknown part may be a list',
      '[flatten([1, [unknown(any)]]), flatten([unknown(list(bool))]), flatten([convert([unknown(number), 1], set(any))])]',
      '[unknown(any), unknown(any), unknown(any)]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});
