// A short notation for values and types. Unlike JSON, it shows everything that a test of the language must tell apart.
import type { Type } from '../../src/hcl/values/type.js';
import type { Value } from '../../src/hcl/values/value.js';

/** A type as a `variable` block writes it. */
export function showType(type: Type): string {
  if (type.kind === 'dynamic') return 'any';
  if (type.kind === 'tuple') return `tuple([${type.elements.map(showType).join(', ')}])`;
  if (type.kind !== 'object') return 'element' in type ? `${type.kind}(${showType(type.element)})` : type.kind;
  const attributes = Array.from(type.attributes, ([name, part]) =>
    type.optional?.has(name) ? `${name} = optional(${showType(part)})` : `${name} = ${showType(part)}`,
  );
  return `object({${attributes.toSorted().join(', ')}})`;
}

/**
 * `[1]` is a tuple and `{a = 1}` an object. Collections name their kind, as in `list[1]`, `set[1]` and `map{a = 1}`,
 * and an empty one its whole type, as in `list(string)[]`. So do `null(string)` and `unknown(string)`.
 */
export function showValue(value: Value): string {
  if (value.sensitive) return `sensitive(${showValue({ ...value, sensitive: undefined })})`;
  switch (value.kind) {
    case 'null':
      return value.type.kind === 'dynamic' ? 'null' : `null(${showType(value.type)})`;
    case 'unknown':
      return `unknown(${showType(value.type)})`;
    case 'string':
      return JSON.stringify(value.value);
    case 'sequence':
      return `${collectionPrefix(value.type, value.items)}[${value.items.map(showValue).join(', ')}]`;
    case 'mapping': {
      const entries = Array.from(value.entries, ([key, entry]) => `${key} = ${showValue(entry)}`);
      return `${collectionPrefix(value.type, [...value.entries.values()])}{${entries.join(', ')}}`;
    }
    default:
      return value.value.toString();
  }
}

/** The element type is spelt out unless the elements show it, so that a collection of the wrong type cannot pass. */
function collectionPrefix(type: Type, parts: readonly Value[]): string {
  if (!('element' in type)) return '';
  const isShown = parts.length > 0 && parts.every((part) => showType(part.type) === showType(type.element));
  return isShown ? type.kind : showType(type);
}
