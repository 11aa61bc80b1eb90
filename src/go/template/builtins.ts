import { Failure } from '../../diagnostics/failure.js';
import { typed, type GoFunction, type GoFunctions } from './function.js';
import { isPrintable } from '../fmt/quote.js';
import { print, printf, printLine } from './print.js';
import { compareBytes, describeKind, isList, isMap, isTruthy, type GoValue } from './value.js';

/** These functions stop at the first argument that decides the result, so the renderer evaluates them itself. */
export const SHORT_CIRCUITS: ReadonlySet<string> = new Set(['and', 'or']);

/** The other functions that Go gives every template. */
export const BUILTINS: GoFunctions = new Map<string, GoFunction>([
  ['not', typed(['any'], (value) => !isTruthy(value))],
  ['eq', equalsAny],
  ['ne', typed(['any', 'any'], (a, b) => !equals(a, b))],
  ['lt', typed(['any', 'any'], (a, b) => compare(a, b) < 0)],
  ['le', typed(['any', 'any'], (a, b) => compare(a, b) <= 0)],
  ['gt', typed(['any', 'any'], (a, b) => compare(a, b) > 0)],
  ['ge', typed(['any', 'any'], (a, b) => compare(a, b) >= 0)],
  ['len', typed(['any'], (value) => BigInt(isMap(value) ? value.size : elementsOf(value).length))],
  ['index', index],
  ['slice', typed(['any', 'int?', 'int?'], slice)],
  ['print', print],
  ['println', printLine],
  ['printf', formatted],
  ['html', escaper(/[\0"'&<>]/g, escapeHtml)],
  ['js', escaper(/[\\'"<>&=]|[^ -\x7f]/gu, escapeJavaScript)],
  ['urlquery', escaper(/[^\w.~-]/gu, escapeQuery)],
]);

function equalsAny([first, ...others]: readonly GoValue[]): boolean {
  if (others.length === 0) throw new Failure('It takes at least 2 arguments.');
  return others.some((other) => equals(first, other));
}

function equals(a: GoValue, b: GoValue): boolean {
  if (a === undefined || b === undefined || (typeof a === typeof b && typeof a !== 'object')) return a === b;
  throw new Failure(`It cannot compare ${describeKind(a)} with ${describeKind(b)}.`);
}

function compare(a: GoValue, b: GoValue): number {
  if (typeof a === 'string' && typeof b === 'string') return compareBytes(a, b);
  if (typeof a === 'bigint' && typeof b === 'bigint') return Number(a - b);
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  throw new Failure(`It cannot order ${describeKind(a)} and ${describeKind(b)}.`);
}

/** Go indexes and slices a string by its bytes. */
function elementsOf(value: GoValue): Buffer | readonly GoValue[] {
  if (typeof value === 'string') return Buffer.from(value);
  if (isList(value)) return value;
  throw new Failure(`It needs a string or a collection, not ${describeKind(value)}.`);
}

function index([collection, ...keys]: readonly GoValue[]): GoValue {
  if (collection === undefined) throw new Failure('It needs a string or a collection, not nothing.');
  return keys.reduce(elementAt, collection);
}

function elementAt(collection: GoValue, key: GoValue): GoValue {
  if (isMap(collection) && typeof key === 'string') return collection.get(key);
  if (isMap(collection) || typeof key !== 'bigint') {
    throw new Failure(`It cannot index ${describeKind(collection)} with ${describeKind(key)}.`);
  }
  const elements = elementsOf(collection);
  if (key < 0 || key >= elements.length) throw new Failure(`Index ${key.toString()} is out of range.`);
  return Buffer.isBuffer(elements) ? BigInt(elements.readUInt8(Number(key))) : elements[Number(key)];
}

function slice(value: GoValue, from: bigint | undefined, to: bigint | undefined): GoValue {
  const elements = elementsOf(value);
  const start = Number(from ?? 0);
  const end = Number(to ?? elements.length);
  if (start < 0 || start > end || end > elements.length) throw new Failure(`${start} to ${end} is out of range.`);
  return Buffer.isBuffer(elements) ? elements.toString('utf8', start, end) : elements.slice(start, end);
}

function formatted([format, ...args]: readonly GoValue[]): string {
  if (typeof format !== 'string') throw new Failure(`Argument 1 must be a string, not ${describeKind(format)}.`);
  return printf(format, args);
}

function escaper(special: RegExp, escape: (character: string) => string): GoFunction {
  return (args) => print(args.map((value) => value ?? '<no value>')).replace(special, escape);
}

const HTML_ENTITIES = new Map(Object.entries({ '\0': '\uFFFD', '&': '&amp;', '<': '&lt;', '>': '&gt;' }));

function escapeHtml(character: string): string {
  return HTML_ENTITIES.get(character) ?? `&#${character.charCodeAt(0)};`;
}

function escapeJavaScript(character: string): string {
  if (`\\'"`.includes(character)) return `\\${character}`;
  if (character > '\x7f' && isPrintable(character)) return character;
  return `\\u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function escapeQuery(character: string): string {
  return character === ' ' ? '+' : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}
