import { checkTextLength } from './limits.js';

/** A `bigint` is Go's `int` and a `number` its `float64`. `undefined` is `nil`, and what a missing key gives. */
export type GoValue = string | bigint | number | boolean | undefined | readonly GoValue[] | GoMap;
export type GoMap = ReadonlyMap<string, GoValue>;

export function isList(value: GoValue): value is readonly GoValue[] {
  return Array.isArray(value);
}

export function isMap(value: GoValue): value is GoMap {
  return value instanceof Map;
}

/** Converts JSON-like data. A whole number becomes an `int`. */
export function toGoValue(data: unknown): GoValue {
  if (typeof data === 'number') return Number.isInteger(data) ? BigInt(data) : data;
  if (typeof data === 'string' || typeof data === 'boolean') return data;
  if (Array.isArray(data)) return data.map(toGoValue);
  if (typeof data !== 'object' || data === null) return undefined;
  return new Map(Object.entries(data).map(([key, value]) => [key, toGoValue(value)]));
}

export function isTruthy(value: GoValue): boolean {
  if (isList(value)) return value.length > 0;
  return isMap(value) ? value.size > 0 : Boolean(value);
}

export function typeName(value: GoValue): string {
  if (value === undefined) return '<nil>';
  if (isList(value)) return '[]interface {}';
  if (isMap(value)) return 'map[string]interface {}';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  return typeof value === 'bigint' ? 'int' : 'float64';
}

/** Names a value's kind for messages, as in "a string" or "a list". */
export function describeKind(value: GoValue): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'object') return isList(value) ? 'a list' : 'a map';
  if (typeof value === 'bigint') return 'a whole number';
  return typeof value === 'number' ? 'a decimal number' : `a ${typeof value}`;
}

/** Go orders strings by their UTF-8 bytes. */
export function compareBytes(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function sortedEntries(map: GoMap): [string, GoValue][] {
  return [...map].sort(([a], [b]) => compareBytes(a, b));
}

/** Joins the items' texts and checks the length after each, so that a result that is too long is never built. */
export function joinLimited<T>(items: Iterable<T>, toText: (item: T, index: number) => string): string {
  let text = '';
  let index = 0;
  for (const item of items) {
    text += toText(item, index++);
    checkTextLength(text.length);
  }
  return text;
}
