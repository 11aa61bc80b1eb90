import type { Value } from '../values/value.js';

const WIDTH = 80;
const STEP = 2;
const LONGEST_SIMPLE_KEY = 128;

const UNPRINTABLE = /[^\n -~\u00a0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/u;
const BREAK = /[\r\n\u0085\u2028\u2029]/;
const ESCAPED = new RegExp(`${UNPRINTABLE.source}|["\\\\\\n\\u2028\\u2029]`, 'u');
const ESCAPES = new Map(
  Object.entries({
    '\0': '0',
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\x1b': 'e',
  }),
)
  .set('"', '"')
  .set('\\', '\\')
  .set('\u0085', 'N')
  .set('\u2028', 'L')
  .set('\u2029', 'P');

/** The layout of Packer's `yamlencode`, byte for byte. */
export function encodeYaml(value: Value): string {
  const text = node(value, 0, 0, STEP);
  const isPlain = value.kind === 'null' || value.kind === 'number' || value.kind === 'bool';
  return endLine(text) + (isPlain ? '...\n' : '');
}

function endLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

/**
 * Writes one value. `indent` is the column of a collection's second and later entries. A string starts at `column`,
 * and its further lines start at `textIndent`.
 */
function node(value: Value, indent: number, column: number, textIndent = indent): string {
  const joined = (entries: string[]): string =>
    entries.map((entry, index) => (index < entries.length - 1 ? endLine(entry) : entry)).join(' '.repeat(indent));
  const inner = indent + STEP;
  switch (value.kind) {
    case 'string':
      return fitsBlock(value.value)
        ? literalBlock(value.value, textIndent)
        : doubleQuoted(value.value, column, textIndent);
    case 'sequence':
      return joined(value.items.map((item) => `- ${node(item, inner, inner)}`)) || '[]';
    case 'mapping':
      return joined(Array.from(value.entries, ([key, entry]) => mappingEntry(key, entry, indent))) || '{}';
    case 'number':
    case 'bool':
      return value.value.toString();
    default:
      return 'null';
  }
}

function mappingEntry(key: string, value: Value, indent: number): string {
  const inner = indent + STEP;
  if (BREAK.test(key) || Buffer.byteLength(key) > LONGEST_SIMPLE_KEY) {
    const written = fitsBlock(key) ? literalBlock(key, inner) : doubleQuoted(key, inner, inner);
    return `? ${endLine(written)}${' '.repeat(indent)}: ${node(value, inner, inner)}`;
  }
  const head = `${doubleQuoted(key, -Infinity, 0)}:`;
  const below = (depth: number): string => `${head}\n${' '.repeat(depth)}${node(value, depth, depth)}`;
  if (value.kind === 'sequence' && value.items.length > 0) return below(indent);
  if (value.kind === 'mapping' && value.entries.size > 0) return below(inner);
  return `${head} ${node(value, inner, indent + Array.from(head).length + 1)}`;
}

function fitsBlock(text: string): boolean {
  return text.includes('\n') && !UNPRINTABLE.test(text) && !/ (?:[\n\u2028\u2029]|$)/.test(text);
}

function literalBlock(text: string, indent: number): string {
  const chomping = /(?:^|[\n\u2028\u2029])[\n\u2028\u2029]$/.test(text)
    ? '+'
    : /[\n\u2028\u2029]$/.test(text)
      ? ''
      : '-';
  const header = `|${/^[ \n\u2028\u2029]/.test(text) ? STEP : ''}${chomping}`;
  return `${header}\n${text.replace(/^(?=.)/gm, ' '.repeat(indent))}`;
}

/** A line that has grown past the width is folded at its next space. */
function doubleQuoted(text: string, startColumn: number, indent: number): string {
  const characters = Array.from(text);
  let result = '"';
  let column = startColumn + 1;
  for (const [index, character] of characters.entries()) {
    const isInside = index > 0 && index < characters.length - 1;
    if (character === ' ' && column > WIDTH && isInside && characters[index - 1] !== ' ') {
      const guard = characters[index + 1] === ' ' ? '\\' : '';
      result += `\n${' '.repeat(indent)}${guard}`;
      column = indent + guard.length;
    } else {
      const written = ESCAPED.test(character) ? escape(character) : character;
      result += written;
      column += written.length;
    }
  }
  return `${result}"`;
}

function escape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, digits] = code <= 0xff ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
  return `\\${ESCAPES.get(character) ?? letter + code.toString(16).toUpperCase().padStart(digits, '0')}`;
}
