import { formatMagnitude, type FloatVerb } from '../../go/fmt/float-format.js';
import { CallError } from '../eval/scope.js';
import { magnitudeOf } from '../values/binary-float.js';
import type { HclNumber } from '../values/number.js';

/** One `%` verb of a format string. */
export interface Verb {
  readonly letter: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

const BASES: Readonly<Record<string, readonly [base: number, prefix: string]>> = {
  b: [2, '0b'],
  d: [10, ''],
  o: [8, '0'],
  x: [16, '0x'],
  X: [16, '0X'],
};

export function formatInteger(number: HclNumber, verb: Verb): string {
  if (!number.isInteger) throw new CallError(`%${verb.letter} needs a whole number.`);
  const [base = 10, prefix = ''] = BASES[verb.letter] ?? [];
  const integer = number.toBigInt();
  if (integer === 0n && verb.precision === 0) return '';
  const digits = magnitudeOf(integer)
    .toString(base)
    .padStart(verb.precision ?? 0, '0');
  const lead = signOf(integer < 0n, verb) + (verb.flags.includes('#') ? prefix : '');
  const fillsWithZeros = verb.flags.includes('0') && !verb.flags.includes('-') && verb.precision === undefined;
  return padded(lead, verb.letter === 'X' ? digits.toUpperCase() : digits, verb, fillsWithZeros);
}

export function formatDecimal(number: HclNumber, verb: Verb): string {
  const { flags, letter } = verb;
  if (!number.isFinite) return padded(signOf(number.isNegative, verb) || '+', 'Inf', verb, false);
  const digits = formatMagnitude(number, letter.toLowerCase() as FloatVerb, verb.precision);
  const isUpper = letter === 'E' || letter === 'G';
  return padded(signOf(number.isNegative, verb), isUpper ? digits.toUpperCase() : digits, verb, flags.includes('0'));
}

function signOf(isNegative: boolean, { flags }: Verb): string {
  return isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
}

function padded(lead: string, digits: string, { flags, width }: Verb, withZeros: boolean): string {
  if (withZeros) return lead + digits.padStart(width - lead.length, '0');
  return flags.includes('-') ? (lead + digits).padEnd(width) : (lead + digits).padStart(width);
}
