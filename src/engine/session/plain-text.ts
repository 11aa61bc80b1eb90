import { MASK, type Redactor } from './redactor.js';

/* eslint-disable no-control-regex -- Control characters are what this file is about. */

/** Any control character but a tab, a line feed and a carriage return. */
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;

const TAB = 0x09;
const LINE_FEED = 0x0a;

/** The forms are those of ECMA-48. No sequence runs past the end of its line, so a broken one hides no later output. */
const TERMINAL_SEQUENCE = new RegExp(
  [
    // Colours and cursor movements, such as `ESC [ 0 ; 3 1 m`.
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?/,
    // Window titles, links and other strings, which end in BEL or `ESC \`.
    /(?:\x1b[\]PX^_]|\x9d)[^\x07\x1b\x9c\n]*(?:\x07|\x1b\\|\x9c)/,
    // Short ones, such as the `ESC ( B` of `tput sgr0`.
    /\x1b[ -/]*[0-~]/,
    CONTROL,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Removes colour codes and other terminal sequences whole, and stray control characters. */
export function withoutTerminalSequences(text: string): string {
  return text.replace(TERMINAL_SEQUENCE, '');
}

/** Text without terminal sequences and without secrets. It may be cut anywhere afterwards. */
export function plainText(text: string, { redact }: Pick<Redactor, 'redact'>): string {
  if (!CONTROL.test(text)) return redact(text);
  // Sequences go first, because one in the middle of a secret would keep the secret from being recognized.
  const strippedFirst = redact(withoutTerminalSequences(text));
  // But a stray ESC takes the next character with it, and that can be the start of a secret.
  const redactedFirst = redact(text);
  if (maskCount(redactedFirst) <= maskCount(strippedFirst)) return strippedFirst;
  return redact(redactedFirst.split(MASK).map(withoutTerminalSequences).join(MASK));
}

/** Redacted text for the log. It keeps its colours, unless it holds a secret. */
export function logText(text: string, redactor: Pick<Redactor, 'redact' | 'hasSecrets'>): string {
  if (!redactor.hasSecrets) return text;
  const plain = plainText(text, redactor);
  return plain.includes(MASK) ? plain : text;
}

/**
 * Whether the bytes are all printable ASCII, tabs and line feeds, as most output is. A program can print gigabytes, and
 * testing four bytes at once is much faster than a regular expression.
 */
export function isPlainAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let start = 0;
  for (; start + 4 <= bytes.length; start += 4) {
    const word = words.getInt32(start);
    // Subtracting sets the top bit of a byte below 0x20, and adding sets that of 0x7f. Any higher byte keeps it in one.
    const isPrintable = (((word - 0x20202020) | (word + 0x01010101)) & 0x80808080) === 0;
    if (!isPrintable && !isEachPlain(bytes, start, start + 4)) return false;
  }
  return isEachPlain(bytes, start, bytes.length);
}

function isEachPlain(bytes: Uint8Array, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    const byte = bytes[index] ?? 0;
    if ((byte < 0x20 || byte > 0x7e) && byte !== TAB && byte !== LINE_FEED) return false;
  }
  return true;
}

function maskCount(text: string): number {
  return text.split(MASK).length - 1;
}
