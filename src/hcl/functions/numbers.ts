import { CallError } from '../eval/scope.js';
import { HclNumber } from '../values/number.js';
import { listOf, NUMBER } from '../values/type.js';
import { listValue, numberValue, type Value } from '../values/value.js';
import { defineFunction, param, quote } from './define.js';
import { converted } from './unified.js';

const N = param.number('number');
const MORE = param.many(param.number('numbers'));
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_DIGITS = 2500;
const MAX_RANGE = 1024;
const ZERO = HclNumber.of(0);

function parseInteger(given: Value, base: number): Value {
  if (given.kind !== 'string') throw new CallError('The text argument must be a string.', 0);
  if (base < 2 || base > DIGITS.length) throw new CallError(`The base must be from 2 to ${DIGITS.length}.`, 1);
  const text = given.value.replace(/^[+-]/, '');
  const digits = Array.from(base > 36 ? text : text.toLowerCase(), (digit) => DIGITS.indexOf(digit));
  if (digits.length === 0 || digits.length > MAX_DIGITS || digits.some((digit) => digit < 0 || digit >= base)) {
    throw new CallError(`${quote(given.value)} is not a whole number in base ${base}.`, 0);
  }
  const magnitude = digits.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
  return numberValue(given.value.startsWith('-') ? -magnitude : magnitude);
}

function numbersFrom(
  start: HclNumber,
  limit: HclNumber,
  step = HclNumber.of(limit.compare(start) < 0 ? -1 : 1),
): Value {
  const direction = step.sign < 0 ? -1 : 1;
  if (limit.compare(start) * direction < 0) {
    throw new CallError(`The limit must be ${direction < 0 ? 'below' : 'above'} the start for this step.`, 1);
  }
  const items: Value[] = [];
  for (let next = start; limit.compare(next) * direction > 0; next = next.add(step)) {
    if (items.push(numberValue(next)) > MAX_RANGE) throw new CallError(`A range has at most ${MAX_RANGE} numbers.`);
  }
  return listValue(NUMBER, items);
}

export const NUMBER_FUNCTIONS = {
  abs: defineFunction({
    doc: 'The number without its sign.',
    example: { call: 'abs(-2.5)', result: '2.5' },
    parameters: [N],
    returns: NUMBER,
    run: ([number]) => numberValue(number.isNegative ? number.negate() : number),
  }),
  ceil: defineFunction({
    doc: 'Rounds up to a whole number.',
    example: { call: 'ceil(4.1)', result: '5' },
    parameters: [N],
    returns: NUMBER,
    run: ([number]) => numberValue(number.ceil()),
  }),
  floor: defineFunction({
    doc: 'Rounds down to a whole number.',
    example: { call: 'floor(-4.1)', result: '-5' },
    parameters: [N],
    returns: NUMBER,
    run: ([number]) => numberValue(number.floor()),
  }),
  log: defineFunction({
    doc: 'The logarithm of a number to a base.',
    example: { call: 'log(16, 2)', result: '4' },
    parameters: [N, param.number('base')],
    returns: NUMBER,
    run: ([number, base]) => numberValue(HclNumber.ofDouble(Math.log(number.toNumber()) / Math.log(base.toNumber()))),
  }),
  max: defineFunction({
    doc: 'The greatest of the numbers. For a list, write `max(list...)`.',
    example: { call: 'max(8, 32, 16)', result: '32' },
    parameters: [N, MORE],
    returns: NUMBER,
    run: ([first, rest]) => numberValue(rest.reduce((best, next) => (next.compare(best) > 0 ? next : best), first)),
  }),
  min: defineFunction({
    doc: 'The least of the numbers.',
    example: { call: 'min(8, 32, 16)', result: '8' },
    parameters: [N, MORE],
    returns: NUMBER,
    run: ([first, rest]) => numberValue(rest.reduce((best, next) => (next.compare(best) < 0 ? next : best), first)),
  }),
  parseint: defineFunction({
    doc: 'Reads a whole number in a base from 2 to 62.',
    example: { call: 'parseint("755", 8)', result: '493' },
    parameters: [{ ...param.value('text'), typeName: 'string' }, param.integer('base')],
    returns: NUMBER,
    run: ([text, base]) => parseInteger(text, base),
  }),
  pow: defineFunction({
    doc: 'A number raised to a power.',
    example: { call: 'pow(2, 10)', result: '1024' },
    parameters: [N, param.number('power')],
    returns: NUMBER,
    run: ([number, power]) => numberValue(HclNumber.ofDouble(raise(number.toNumber(), power.toNumber()))),
  }),
  range: defineFunction({
    doc: 'Counts from `start` up to, but not including, `limit`. One argument alone is the limit. At most 1,024 numbers.',
    example: { call: 'range(1, 10, 4)', result: '[1, 5, 9]' },
    parameters: [param.number('start'), param.optional(param.number('limit')), param.optional(param.number('step'))],
    returns: listOf(NUMBER),
    run: ([start, limit, step]) => (limit === undefined ? numbersFrom(ZERO, start) : numbersFrom(start, limit, step)),
  }),
  signum: defineFunction({
    doc: 'The sign of a whole number: -1, 0 or 1.',
    example: { call: 'signum(-12)', result: '-1' },
    parameters: [param.integer('number')],
    returns: NUMBER,
    run: ([number]) => numberValue(Math.sign(number)),
  }),
  sum: defineFunction({
    doc: 'Adds up a list or set of numbers, which must not be empty.',
    example: { call: 'sum([8, 20, 2.5])', result: '30.5' },
    parameters: [param.sequence('numbers')],
    returns: NUMBER,
    run([{ items }]) {
      if (items.length === 0) throw new CallError('An empty list has no sum.', 0);
      const numbers = items.map((item) => N.read([converted(item, NUMBER, 0)], 0));
      return numberValue(numbers.reduce((total, next) => total.add(next)));
    },
  }),
};

/** A whole power is multiplied out by squaring, because that rounds as Packer does and `**` does not. */
function raise(base: number, power: number): number {
  let product = 1;
  if (Number.isSafeInteger(power)) {
    let square = base;
    for (let left = Math.abs(power); left > 0; left = Math.floor(left / 2)) {
      if (left % 2 === 1) product *= square;
      square *= square;
    }
  }
  if (product === 1 || product === 0 || !Number.isFinite(product)) return base ** power;
  return power < 0 ? 1 / product : product;
}
