import { useMemory, useMemoryForText } from '../../diagnostics/memory.js';
import { HclNumber } from './number.js';
import * as types from './type.js';
import type { CollectionType, ObjectType, PrimitiveType, TupleType, Type } from './type.js';

/** Values are immutable. Keys live in `Map`s, so `__proto__` is a key like any other. */
export type Value = NullValue | UnknownValue | StringValue | NumberValue | BoolValue | SequenceValue | MappingValue;

interface Marks {
  /** The mark that keeps a value out of output. A mark on a container covers everything inside it. */
  readonly sensitive?: true;
}

export interface NullValue extends Marks {
  readonly kind: 'null';
  readonly type: Type;
}

/** Stands for a value that only a real build can know. */
export interface UnknownValue extends Marks {
  readonly kind: 'unknown';
  readonly type: Type;
}

export interface StringValue extends Marks {
  readonly kind: 'string';
  readonly type: PrimitiveType;
  readonly value: string;
}

export interface NumberValue extends Marks {
  readonly kind: 'number';
  readonly type: PrimitiveType;
  readonly value: HclNumber;
}

export interface BoolValue extends Marks {
  readonly kind: 'bool';
  readonly type: PrimitiveType;
  readonly value: boolean;
}

/** A list, a set or a tuple, as `type` says. A set's items are distinct and in set order. */
export interface SequenceValue extends Marks {
  readonly kind: 'sequence';
  readonly type: CollectionType | TupleType;
  readonly items: readonly Value[];
}

/** A map or an object, as `type` says. Entries are sorted by key. */
export interface MappingValue extends Marks {
  readonly kind: 'mapping';
  readonly type: CollectionType | ObjectType;
  readonly entries: ReadonlyMap<string, Value>;
}

type Entries = Iterable<readonly [string, Value]>;

/** Text below the combining marks is in normal form already, and testing for that is quicker than normalizing. */
const MAY_NEED_NORMALIZING = /[\u0300-\uffff]/;

const BYTES_PER_CONTAINER = 300;
const BYTES_PER_ITEM = 8;
/** The estimated memory for one entry, including the copies that sorting makes. */
const BYTES_PER_ENTRY = 250;
/** Results are cached only for containers of at least this size. Smaller ones are cheaper to search again. */
const FEWEST_PARTS_REMEMBERED = 32;

export function nullValue(type: Type = types.DYNAMIC): NullValue {
  useMemory();
  return { kind: 'null', type };
}

export function unknownValue(type: Type = types.DYNAMIC): UnknownValue {
  return { kind: 'unknown', type };
}

export function stringValue(text: string): StringValue {
  useMemoryForText(text.length);
  return { kind: 'string', type: types.STRING, value: MAY_NEED_NORMALIZING.test(text) ? text.normalize('NFC') : text };
}

export function numberValue(value: HclNumber | number | bigint): NumberValue {
  useMemory();
  return { kind: 'number', type: types.NUMBER, value: value instanceof HclNumber ? value : HclNumber.of(value) };
}

export function boolValue(value: boolean): BoolValue {
  useMemory();
  return { kind: 'bool', type: types.BOOL, value };
}

/** Every item must already have the type `element`. */
export function listValue(element: Type, items: readonly Value[]): SequenceValue {
  useMemory(BYTES_PER_CONTAINER + BYTES_PER_ITEM * items.length);
  return { kind: 'sequence', type: types.listOf(element), items };
}

export function tupleValue(items: readonly Value[]): SequenceValue {
  useMemory(BYTES_PER_CONTAINER + BYTES_PER_ITEM * items.length);
  return { kind: 'sequence', type: types.tupleOf(items.map((item) => item.type)), items };
}

/** Every entry must already have the type `element`. */
export function mapValue(element: Type, entries: Entries): MappingValue {
  return { kind: 'mapping', type: types.mapOf(element), entries: sortedByKey(entries) };
}

export function objectValue(attributes: Entries): MappingValue {
  const entries = sortedByKey(attributes);
  return { kind: 'mapping', type: types.objectOf([...entries].map(([name, { type }]) => [name, type])), entries };
}

export function markSensitive<V extends Value>(value: V): V {
  useMemory();
  return { ...value, sensitive: true };
}

/** The value and everything inside it. */
export function* walkValue(value: Value): Generator<Value> {
  yield value;
  if (value.kind === 'sequence') for (const item of value.items) yield* walkValue(item);
  if (value.kind === 'mapping') for (const entry of value.entries.values()) yield* walkValue(entry);
}

/**
 * Makes a cached search for a part at any depth. Every function call runs such a search, so without the cache a loop
 * over a large list would take quadratic time.
 */
function searchFor(isWanted: (part: Value) => boolean): (value: Value) => boolean {
  const answers = new WeakMap<object, boolean>();
  let partsSeen = 0;
  return function search(value): boolean {
    partsSeen++;
    if (isWanted(value)) return true;
    if (value.kind !== 'sequence' && value.kind !== 'mapping') return false;
    const content = value.kind === 'sequence' ? value.items : value.entries;
    let answer = answers.get(content);
    if (answer !== undefined) return answer;
    const seenBefore = partsSeen;
    answer = (value.kind === 'sequence' ? value.items : [...value.entries.values()]).some(search);
    if (partsSeen - seenBefore >= FEWEST_PARTS_REMEMBERED) answers.set(content, answer);
    return answer;
  };
}

const containsUnknown = searchFor((part) => part.kind === 'unknown');

export const containsSensitive = searchFor((part) => part.sensitive === true);

export function isWhollyKnown(value: Value): boolean {
  return !containsUnknown(value);
}

/** Orders strings by code point, as Go does. JavaScript's `<` compares UTF-16 units, which differs above U+FFFF. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    if (a[index] !== b[index]) return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
  }
  return a.length - b.length;
}

function sortedByKey(entries: Entries): Map<string, Value> {
  const given = [...entries];
  useMemory(BYTES_PER_CONTAINER + BYTES_PER_ENTRY * given.length);
  const normalized = given.map(([key, value]) => [key.normalize('NFC'), value] as const);
  return new Map(normalized.sort(([a], [b]) => compareStrings(a, b)));
}
