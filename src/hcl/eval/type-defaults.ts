import { objectValue, tupleValue, type Value } from '../values/value.js';
import { derivedFrom } from './marks.js';

/** The defaults of a type's optional attributes, in the shape of that type. Parts that have none are left out. */
export type Defaults =
  | { readonly kind: 'collection'; readonly element: Defaults }
  | { readonly kind: 'tuple'; readonly elements: readonly (Defaults | undefined)[] }
  | {
      readonly kind: 'object';
      readonly fallbacks: ReadonlyMap<string, Value>;
      readonly nested: ReadonlyMap<string, Defaults>;
    };

/**
 * Fills in the defaults of optional attributes. A value of the wrong shape is left unchanged, and the conversion that
 * follows reports it.
 */
export function applyDefaults(value: Value, defaults: Defaults | undefined): Value {
  if (defaults === undefined) return value;
  if (value.kind === 'sequence' && defaults.kind !== 'object') {
    const items = value.items.map((item, index) =>
      applyDefaults(item, defaults.kind === 'tuple' ? defaults.elements[index] : defaults.element),
    );
    return derivedFrom(tupleValue(items), value);
  }
  if (value.kind !== 'mapping' || defaults.kind === 'tuple') return value;
  const entries = new Map(value.entries);
  for (const [name, fallback] of defaults.kind === 'object' ? defaults.fallbacks : []) {
    if ((entries.get(name)?.kind ?? 'null') === 'null') entries.set(name, fallback);
  }
  for (const [name, entry] of entries) {
    entries.set(name, applyDefaults(entry, defaults.kind === 'object' ? defaults.nested.get(name) : defaults.element));
  }
  return derivedFrom(objectValue(entries), value);
}
