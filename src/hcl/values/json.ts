import { useMemory, useMemoryForText } from '../../diagnostics/memory.js';
import { ArithmeticError } from './number.js';
import type { Value } from './value.js';

/** Go escapes these too, so that its JSON is safe inside HTML. */
const HTML_SENSITIVE = /[<>&\u2028\u2029]/g;

/**
 * Compact JSON, byte for byte as Packer writes it. Marks are dropped, and an unknown part is written as null.
 * Throws `ArithmeticError` for an infinity.
 */
export function encodeJson(value: Value): string {
  useMemory();
  switch (value.kind) {
    case 'null':
    case 'unknown':
      return 'null';
    case 'bool':
      return String(value.value);
    case 'number':
      if (!value.value.isFinite) throw new ArithmeticError('JSON has no way to write infinity.');
      return value.value.toString();
    case 'string':
      return encodeJsonString(value.value);
    case 'sequence':
      return `[${value.items.map(encodeJson).join(',')}]`;
    case 'mapping':
      return `{${Array.from(value.entries, ([key, entry]) => `${encodeJsonString(key)}:${encodeJson(entry)}`).join(',')}}`;
  }
}

export function encodeJsonString(text: string): string {
  useMemoryForText(text.length);
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(HTML_SENSITIVE, escape);
}
