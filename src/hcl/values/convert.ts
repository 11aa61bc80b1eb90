import { useMemory, watchingMemory } from '../../diagnostics/memory.js';
import { describeTypeWithArticle } from './describe.js';
import { typesEqual } from './equality.js';
import { HclNumber } from './number.js';
import { setValue } from './set.js';
import { DYNAMIC, objectOf, tupleOf, type CollectionType, type ObjectType, type TupleType, type Type } from './type.js';
import { canConvert, partType, partTypes, unify } from './unify.js';
import {
  boolValue,
  isWhollyKnown,
  listValue,
  mapValue,
  markSensitive,
  nullValue,
  numberValue,
  objectValue,
  stringValue,
  tupleValue,
  unknownValue,
  type MappingValue,
  type SequenceValue,
  type Value,
} from './value.js';

/**
 * The converted value, or why it cannot be converted. `problem` is a lower-case phrase that holds no sensitive value.
 */
export type Conversion = { readonly value: Value } | { readonly problem: string };

/**
 * Says where and why a value does not match a type. It is returned and not thrown, because `try` and unification
 * produce many.
 */
interface Mismatch {
  readonly kind: 'mismatch';
  readonly reason: string;
  readonly path: readonly (string | number)[];
}

type Keyed<Key> = readonly (readonly [Key, Value])[];

const BOOL_TEXTS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** Converts a value to a type. A part of the result is sensitive if the part that it came from was. */
export function convert(value: Value, type: Type): Conversion {
  const result = watchingMemory(
    () => fit(value, type),
    () => mismatch("converting it needs more memory than Node's limit allows, which --max-old-space-size raises"),
  );
  if (result.kind !== 'mismatch') return { value: result };
  const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
  return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}

function mismatch(reason: string): Mismatch {
  return { kind: 'mismatch', reason, path: [] };
}

function wrongType(given: Type, wanted: Type): Mismatch {
  return mismatch(`${describeTypeWithArticle(wanted)} is required, not ${describeTypeWithArticle(given)}`);
}

function fit(value: Value, type: Type): Value | Mismatch {
  if (type.kind === 'dynamic' || typesEqual(value.type, type)) return value;
  const result = fitContent(value, type);
  if (!value.sensitive) return result;
  return result.kind === 'mismatch' ? mismatch(result.reason) : markSensitive(result);
}

function fitContent(value: Value, type: Type): Value | Mismatch {
  switch (value.kind) {
    case 'null':
    case 'unknown':
      if (!canConvert(value.type, type)) return wrongType(value.type, type);
      return { kind: value.kind, type: settle(type, value.type) };
    case 'bool':
    case 'number':
      return type.kind === 'string' ? stringValue(value.value.toString()) : wrongType(value.type, type);
    case 'string':
      return fitString(value.value, type) ?? wrongType(value.type, type);
    case 'sequence':
      if (type.kind === 'list' || type.kind === 'set') return fitSequence(value, type);
      return type.kind === 'tuple' && value.type.kind === 'tuple' ? fitTuple(value, type) : wrongType(value.type, type);
    case 'mapping':
      if (type.kind === 'object') return fitObject(value, type);
      return type.kind === 'map' ? fitMap(value, type) : wrongType(value.type, type);
  }
}

function fitString(text: string, type: Type): Value | Mismatch | undefined {
  if (type.kind === 'number') {
    const number = HclNumber.parse(text);
    return number ? numberValue(number) : mismatch('a number is required, and this string does not hold one');
  }
  if (type.kind !== 'bool') return undefined;
  const truth = BOOL_TEXTS.get(text);
  return truth === undefined ? mismatch('a bool is required: true or false, in lower case') : boolValue(truth);
}

function fitSequence(value: SequenceValue, type: CollectionType): Value | Mismatch {
  const { items: given } = value;
  // Most large lists are tuples that hold only strings already, and those need no copy.
  const isPlain =
    type.kind === 'list' && type.element.kind === 'string' && given.every(({ kind }) => kind === 'string');
  if (isPlain && given.length > 0) return listValue(type.element, given);
  const fitted = fitElements(value, numbered(value.items), type);
  if ('reason' in fitted) return fitted;
  const items = fitted.parts.map(([, item]) => item);
  if (type.kind === 'set') return setValue(fitted.element, items);
  const list = listValue(fitted.element, items);
  // An unknown item may turn out to equal another item of the set, so neither the order nor the length is known.
  return value.type.kind === 'set' && items.length > 1 && !isWhollyKnown(value) ? unknownValue(list.type) : list;
}

function numbered(items: readonly Value[]): Keyed<number> {
  return items.map((item, index) => {
    useMemory();
    return [index, item];
  });
}

function fitMap(value: MappingValue, type: CollectionType): Value | Mismatch {
  const fitted = fitElements(value, [...value.entries], type);
  return 'reason' in fitted ? fitted : mapValue(fitted.element, fitted.parts);
}

/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements<Key extends string | number>(
  container: Value,
  given: Keyed<Key>,
  type: CollectionType,
): { element: Type; parts: Keyed<Key> } | Mismatch {
  if (given.length === 0) {
    if (!canConvert(container.type, type)) return wrongType(container.type, type);
    return { element: settle(type.element, partTypes(container.type)[0] ?? DYNAMIC), parts: [] };
  }
  let parts = fitParts(given, () => type.element);
  // One pass can decide a type that an earlier pass left as `any`, as for an empty list beside a full one. So we
  // repeat until nothing changes.
  for (let previous = type.element; !('reason' in parts);) {
    const element = unify(parts.map(([, part]) => part.type));
    if (element !== undefined && parts.every(([, part]) => typesEqual(part.type, element))) return { element, parts };
    if (element === undefined || typesEqual(element, previous)) {
      const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
      if (element !== undefined && isStillOpen) return { element, parts };
      return mismatch(`all elements of a ${type.kind} must have the same type`);
    }
    previous = element;
    parts = fitParts(parts, () => element);
  }
  return parts;
}

function fitTuple(value: SequenceValue, type: TupleType): Value | Mismatch {
  const { length } = type.elements;
  if (value.items.length !== length) return mismatch(`a tuple of length ${length} is required`);
  const parts = fitParts(numbered(value.items), (index) => type.elements[index]);
  return 'reason' in parts ? parts : tupleValue(parts.map(([, item]) => item));
}

/** Attributes that the type does not name are dropped. */
function fitObject(value: MappingValue, type: ObjectType): Value | Mismatch {
  const given: [string, Value][] = [];
  for (const name of type.attributes.keys()) {
    const attribute = value.entries.get(name);
    if (!attribute && !type.optional?.has(name)) return mismatch(`the attribute ${JSON.stringify(name)} is required`);
    given.push([name, attribute ?? nullValue()]);
  }
  const parts = fitParts(given, (name) => type.attributes.get(name));
  return 'reason' in parts ? parts : objectValue(parts);
}

function fitParts<Key extends string | number>(
  parts: Keyed<Key>,
  typeAt: (key: Key) => Type | undefined,
): Keyed<Key> | Mismatch {
  const fitted: [Key, Value][] = [];
  for (const [key, part] of parts) {
    useMemory();
    const result = fit(part, typeAt(key) ?? DYNAMIC);
    if (result.kind === 'mismatch') return { ...result, path: [key, ...result.path] };
    fitted.push([key, result]);
  }
  return fitted;
}

/** The type of a value that has no parts to look at: `wanted`, with each `any` filled in from `given`. */
function settle(wanted: Type, given: Type): Type {
  const settlePart = (part: Type, key: string | number): Type => settle(part, partType(given, key) ?? DYNAMIC);
  if (wanted.kind === 'dynamic') return given;
  if (wanted.kind === 'tuple') return tupleOf(wanted.elements.map(settlePart));
  if (wanted.kind === 'object') {
    return objectOf(Array.from(wanted.attributes, ([name, part]) => [name, settlePart(part, name)]));
  }
  if (!('element' in wanted)) return wanted;
  return { kind: wanted.kind, element: settle(wanted.element, unify(partTypes(given)) ?? DYNAMIC) };
}
