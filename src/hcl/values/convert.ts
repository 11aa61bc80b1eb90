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

/** The problem is a lower-case phrase that holds no sensitive value. */
export type Conversion = { readonly value: Value } | { readonly problem: string };

/** Where a value fails to fit. Returned rather than thrown, since `try` and unification meet many. */
interface Misfit {
  readonly kind: 'misfit';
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

/** Each part of the result keeps the mark of the part that it came from. */
export function convert(value: Value, type: Type): Conversion {
  const result = watchingMemory(
    () => fit(value, type),
    () => misfit("converting it needs more memory than Node's limit allows, which --max-old-space-size raises"),
  );
  if (result.kind !== 'misfit') return { value: result };
  const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
  return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}

function misfit(reason: string): Misfit {
  return { kind: 'misfit', reason, path: [] };
}

function wrongType(given: Type, wanted: Type): Misfit {
  return misfit(`${describeTypeWithArticle(wanted)} is required, not ${describeTypeWithArticle(given)}`);
}

function fit(value: Value, type: Type): Value | Misfit {
  if (type.kind === 'dynamic' || typesEqual(value.type, type)) return value;
  const result = fitContent(value, type);
  if (!value.sensitive) return result;
  return result.kind === 'misfit' ? misfit(result.reason) : markSensitive(result);
}

function fitContent(value: Value, type: Type): Value | Misfit {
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

function fitString(text: string, type: Type): Value | Misfit | undefined {
  if (type.kind === 'number') {
    const number = HclNumber.parse(text);
    return number ? numberValue(number) : misfit('a number is required, and this string does not hold one');
  }
  if (type.kind !== 'bool') return undefined;
  const truth = BOOL_TEXTS.get(text);
  return truth === undefined ? misfit('a bool is required: true or false, in lower case') : boolValue(truth);
}

function fitSequence(value: SequenceValue, type: CollectionType): Value | Misfit {
  const { items: given } = value;
  // The usual large list needs no copy: a tuple that already holds nothing but strings.
  const isPlain =
    type.kind === 'list' && type.element.kind === 'string' && given.every(({ kind }) => kind === 'string');
  if (isPlain && given.length > 0) return listValue(type.element, given);
  const fitted = fitElements(value, numbered(value.items), type);
  if ('reason' in fitted) return fitted;
  const items = fitted.parts.map(([, item]) => item);
  if (type.kind === 'set') return setValue(fitted.element, items);
  const list = listValue(fitted.element, items);
  // Unknown items of a set may turn out to be one, so neither the order nor the length is known.
  return value.type.kind === 'set' && items.length > 1 && !isWhollyKnown(value) ? unknownValue(list.type) : list;
}

function numbered(items: readonly Value[]): Keyed<number> {
  return items.map((item, index) => {
    useMemory();
    return [index, item];
  });
}

function fitMap(value: MappingValue, type: CollectionType): Value | Misfit {
  const fitted = fitElements(value, [...value.entries], type);
  return 'reason' in fitted ? fitted : mapValue(fitted.element, fitted.parts);
}

/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements<Key extends string | number>(
  container: Value,
  given: Keyed<Key>,
  type: CollectionType,
): { element: Type; parts: Keyed<Key> } | Misfit {
  if (given.length === 0) {
    if (!canConvert(container.type, type)) return wrongType(container.type, type);
    return { element: settle(type.element, partTypes(container.type)[0] ?? DYNAMIC), parts: [] };
  }
  let parts = fitParts(given, () => type.element);
  // A round can settle a type that an earlier one had to leave open, as for an empty list beside a full one.
  for (let previous = type.element; !('reason' in parts);) {
    const element = unify(parts.map(([, part]) => part.type));
    if (element !== undefined && parts.every(([, part]) => typesEqual(part.type, element))) return { element, parts };
    if (element === undefined || typesEqual(element, previous)) {
      const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
      if (element !== undefined && isStillOpen) return { element, parts };
      return misfit(`all elements of a ${type.kind} must have the same type`);
    }
    previous = element;
    parts = fitParts(parts, () => element);
  }
  return parts;
}

function fitTuple(value: SequenceValue, type: TupleType): Value | Misfit {
  const { length } = type.elements;
  if (value.items.length !== length) return misfit(`a tuple of length ${length} is required`);
  const parts = fitParts(numbered(value.items), (index) => type.elements[index]);
  return 'reason' in parts ? parts : tupleValue(parts.map(([, item]) => item));
}

/** Attributes that the type does not name are dropped. */
function fitObject(value: MappingValue, type: ObjectType): Value | Misfit {
  const given: [string, Value][] = [];
  for (const name of type.attributes.keys()) {
    const attribute = value.entries.get(name);
    if (!attribute && !type.optional?.has(name)) return misfit(`the attribute ${JSON.stringify(name)} is required`);
    given.push([name, attribute ?? nullValue()]);
  }
  const parts = fitParts(given, (name) => type.attributes.get(name));
  return 'reason' in parts ? parts : objectValue(parts);
}

function fitParts<Key extends string | number>(
  parts: Keyed<Key>,
  typeAt: (key: Key) => Type | undefined,
): Keyed<Key> | Misfit {
  const fitted: [Key, Value][] = [];
  for (const [key, part] of parts) {
    useMemory();
    const result = fit(part, typeAt(key) ?? DYNAMIC);
    if (result.kind === 'misfit') return { ...result, path: [key, ...result.path] };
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
