import { BOOL, type Type } from './type.js';
import { boolValue, containsSensitive, isWhollyKnown, markSensitive, unknownValue, type Value } from './value.js';

export function typesEqual(a: Type, b: Type): boolean {
  return a === b || typesAgree(a, b, false);
}

/**
 * Implements HCL's `==`. Nothing is converted, and any two nulls are equal. The result is unknown if it depends on an
 * unknown part.
 */
export function valuesEqual(a: Value, b: Value): Value {
  const verdict = areEqual(a, b);
  const result = verdict === undefined ? unknownValue(BOOL) : boolValue(verdict);
  return containsSensitive(a) || containsSensitive(b) ? markSensitive(result) : result;
}

/** Compares like `valuesEqual`, but ignores sensitivity and returns undefined if the result is unknown. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    return a.kind === 'null' || b.kind === 'null' || typesAgree(a.type, b.type, true) ? undefined : false;
  }
  if (a.kind === 'null' || b.kind === 'null') return a.kind === b.kind;
  if (!typesEqual(a.type, b.type)) {
    return typesAgree(a.type, b.type, true) && !(isWhollyKnown(a) && isWhollyKnown(b)) ? undefined : false;
  }
  if (a.kind === 'sequence' && b.kind === 'sequence') {
    if (a.type.kind === 'set' && !(isWhollyKnown(a) && isWhollyKnown(b))) return undefined;
    return a.items.length === b.items.length && allEqual(a.items.entries(), (index) => b.items[index]);
  }
  if (a.kind === 'mapping' && b.kind === 'mapping') {
    return a.entries.size === b.entries.size && allEqual(a.entries, (key) => b.entries.get(key));
  }
  if (a.kind === 'number' && b.kind === 'number') return a.value.equals(b.value);
  return 'value' in a && 'value' in b && a.value === b.value;
}

function allEqual<Key>(parts: Iterable<[Key, Value]>, twinOf: (key: Key) => Value | undefined): boolean | undefined {
  for (const [key, part] of parts) {
    const twin = twinOf(key);
    const verdict = twin !== undefined && areEqual(part, twin);
    if (verdict !== true) return verdict;
  }
  return true;
}

function typesAgree(a: Type, b: Type, dynamicIsWild: boolean): boolean {
  if (a === b || (dynamicIsWild && (a.kind === 'dynamic' || b.kind === 'dynamic'))) return true;
  if (a.kind !== b.kind) return false;
  const agree = (part: Type, twin: Type | undefined): boolean =>
    twin !== undefined && typesAgree(part, twin, dynamicIsWild);
  if (a.kind === 'tuple' && b.kind === 'tuple') {
    return a.elements.length === b.elements.length && a.elements.every((type, index) => agree(type, b.elements[index]));
  }
  if (a.kind === 'object' && b.kind === 'object') {
    if (a.attributes.size !== b.attributes.size) return false;
    for (const [name, type] of a.attributes) {
      if (!agree(type, b.attributes.get(name))) return false;
      if ((a.optional?.has(name) ?? false) !== (b.optional?.has(name) ?? false)) return false;
    }
    return true;
  }
  return 'element' in a && 'element' in b ? agree(a.element, b.element) : true;
}
