import { cutDecimal, exactDecimal, roundDecimal, type Decimal } from '../../go/fmt/decimal.js';

/** `mantissa × 2^exponent`, exactly. */
export interface BinaryFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export function magnitudeOf(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

export function bitLength(integer: bigint): number {
  const hex = magnitudeOf(integer).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** Rounds to `precision` bits. A tie goes to the even neighbour. The mantissa of the result is odd or zero. */
export function roundFloat({ mantissa, exponent }: BinaryFloat, precision: number): BinaryFloat {
  if (mantissa === 0n) return { mantissa, exponent: 0 };
  const exact = magnitudeOf(mantissa);
  const excess = Math.max(0, bitLength(exact) - precision);
  let kept = exact >> BigInt(excess);
  if (excess > 0) {
    const dropped = exact - (kept << BigInt(excess));
    const half = 1n << BigInt(excess - 1);
    if (dropped > half || (dropped === half && kept % 2n === 1n)) kept++;
  }
  const zeros = bitLength(kept & -kept) - 1;
  return { mantissa: (mantissa < 0n ? -kept : kept) >> BigInt(zeros), exponent: exponent + excess + zeros };
}

export function addFloats(a: BinaryFloat, b: BinaryFloat): BinaryFloat {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (float: BinaryFloat): bigint => float.mantissa << BigInt(float.exponent - exponent);
  return { mantissa: aligned(a) + aligned(b), exponent };
}

export function multiplyFloats(a: BinaryFloat, b: BinaryFloat): BinaryFloat {
  return { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
}

/** Divides with enough bits to round correctly to `precision` bits. The last bit is set if there is a remainder. */
export function divideFloats(a: BinaryFloat, b: BinaryFloat, precision: number): BinaryFloat {
  const shift = Math.max(0, precision + 2 + bitLength(b.mantissa) - bitLength(a.mantissa));
  const dividend = magnitudeOf(a.mantissa) << BigInt(shift);
  const divisor = magnitudeOf(b.mantissa);
  const quotient = (dividend / divisor) * 2n + (dividend % divisor === 0n ? 0n : 1n);
  const isNegative = a.mantissa < 0n !== b.mantissa < 0n;
  return { mantissa: isNegative ? -quotient : quotient, exponent: a.exponent - b.exponent - shift - 1 };
}

/** Finds the fewest decimal digits that parse back to the same float of `precision` bits. */
export function shortestDecimal(float: BinaryFloat, precision: number): Decimal {
  const exact = exactDecimal(float);
  if (exact.digits === '') return exact;
  const shift = precision + 1 - bitLength(float.mantissa);
  const halfUnits = magnitudeOf(float.mantissa) << BigInt(shift);
  const bound = (step: bigint): string =>
    exactDecimal({ mantissa: halfUnits + step, exponent: float.exponent - shift }).digits;
  const below = bound(-1n);
  const above = bound(1n);
  const boundsReadBack = halfUnits % 4n === 0n;
  for (let count = 1; count <= exact.digits.length; count++) {
    const digitOf = (digits: string): number => Number(digits.charAt(count - 1));
    const digit = digitOf(exact.digits);
    const canCut = digitOf(below) !== digit || (boundsReadBack && below.length === count);
    const canRaise = digitOf(above) !== digit && (boundsReadBack || digitOf(above) > digit + 1 || above.length > count);
    if (canCut && canRaise) return roundDecimal(exact, count);
    if (canCut || canRaise) return cutDecimal(exact, count, canRaise);
  }
  return exact;
}
