import { MAX_VALUE_CHARACTERS } from '../eval/limits.js';
import { CallError } from '../eval/scope.js';

/** Called before a string is made whose length the arguments multiply. */
export function checkLength(length: number): void {
  if (length <= MAX_VALUE_CHARACTERS) return;
  throw new CallError(`The result would be longer than the limit of ${MAX_VALUE_CHARACTERS} characters.`);
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Undefined for bytes that are no UTF-8. */
export function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

/** As strict as Go, where Node would skip what it cannot read. */
export function base64Bytes(text: string, position: number): Buffer {
  const compact = text.replace(/[\r\n]/g, '');
  if (compact.length % 4 === 0 && BASE64.test(compact)) return Buffer.from(compact, 'base64');
  throw new CallError('The text is not valid Base64.', position);
}
