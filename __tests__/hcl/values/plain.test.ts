import { describe, expect, it } from 'vitest';
import { HclNumber } from '../../../src/hcl/values/number.js';
import { fromPlain, toPlain } from '../../../src/hcl/values/plain.js';
import { markSensitive, tupleValue, unknownValue } from '../../../src/hcl/values/value.js';
import { showValue } from '../../support/hcl-notation.js';

describe('fromPlain', () => {
  it.each([
    ['undefined is null', [null, undefined], '[null, null]'],
    ['numbers of every kind', [2n ** 70n, HclNumber.of(1), -Infinity], '[1180591620717411303424, 1, -Inf]'],
    ['keys are sorted', { b: true, a: 'x' }, '{a = "x", b = true}'],
    ['the keys of a Map become strings', new Map([[1, []]]), '{1 = []}'],
    ['keys are put in normal form', { 'e\u0301': 1 }, '{é = 1}'],
  ])('%s', (_name, data, expected) => {
    expect(showValue(fromPlain(data))).toBe(expected);
  });

  it('reads 0.1 as a template would, not as the nearest double', () => {
    expect(fromPlain(0.1).value.compare(HclNumber.parse('0.1'))).toBe(0);
  });

  it('refuses a function', () => {
    expect(() => fromPlain(() => 1)).toThrow('A function is not plain data.');
  });
});

describe('toPlain', () => {
  it('gives back what fromPlain took', () => {
    const data = { a: [1.5, null, 'x'], b: { c: false } };
    expect(toPlain(fromPlain(data))).toStrictEqual(data);
  });

  it('drops marks, and gives undefined for an unknown part', () => {
    expect(toPlain(tupleValue([markSensitive(fromPlain(1)), unknownValue()]))).toStrictEqual([1, undefined]);
  });
});
