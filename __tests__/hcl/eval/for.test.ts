import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('for expressions', () => {
  it.each([
    ['a tuple gives positions and elements', '[for i, x in ["a", "b"] : [i, x]]', '[[0, "a"], [1, "b"]]'],
    ['an object goes in the order of its keys', '[for k, v in { b = 1, a = 2 } : [k, v]]', '[["a", 2], ["b", 1]]'],
    ['the key of a set is its element', '[for k, v in convert(["b", "a"], set(any)) : k]', '["a", "b"]'],
    ['a condition filters before the value is evaluated', '[for x in [null, { a = 1 }] : x.a if x != null]', '[1]'],
    ['an empty collection', '[[for x in [] : x if x.a], { for x in {} : x => x }]', '[[], {}]'],
    ['braces make an object', '{ for i, x in ["a", "b", "c"] : x => i if i != 1 }', '{a = 0, c = 2}'],
    ['an ellipsis groups', '{ for i, x in ["a", "b", "a"] : x => i... }', '{a = [0, 2], b = [1]}'],
    [
      'an inner name hides an outer one',
      '[for x in [[1]] : [[for x in x : abs(x)], x, var.region]]',
      '[[[1], [1], "eu"]]',
    ],
    ['an unknown collection', '[for x in unknown(list(string)) : x]', 'unknown(any)'],
    ['an unknown condition', '[for x in [unknown(bool), true] : 1 if x]', 'unknown(any)'],
    ['an unknown key', '{ for x in [unknown(string), "a"] : x => 1 }', 'unknown(any)'],
    ['an unknown value stays in its place', '[for x in [unknown(number), 1] : x]', '[unknown(number), 1]'],
    ['a sensitive collection marks the result', '[for x in sensitive([1]) : 2]', 'sensitive([2])'],
    ['a sensitive condition marks the result', '[for x in [sensitive(false), true] : 1 if x]', 'sensitive([1])'],
    ['a sensitive key marks the result', '{ for x in [sensitive("a")] : x => 1 }', 'sensitive({a = 1})'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'null',
      '[for x in «null» : x]',
      'Invalid "for" collection: A "for" goes through a list, set, tuple, map or object, but this is null.',
    ],
    [
      'a string',
      '[for x in «"a"» : x]',
      'Invalid "for" collection: A "for" goes through a list, set, tuple, map or object, but this is a string.',
    ],
    [
      'a bool',
      '[for x in «true» : x]',
      'Invalid "for" collection: A "for" goes through a list, set, tuple, map or object, but this is a bool.',
    ],
    [
      'an unknown number',
      '[for x in «unknown(number)» : x]',
      'Invalid "for" collection: A "for" goes through a list, set, tuple, map or object, but this is a number.',
    ],
    [
      'a repeated key',
      '{ for x in ["a", "a"] : «x» => 1 }',
      'Duplicate object key: Two elements give the key "a". To gather their values in a list, put "..." after the value.',
    ],
    [
      'a repeated key from a secret, without showing it',
      '{ for x in sensitive(["a", "a"]) : «x» => 1 }',
      'Duplicate object key: Two elements give the key (sensitive). To gather their values in a list, put "..." after the value.',
    ],
    ['a null key', '{ for x in [null] : «x» => 1 }', 'Invalid key: The key is null, but a string is required.'],
    [
      'a condition that could never work',
      '[for x in [] : x if «1»]',
      'Invalid condition: The condition does not fit: a bool is required, not a number.',
    ],
    [
      'only the first bad round',
      '[for x in [1, "a"] : x«.a»]',
      'Unsupported attribute: x is a number, which has no attributes.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
