import { typesEqual } from './equality.js';
import { DYNAMIC, listOf, mapOf, objectOf, STRING, tupleOf, type Type } from './type.js';

/** The one type to which values of all these types convert, if there is one. */
export function unify(types: readonly Type[]): Type | undefined {
  const [first] = types;
  if (first === undefined || types.every((type) => typesEqual(type, first))) return first;
  const settled = types.filter((type) => type.kind !== 'dynamic');
  const common = unifySettled(settled);
  if (settled.length === types.length) return common;
  // `any` beside a primitive type becomes that type. Beside container types, the result stays `any`.
  const isOneKind = new Set(settled.map((type) => type.kind)).size === 1;
  const kinds = settled.map((type) => type.kind);
  if (kinds.includes('object') && kinds.includes('tuple')) return undefined;
  return common === undefined || (isOneKind && !isPrimitive(common)) ? DYNAMIC : common;
}

/** Whether some value of the type `from` converts to the type `to`. */
export function canConvert(from: Type, to: Type): boolean {
  if (from === to || from.kind === 'dynamic') return true;
  switch (to.kind) {
    case 'dynamic':
      return true;
    case 'string':
      return isPrimitive(from);
    case 'number':
    case 'bool':
      return from.kind === to.kind || from.kind === 'string';
    case 'list':
    case 'set':
      return ['list', 'set', 'tuple'].includes(from.kind) && canHoldParts(from, to.element);
    case 'map':
      return ['map', 'object'].includes(from.kind) && canHoldParts(from, to.element);
    case 'tuple':
      return (
        from.kind === 'tuple' &&
        from.elements.length === to.elements.length &&
        from.elements.every((type, index) => canConvert(type, to.elements[index] ?? DYNAMIC))
      );
    case 'object':
      return (
        (from.kind === 'map' || from.kind === 'object') &&
        [...to.attributes].every(([name, wanted]) => {
          const isOptional = to.optional?.has(name) ?? false;
          const given = partType(from, name);
          return given === undefined ? isOptional : canConvert(given, wanted) || (isOptional && from.kind === 'map');
        })
      );
  }
}

/** The types of what a container holds: one for a collection, and one for each part of a tuple or object. */
export function partTypes(type: Type): readonly Type[] {
  if (type.kind === 'tuple') return type.elements;
  if (type.kind === 'object') return [...type.attributes.values()];
  return 'element' in type ? [type.element] : [];
}

/** The type of what a container holds at an index or key. */
export function partType(type: Type, key: number | string): Type | undefined {
  if (type.kind === 'tuple') return type.elements[Number(key)];
  if (type.kind === 'object') return type.attributes.get(String(key));
  return 'element' in type ? type.element : undefined;
}

function isPrimitive({ kind }: Type): boolean {
  return kind === 'string' || kind === 'number' || kind === 'bool';
}

function canHoldParts(container: Type, element: Type): boolean {
  const parts = partTypes(container);
  if (element.kind !== 'dynamic') return parts.every((part) => canConvert(part, element));
  return parts.length === 0 || unify(parts) !== undefined;
}

function unifySettled(types: readonly Type[]): Type | undefined {
  const kinds = new Set(types.map((type) => type.kind));
  const only = (...allowed: Type['kind'][]): boolean => [...kinds].every((kind) => allowed.includes(kind));
  if (only('string', 'number', 'bool')) return kinds.size === 1 ? types[0] : kinds.has('string') ? STRING : undefined;
  if (only('tuple', 'object')) return kinds.size === 1 ? unifyStructures(types) : undefined;
  if (only('map', 'object')) return unifyAsCollection('map', types) ?? firstThatTakesAll(types);
  if (only('list', 'tuple')) return unifyAsCollection('list', types) ?? firstThatTakesAll(types);
  if (only('set')) return unifyAsCollection('set', types);
  return only('list', 'set', 'tuple') ? firstThatTakesAll(types) : undefined;
}

/** Tuples or objects of one shape unify part by part; those of several shapes become a list or a map. */
function unifyStructures(types: readonly Type[]): Type | undefined {
  const [first = DYNAMIC] = types;
  const keys = first.kind === 'object' ? [...first.attributes.keys()] : [...partTypes(first).keys()];
  const hasShape = (type: Type): boolean =>
    partTypes(type).length === keys.length && keys.every((key) => partType(type, key) !== undefined);
  if (!types.every(hasShape)) {
    const element = unify(types.flatMap(partTypes));
    return element && (first.kind === 'object' ? mapOf(element) : listOf(element));
  }
  const parts: [string, Type][] = [];
  for (const key of keys) {
    const part = unify(types.map((type) => partType(type, key) ?? DYNAMIC));
    if (part === undefined) return undefined;
    parts.push([String(key), part]);
  }
  return first.kind === 'object' ? objectOf(parts) : tupleOf(parts.map(([, part]) => part));
}

/** Unifies the parts of the tuples or objects first, and then unifies that type with the collections' element types. */
function unifyAsCollection(kind: 'list' | 'set' | 'map', types: readonly Type[]): Type | undefined {
  const elements = types.filter((type) => type.kind === kind).flatMap(partTypes);
  const structures = types.filter((type) => type.kind !== kind);
  if (structures.length > 0) {
    const shared = unify(structures.flatMap(partTypes));
    if (shared === undefined) return undefined;
    elements.push(shared);
  }
  const element = unify(elements);
  return element && { kind, element };
}

function firstThatTakesAll(types: readonly Type[]): Type | undefined {
  const preference = ({ kind }: Type): number => ['list', 'map', 'tuple', 'object', 'set'].indexOf(kind);
  const holdsText = (type: Type): number => Number(partTypes(type).some((part) => part.kind === 'string'));
  const candidates = types.toSorted((a, b) => preference(a) - preference(b) || holdsText(b) - holdsText(a));
  return candidates.find((candidate) => types.every((type) => canConvert(type, candidate)));
}
