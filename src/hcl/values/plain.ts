import { HclNumber } from './number.js';
import { boolValue, nullValue, numberValue, objectValue, stringValue, tupleValue, type Value } from './value.js';

/** Arrays become tuples, objects and `Map`s become objects, and undefined is null. */
export function fromPlain(data: unknown): Value {
  if (data === null || data === undefined) return nullValue();
  if (typeof data === 'string') return stringValue(data);
  if (typeof data === 'boolean') return boolValue(data);
  if (typeof data === 'bigint' || data instanceof HclNumber) return numberValue(data);
  // The number is parsed from its text, so that 0.1 equals the 0.1 in a template and not the nearest double.
  if (typeof data === 'number') return numberValue(HclNumber.parse(String(data)) ?? data);
  if (Array.isArray(data)) return tupleValue(data.map(fromPlain));
  if (typeof data !== 'object') throw new TypeError(`A ${typeof data} is not plain data.`);
  const entries: [unknown, unknown][] = data instanceof Map ? [...data] : Object.entries(data);
  return objectValue(entries.map(([key, entry]) => [String(key), fromPlain(entry)]));
}

/**
 * Converts a value to JSON-like data, dropping its sensitivity. A number becomes the nearest double, and an unknown
 * part becomes undefined.
 */
export function toPlain(value: Value): unknown {
  switch (value.kind) {
    case 'unknown':
      return undefined;
    case 'null':
      return null;
    case 'number':
      return value.value.toNumber();
    case 'sequence':
      return value.items.map(toPlain);
    case 'mapping':
      return Object.fromEntries(Array.from(value.entries, ([key, entry]) => [key, toPlain(entry)]));
    default:
      return value.value;
  }
}
