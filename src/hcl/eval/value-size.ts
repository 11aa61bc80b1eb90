import type { Type } from '../values/type.js';
import { partTypes } from '../values/unify.js';
import type { Value } from '../values/value.js';

export interface Size {
  /** The number of elements at all levels. An element that appears in several places counts each time. */
  readonly elements: number;
  readonly characters: number;
  readonly depth: number;
}

const NOTHING: Size = { elements: 0, characters: 0, depth: 0 };

/** Sizes are cached only from this size up. Smaller values are cheaper to measure again. */
const SMALLEST_REMEMBERED = 32;

/**
 * Sizes are cached because values share their parts. A value that doubles with each local takes little memory, but
 * walking it takes exponential time.
 */
const remembered = new WeakMap<object, Size>();

export function sizeOf(value: Value): Size {
  if (value.kind === 'string') return { elements: 0, characters: value.value.length, depth: 0 };
  if (value.kind === 'number' || value.kind === 'bool') return NOTHING;
  const content = contentOf(value);
  // A null, unknown or empty value has no parts, but its type can grow in the same ways.
  if (content === undefined) return sizeOfType(value.type);
  return remembered.get(content) ?? remember(content, sum(content.values(), sizeOf, keyCharacters(value)));
}

/** The size of a value without the large parts that `sizeOf` has seen. */
export function unmeasuredPartOf(value: Value): Size {
  if (value.kind === 'string') return sizeOf(value);
  const content = contentOf(value);
  if (content === undefined || remembered.has(content)) return NOTHING;
  const size = sum(content.values(), unmeasuredPartOf);
  // Measure the part now, because it may appear again in the same value, as with a YAML alias.
  sizeOf(value);
  return size;
}

function sizeOfType(type: Type): Size {
  const parts = partTypes(type);
  return parts.length === 0 ? NOTHING : (remembered.get(type) ?? remember(type, sum(parts, sizeOfType)));
}

/**
 * Returns the array or map that holds a value's parts. It serves as the cache key, because marking a value as
 * sensitive copies the value but not this.
 */
function contentOf(value: Value): { values(): Iterable<Value> } | undefined {
  if (value.kind === 'sequence' && value.items.length > 0) return value.items;
  return value.kind === 'mapping' && value.entries.size > 0 ? value.entries : undefined;
}

function keyCharacters(value: Value): number {
  let characters = 0;
  if (value.kind === 'mapping') for (const key of value.entries.keys()) characters += key.length;
  return characters;
}

function sum<Part>(parts: Iterable<Part>, measure: (part: Part) => Size, characters = 0): Size {
  const total = { elements: 0, characters, depth: 0 };
  for (const part of parts) {
    const size = measure(part);
    total.elements += size.elements + 1;
    total.characters += size.characters;
    total.depth = Math.max(total.depth, size.depth + 1);
  }
  return total;
}

function remember(owner: object, size: Size): Size {
  if (size.elements >= SMALLEST_REMEMBERED) remembered.set(owner, size);
  return size;
}
