import {
  decimalOf,
  exactDecimal,
  generalText,
  positionalText,
  roundDecimal,
  scientificText,
  type Decimal,
} from './decimal.js';

export type FloatVerb = 'e' | 'f' | 'g';

/** A finite number that can give its decimal digits: all of them, or the fewest that identify it. */
export interface DecimalSource {
  toDecimal(length: 'exact' | 'shortest'): Decimal;
}

const DEFAULT_PRECISION = 6;

/** Formats a number as Go's `%e`, `%f` or `%g` does, without its sign. */
export function formatMagnitude(number: DecimalSource, verb: FloatVerb, precision: number | undefined): string {
  if (verb === 'g' && precision === undefined) return generalText(number.toDecimal('shortest'), DEFAULT_PRECISION);
  const exact = number.toDecimal('exact');
  const places = precision ?? DEFAULT_PRECISION;
  if (verb === 'e') return scientificText(roundDecimal(exact, places + 1), places);
  if (verb === 'f') return positionalText(roundDecimal(exact, exact.point + places), places);
  const significant = Math.max(places, 1);
  return generalText(roundDecimal(exact, significant), significant);
}

/** Calls `formatMagnitude` for a finite JavaScript number. */
export function formatFloat(value: number, verb: FloatVerb, precision: number | undefined): string {
  const magnitude = Math.abs(value);
  const source: DecimalSource = {
    toDecimal: (length) => (length === 'exact' ? allDigits(magnitude) : shortestDigits(magnitude)),
  };
  return formatMagnitude(source, verb, precision);
}

function shortestDigits(value: number): Decimal {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return decimalOf(mantissa.replace('.', ''), Number(exponent) + 1);
}

/** Doubling a float loses nothing, so we double it until it is a whole number. */
function allDigits(value: number): Decimal {
  let whole = value;
  let exponent = 0;
  for (; !Number.isInteger(whole); exponent--) whole *= 2;
  return exactDecimal({ mantissa: BigInt(whole), exponent });
}
