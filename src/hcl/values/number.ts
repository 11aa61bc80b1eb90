import { exactDecimal, positionalText, type Decimal } from '../../go/fmt/decimal.js';
import {
  addFloats,
  bitLength,
  divideFloats,
  multiplyFloats,
  roundFloat,
  shortestDecimal,
  type BinaryFloat,
} from './binary-float.js';

/** The largest power of ten, positive or negative, that a number may have. */
const MAX_DECIMAL_EXPONENT = 5000;

const MAX_BINARY_EXPONENT = Math.ceil(MAX_DECIMAL_EXPONENT * Math.log2(10));
const TEXT_PRECISION = 512;
const INTEGER_PRECISION = 64;
const DOUBLE_PRECISION = 53;
const NUMBER_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([eEpP])([+-]?\d+))?$/;

/** An operation with no result, such as 0 / 0. The message is a sentence, and holds no operand. */
export class ArithmeticError extends Error {}

/**
 * A binary float that carries its precision, as Packer's numbers do: 512 bits when read from text, 64 for a count,
 * 53 for the result of `pow`. A result has the greater precision of its operands, which decides the digits it prints.
 * Arithmetic throws `ArithmeticError`.
 */
export class HclNumber {
  /** Safe integers, both zeros and the infinities are plain numbers. */
  readonly #value: number | BinaryFloat;
  readonly #precision: number;

  private constructor(value: number | BinaryFloat, precision: number) {
    this.#value = value;
    this.#precision = precision;
  }

  static of(value: number | bigint): HclNumber {
    if (Number.isSafeInteger(value)) return new HclNumber(Number(value), INTEGER_PRECISION);
    if (typeof value === 'number') return HclNumber.ofDouble(value);
    return HclNumber.#rounded({ mantissa: value, exponent: 0 }, Math.max(INTEGER_PRECISION, bitLength(value)));
  }

  /** Wraps the result of a calculation in doubles, so that it prints no more digits than a double has. */
  static ofDouble(value: number): HclNumber {
    if (Number.isNaN(value)) throw new ArithmeticError('The result is not a real number.');
    if (Number.isSafeInteger(value) || !Number.isFinite(value)) return new HclNumber(value, DOUBLE_PRECISION);
    let scaled = value;
    let exponent = 0;
    for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
    return HclNumber.#rounded({ mantissa: BigInt(scaled), exponent }, DOUBLE_PRECISION);
  }

  /** Returns undefined if the text is not a decimal number, or if its exponent exceeds `MAX_DECIMAL_EXPONENT`. */
  static parse(text: string): HclNumber | undefined {
    if (/^-?\d{1,15}$/.test(text)) return new HclNumber(Number(text), TEXT_PRECISION);
    if (/^[+-]?[Ii]nf$/.test(text)) return new HclNumber(text.startsWith('-') ? -Infinity : Infinity, TEXT_PRECISION);
    const match = text.length > 4 * MAX_DECIMAL_EXPONENT ? null : NUMBER_TEXT.exec(text);
    if (match === null) return undefined;
    const [, sign = '', whole = '', fraction = '', marker = 'e', power = '0'] = match;
    const mantissa = BigInt(sign + whole + fraction);
    if (mantissa === 0n) return new HclNumber(sign === '-' ? -0 : 0, TEXT_PRECISION);
    const twos = Number(power) - fraction.length;
    const fives = marker.toLowerCase() === 'e' ? twos : -fraction.length;
    if (!(Math.abs(bitLength(mantissa) + twos + fives * Math.log2(5)) < MAX_BINARY_EXPONENT + 2)) return undefined;
    const digits = { mantissa, exponent: twos };
    const scale = { mantissa: 5n ** BigInt(Math.abs(fives)), exponent: 0 };
    const float = fives < 0 ? divideFloats(digits, scale, TEXT_PRECISION) : multiplyFloats(digits, scale);
    return isInRange(float) ? HclNumber.#rounded(float, TEXT_PRECISION) : undefined;
  }

  static #rounded(exact: BinaryFloat, precision: number): HclNumber {
    const float = roundFloat(exact, precision);
    if (!isInRange(float)) {
      const limits = `1e-${MAX_DECIMAL_EXPONENT} to 1e${MAX_DECIMAL_EXPONENT}`;
      throw new ArithmeticError(`The result is outside the range of numbers, ${limits}.`);
    }
    const isSafe = float.exponent >= 0 && bitLength(float.mantissa) + float.exponent <= DOUBLE_PRECISION;
    return new HclNumber(isSafe ? Number(float.mantissa << BigInt(float.exponent)) : float, precision);
  }

  get isFinite(): boolean {
    return typeof this.#value !== 'number' || Number.isFinite(this.#value);
  }

  get isInteger(): boolean {
    return typeof this.#value === 'number' ? this.isFinite : this.#value.exponent >= 0;
  }

  /** True for negative zero too. */
  get isNegative(): boolean {
    return Object.is(this.#value, -0) || this.sign < 0;
  }

  /** -1, 0 or 1. */
  get sign(): number {
    const value = typeof this.#value === 'number' ? this.#value : this.#value.mantissa;
    return Number(value > 0) - Number(value < 0);
  }

  add(other: HclNumber): HclNumber {
    const precision = Math.max(this.#precision, other.#precision);
    const plain = this.#standIn + other.#standIn;
    if (Number.isNaN(plain)) throw new ArithmeticError('Opposite infinities have no sum.');
    if (this.#isSettledBy(plain, other)) return new HclNumber(plain, precision);
    return HclNumber.#rounded(addFloats(this.#float, other.#float), precision);
  }

  subtract(other: HclNumber): HclNumber {
    return this.add(other.negate());
  }

  multiply(other: HclNumber): HclNumber {
    const precision = Math.max(this.#precision, other.#precision);
    const plain = this.#standIn * other.#standIn;
    if (Number.isNaN(plain)) throw new ArithmeticError('Zero times infinity has no value.');
    if (plain === 0 || this.#isSettledBy(plain, other)) return new HclNumber(plain, precision);
    // A product of low-precision numbers keeps all its bits, up to the precision of a number that was read from text.
    const product = roundFloat(multiplyFloats(this.#float, other.#float), TEXT_PRECISION);
    return HclNumber.#rounded(product, Math.max(precision, bitLength(product.mantissa)));
  }

  /** Dividing a number other than zero by zero gives an infinity. */
  divide(other: HclNumber): HclNumber {
    const precision = Math.max(this.#precision, other.#precision);
    const plain = this.#standIn / other.#standIn;
    if (Number.isNaN(plain)) throw new ArithmeticError('Zero cannot be divided by zero, nor infinity by infinity.');
    const dividesEvenly = this.#isSettledBy(plain, other) && this.#standIn % other.#standIn === 0;
    if (plain === 0 || !Number.isFinite(plain) || dividesEvenly) return new HclNumber(plain, precision);
    return HclNumber.#rounded(divideFloats(this.#float, other.#float, precision), precision);
  }

  /** The remainder has the sign of the dividend. If the divisor is zero, the result is the dividend. */
  modulo(other: HclNumber): HclNumber {
    if (other.sign === 0) return this;
    if (!this.isFinite || !other.isFinite) throw new ArithmeticError('A division with infinity has no remainder.');
    const precision = this.#precision;
    if (typeof this.#value === 'number' && typeof other.#value === 'number') {
      return new HclNumber((this.#value % other.#value) + 0, precision);
    }
    const times = roundFloat({ mantissa: -this.divide(other).toBigInt(), exponent: 0 }, precision);
    const taken = roundFloat(multiplyFloats(times, other.#float), precision);
    return HclNumber.#rounded(addFloats(this.#float, taken), precision);
  }

  negate(): HclNumber {
    const value = this.#value;
    return new HclNumber(typeof value === 'number' ? -value : { ...value, mantissa: -value.mantissa }, this.#precision);
  }

  floor(): HclNumber {
    if (typeof this.#value === 'number') return new HclNumber(this.#value + 0, this.#precision);
    const { mantissa, exponent } = this.#value;
    return HclNumber.#rounded({ mantissa: mantissa << BigInt(exponent), exponent: 0 }, this.#precision);
  }

  ceil(): HclNumber {
    return this.negate().floor().negate().floor();
  }

  /** Returns a negative number if this one is the smaller, zero if both are equal, and a positive number otherwise. */
  compare(other: HclNumber): number {
    const arePlain = typeof this.#value === 'number' && typeof other.#value === 'number';
    if (arePlain || !this.isFinite || !other.isFinite) {
      return Number(this.#standIn > other.#standIn) - Number(this.#standIn < other.#standIn);
    }
    const { mantissa } = addFloats(this.#float, other.negate().#float);
    return Number(mantissa > 0n) - Number(mantissa < 0n);
  }

  /** Numbers that print the same are equal, whatever their precisions. */
  equals(other: HclNumber): boolean {
    if (typeof this.#value === 'number' || typeof other.#value === 'number') return this.#value === other.#value;
    return this.toString() === other.toString();
  }

  /** The nearest double. */
  toNumber(): number {
    return typeof this.#value === 'number' ? this.#value : Number(this.toString());
  }

  /** Drops the fraction. The number must be finite. */
  toBigInt(): bigint {
    const { mantissa, exponent } = this.#float;
    return exponent >= 0 ? mantissa << BigInt(exponent) : mantissa / (1n << BigInt(-exponent));
  }

  /** Returns the digits of a finite number without its sign: all of them, or the fewest that identify it. */
  toDecimal(length: 'exact' | 'shortest'): Decimal {
    return length === 'exact' ? exactDecimal(this.#float) : shortestDecimal(this.#float, this.#precision);
  }

  /** Writes the number out in full, never with an exponent. */
  toString(): string {
    if (!this.isFinite) return this.isNegative ? '-Inf' : '+Inf';
    const value = this.#value;
    const magnitude = typeof value === 'number' ? String(Math.abs(value)) : positionalText(this.toDecimal('shortest'));
    return this.isNegative ? `-${magnitude}` : magnitude;
  }

  get #float(): BinaryFloat {
    return typeof this.#value === 'number' ? { mantissa: BigInt(this.#value), exponent: 0 } : this.#value;
  }

  /**
   * The number itself if it is stored as a double, and otherwise its sign. That is enough to compute any result that
   * involves a zero or an infinity.
   */
  get #standIn(): number {
    return typeof this.#value === 'number' ? this.#value : this.sign;
  }

  #isSettledBy(plain: number, other: HclNumber): boolean {
    if (!Number.isFinite(plain)) return true;
    return typeof this.#value === 'number' && typeof other.#value === 'number' && Number.isSafeInteger(plain);
  }
}

function isInRange({ mantissa, exponent }: BinaryFloat): boolean {
  return Math.abs(bitLength(mantissa) + exponent) <= MAX_BINARY_EXPONENT;
}
