import { describe, expect, it } from 'vitest';
import { sizeOf, unmeasuredPartOf } from '../../../src/hcl/eval/value-size.js';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { listOf, STRING, tupleOf } from '../../../src/hcl/values/type.js';
import { listValue, mapValue, nullValue, tupleValue, unknownValue } from '../../../src/hcl/values/value.js';

const letters = (count: number) => fromPlain(Array<string>(count).fill('a'));

describe('sizeOf', () => {
  it.each([
    ['a string has only characters', fromPlain('abc'), [0, 3, 0]],
    ['a number has no size', fromPlain(123), [0, 0, 0]],
    ['a bool has no size', fromPlain(true), [0, 0, 0]],
    ['elements count at every level', fromPlain([['ab', 'c'], 1]), [4, 3, 2]],
    ['keys count as characters', fromPlain({ ab: 'c', def: 1 }), [2, 6, 1]],
    ['an empty list has the size of its type', listValue(listOf(STRING), []), [2, 0, 2]],
    ['an empty map has the size of its type', mapValue(STRING, []), [1, 0, 1]],
    ['a null has the size of its type', nullValue(tupleOf([STRING, STRING])), [2, 0, 1]],
    ['an unknown string has no size', unknownValue(STRING), [0, 0, 0]],
  ])('%s', (_name, value, [elements, characters, depth]) => {
    expect(sizeOf(value)).toEqual({ elements, characters, depth });
  });

  it('counts a shared part each time that it appears', () => {
    const part = letters(40);
    expect(sizeOf(tupleValue([part, part]))).toEqual({ elements: 82, characters: 80, depth: 2 });
  });
});

describe('unmeasuredPartOf', () => {
  it.each([
    ['counts a value of 31 elements again', 31, 31],
    ['counts a value of 32 elements once', 32, 0],
  ])('%s', (_name, count, secondTime) => {
    const value = letters(count);
    expect(unmeasuredPartOf(value)).toEqual({ elements: count, characters: count, depth: 1 });
    expect(unmeasuredPartOf(value).elements).toBe(secondTime);
  });

  it('counts only what is new around a measured part', () => {
    const part = letters(40);
    sizeOf(part);
    expect(unmeasuredPartOf(tupleValue([part, fromPlain('abc')]))).toEqual({ elements: 2, characters: 3, depth: 1 });
  });
});
