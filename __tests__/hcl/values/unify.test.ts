import { describe, expect, it } from 'vitest';
import { readTypeConstraint } from '../../../src/hcl/eval/type-constraint.js';
import { parseExpression } from '../../../src/hcl/syntax/parse.js';
import { typesEqual } from '../../../src/hcl/values/equality.js';
import { canConvert, unify } from '../../../src/hcl/values/unify.js';
import { resultOf, type Reader } from '../../support/hcl-examples.js';
import { showType } from '../../support/hcl-notation.js';

const typesIn = (file, diagnostics) =>
  parseExpression(file, diagnostics).items.map((item) => readTypeConstraint(item, diagnostics)!.type);

const unified: Reader = (file, diagnostics) => {
  const type = unify(typesIn(file, diagnostics));
  return type ? showType(type) : 'none';
};

/** Says whether the first type equals the second, or else whether it converts to it. */
const relation: Reader = (file, diagnostics) => {
  const [from, to] = typesIn(file, diagnostics);
  if (typesEqual(from, to)) return 'equal';
  return canConvert(from, to) ? 'converts' : 'does not convert';
};

describe('unify', () => {
  it.each([
    ['no types', '[]', 'none'],
    ['equal types', '[bool, bool]', 'bool'],
    ['a string takes the other primitives', '[number, bool, string]', 'string'],
    ['a number and a bool', '[number, bool]', 'none'],
    ['a primitive and a container', '[string, list(string)]', 'none'],
    ['any gives way to a primitive', '[any, number]', 'number'],
    ['any beside a container stays', '[list(string), any]', 'any'],
    ['any does not join a tuple and an object', '[any, tuple([]), object({})]', 'none'],
    ['lists', '[list(number), list(string)]', 'list(string)'],
    ['lists without a common element', '[list(number), list(bool)]', 'none'],
    ['sets', '[set(number), set(string)]', 'set(string)'],
    ['maps', '[map(string), map(bool)]', 'map(string)'],
    ['a list is preferred to a set', '[set(string), list(string)]', 'list(string)'],
    ['a set takes a tuple', '[tuple([string]), set(string)]', 'set(string)'],
    ['a list and a map', '[list(string), map(string)]', 'none'],
    ['tuples of one length', '[tuple([number, bool]), tuple([string, bool])]', 'tuple([string, bool])'],
    ['tuples with a place that differs', '[tuple([number]), tuple([bool])]', 'none'],
    ['tuples of two lengths', '[tuple([number]), tuple([number, string])]', 'list(string)'],
    ['a tuple and a list', '[tuple([string]), list(number)]', 'list(string)'],
    ['an empty tuple and a list', '[tuple([]), list(number)]', 'list(number)'],
    ['a mixed tuple and a list of strings', '[tuple([number, bool]), list(string)]', 'list(string)'],
    ['objects of one shape', '[object({ a = number }), object({ a = string })]', 'object({a = string})'],
    ['objects of two shapes', '[object({ a = number }), object({ b = string })]', 'map(string)'],
    ['an object and a map', '[object({ a = string }), map(number)]', 'map(string)'],
    ['an empty object and a map', '[object({}), map(number)]', 'map(number)'],
    ['a tuple and an object', '[tuple([]), object({})]', 'none'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(unified, text)).toBe(expected);
  });
});

describe('canConvert and typesEqual', () => {
  it.each([
    [
      'the order of attributes means nothing',
      '[object({ a = bool, b = tuple([any]) }), object({ b = tuple([any]), a = bool })]',
      'equal',
    ],
    ['optional makes another type', '[object({ a = bool }), object({ a = optional(bool) })]', 'converts'],
    ['from any', '[any, list(bool)]', 'converts'],
    ['to any', '[list(bool), any]', 'converts'],
    ['a string to a bool', '[string, bool]', 'converts'],
    ['a bool to a number', '[bool, number]', 'does not convert'],
    ['a list to a string', '[list(string), string]', 'does not convert'],
    ['a set to a list', '[set(number), list(string)]', 'converts'],
    ['a tuple with one bad place to a list', '[tuple([number, bool]), list(number)]', 'does not convert'],
    ['a mixed tuple to a list of any', '[tuple([number, bool]), list(any)]', 'does not convert'],
    ['an empty tuple to a set of any', '[tuple([]), set(any)]', 'converts'],
    ['a map to a list', '[map(bool), list(bool)]', 'does not convert'],
    ['an object to a map', '[object({ a = bool }), map(string)]', 'converts'],
    ['a list to a map', '[list(bool), map(bool)]', 'does not convert'],
    ['a map to a map of another element', '[map(bool), map(number)]', 'does not convert'],
    ['a tuple to a longer one', '[tuple([bool]), tuple([bool, bool])]', 'does not convert'],
    ['a tuple to one with a bad place', '[tuple([bool, bool]), tuple([bool, number])]', 'does not convert'],
    ['an object to a smaller one', '[object({ a = bool, b = bool }), object({ a = string })]', 'converts'],
    ['an object to a larger one', '[object({ a = bool }), object({ a = bool, b = bool })]', 'does not convert'],
    ['an object to one with an optional extra', '[object({}), object({ a = optional(bool) })]', 'converts'],
    [
      'an object to one with a bad optional attribute',
      '[object({ a = number }), object({ a = optional(bool) })]',
      'does not convert',
    ],
    ['a map may lack a bad optional attribute', '[map(number), object({ a = optional(bool) })]', 'converts'],
    ['a map to an object with a bad attribute', '[map(number), object({ a = bool })]', 'does not convert'],
    ['a list to an object', '[list(bool), object({})]', 'does not convert'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(relation, text)).toBe(expected);
  });
});
