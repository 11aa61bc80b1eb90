import { useMemory } from '../../diagnostics/memory.js';
import { MAX_VALUE_CHARACTERS } from '../eval/limits.js';
import { CallError } from '../eval/scope.js';

/**
 * Refuses a string that would be too long. Call it before building a string that can be far longer than the arguments.
 */
export function checkLength(length: number): void {
  if (length <= MAX_VALUE_CHARACTERS) return;
  throw new CallError(`The result would be longer than the limit of ${MAX_VALUE_CHARACTERS} characters.`);
}

const BYTES_PER_PIECE = 40;

/**
 * Works like `text.split(separator)`, but an empty separator splits into code points, and the memory is checked first.
 */
export function splitText(text: string, separator: string): string[] {
  let count = separator === '' ? text.length : 1;
  if (separator !== '') {
    for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, at + separator.length)) count++;
  }
  useMemory(count * BYTES_PER_PIECE);
  return separator === '' ? Array.from(text) : text.split(separator);
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Decodes UTF-8, or returns undefined if the bytes are not valid UTF-8. */
export function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Refuses UTF-16 without a byte order mark, which decodes as UTF-8 in which every other character is zero. */
export function refuseUtf16(text: string): void {
  if (text.length < 2 || !text.slice(0, 2).includes('\0')) return;
  throw new CallError('The text looks like UTF-16. Save its file as UTF-8.');
}

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

/** Decodes Base64 as strictly as Go does. Node alone would skip invalid characters. */
export function base64Bytes(text: string, position: number): Buffer {
  const compact = text.replace(/[\r\n]/g, '');
  if (compact.length % 4 === 0 && BASE64.test(compact)) return Buffer.from(compact, 'base64');
  throw new CallError('The text is not valid Base64.', position);
}
