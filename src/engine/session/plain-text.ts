import { isAscii } from 'node:buffer';
import { MASK, type Redactor } from './redactor.js';

/* eslint-disable no-control-regex -- Control characters are what this file is about. */

/** Any control character but a tab, a line feed and a carriage return. */
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;

/** All but the tab and the line feed. */
const ASCII_CONTROLS = [...Array(0x20).keys(), 0x7f].filter((byte) => byte !== 0x09 && byte !== 0x0a);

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
 * Whether the bytes are all printable ASCII, tabs and line feeds, as most output is. A program can print gigabytes, and a
 * native search for each other byte is several times as fast as one regular expression.
 */
export function isPlainAscii(bytes: Buffer): boolean {
  return isAscii(bytes) && !ASCII_CONTROLS.some((control) => bytes.includes(control));
}

function maskCount(text: string): number {
  return text.split(MASK).length - 1;
}
