import { describe, expect, it } from 'vitest';
import { bitLength, divideFloats, roundFloat, shortestDecimal } from '../../../src/hcl/values/binary-float.js';

const float = (mantissa: number | bigint, exponent = 0) => ({ mantissa: BigInt(mantissa), exponent });

describe('bitLength', () => {
  it.each([
    [0n, 0],
    [1n, 1],
    [15n, 4],
    [16n, 5],
    [-16n, 5],
    [2n ** 100n, 101],
  ])('of %s is %s', (integer, expected) => {
    expect(bitLength(integer)).toBe(expected);
  });
});

describe('rounding to three bits', () => {
  it.each([
    ['zero loses its exponent', float(0, 9), float(0)],
    ['a number that fits stays', float(7, 2), float(7, 2)],
    ['trailing zeros move to the exponent', float(6, 1), float(3, 2)],
    ['less than half rounds down', float(0b10101), float(0b101, 2)],
    ['more than half rounds up', float(0b10011), float(0b101, 2)],
    ['half rounds down to an even number', float(0b10010), float(1, 4)],
    ['half rounds up to an even number', float(0b10110), float(0b11, 3)],
    ['a carry adds a bit', float(0b1111), float(1, 4)],
    ['a negative number rounds like its magnitude', float(-0b10011), float(-0b101, 2)],
  ])('%s', (_name, given, expected) => {
    expect(roundFloat(given, 3)).toEqual(expected);
  });
});

// At 53 bits the arithmetic is that of JavaScript's own numbers, which therefore give the expected values.
describe('at the precision of a double', () => {
  const integers = [1, -1, 3, -7, 10, 49, 1023, -99_991, 123_456_789, 2 ** 53 - 1];
  const pairs = integers.flatMap((a) => integers.map((b) => [a, b]));
  const quotient = (a: number, b: number) => roundFloat(divideFloats(float(a), float(b), 53), 53);
  const digitsOf = (number: number) => number.toExponential().replace(/e.*|[-.]/g, '');

  it('divides with correct rounding', () => {
    const found = pairs
      .map(([a, b]) => quotient(a, b))
      .map(({ mantissa, exponent }) => Number(mantissa) * 2 ** exponent);
    expect(found).toEqual(pairs.map(([a, b]) => a / b));
  });

  it('prints a quotient with the fewest digits that read back', () => {
    const found = pairs.map(([a, b]) => shortestDecimal(quotient(a, b), 53).digits);
    expect(found).toEqual(pairs.map(([a, b]) => digitsOf(a / b)));
  });

  it('prints numbers whose neighbours are a few units away', () => {
    const large = Array.from({ length: 40 }, (_, step) => 2 ** 54 + 4 * (step + 1));
    expect(large.map((number) => shortestDecimal(roundFloat(float(number), 53), 53).digits)).toEqual(
      large.map(digitsOf),
    );
  });
});
