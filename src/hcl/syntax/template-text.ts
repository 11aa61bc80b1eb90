import { trimSpaceEnd, trimSpaceStart } from './characters.js';
import { SyntaxProblem } from './syntax-problem.js';
import type { TokenStream } from './token-stream.js';
import type { Token } from './token.js';

/** Says whether a `${...}` or `%{...}` has a `~` that strips the white space before or after it. */
export interface Stripping {
  readonly stripsBefore: boolean;
  readonly stripsAfter: boolean;
}

const QUOTED_ESCAPE = /\$\$\{|%%\{|\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/gsu;
const SEQUENCE_ESCAPE = /\$\$\{|%%\{/g;

const SIMPLE_ESCAPES = new Map([
  ['$${', '${'],
  ['%%{', '%{'],
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\t', '\t'],
  ['\\"', '"'],
  ['\\\\', '\\'],
]);

export function decodeQuotedText(tokens: TokenStream, token: Token): string {
  return tokens.textOf(token).replace(QUOTED_ESCAPE, (escape: string, offset: number) => {
    const decoded = SIMPLE_ESCAPES.get(escape) ?? decodeCodePoint(escape);
    if (decoded !== undefined) return decoded;
    const subject = tokens.rangeWithin(token, offset, escape.length);
    throw new SyntaxProblem('Invalid escape sequence', explainEscape(escape), subject);
  });
}

/** Outside quotes, a backslash is a character like any other. */
export function decodeUnquotedText(text: string): string {
  return text.replace(SEQUENCE_ESCAPE, (escape) => escape.slice(1));
}

function decodeCodePoint(escape: string): string | undefined {
  if (!/^\\u./i.test(escape)) return undefined;
  const code = Number.parseInt(escape.slice(2), 16);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

function explainEscape(escape: string): string {
  const backslash = 'For a backslash itself, write "\\\\".';
  if (escape === '\\u') return `"\\u" must be followed by four hexadecimal digits. ${backslash}`;
  if (escape === '\\U') return `"\\U" must be followed by eight hexadecimal digits. ${backslash}`;
  if (/^\\u/i.test(escape)) return `"${escape}" is not a Unicode character.`;
  if (escape === '\\') return `A backslash does not continue a string on the next line; use a heredoc. ${backslash}`;
  if (escape === '\\$') return `"\\$" is not an escape. For a literal "\${", write "$\${". ${backslash}`;
  return `"${escape}" is not an escape; those are \\n, \\r, \\t, \\", \\\\, \\uNNNN and \\UNNNNNNNN. ${backslash}`;
}

/**
 * Strips the white space beside each `~`. That affects only the neighbouring piece of text, which is at most one line.
 */
export function applyStripMarkers<S extends Stripping>(pieces: readonly (string | S)[]): (string | S)[] {
  return pieces.map((piece, index) => {
    if (typeof piece !== 'string') return piece;
    const before = pieces[index - 1];
    const after = pieces[index + 1];
    const text = typeof before === 'object' && before.stripsAfter ? trimSpaceStart(piece) : piece;
    return typeof after === 'object' && after.stripsBefore ? trimSpaceEnd(text) : text;
  });
}

/** Removes the indentation that all lines of a `<<-` heredoc share. Blank lines are ignored and left unchanged. */
export function removeSharedIndent<S extends Stripping>(pieces: readonly (string | S)[]): (string | S)[] {
  const indented = new Set<number>();
  let shared = Infinity;
  let atLineStart = true;
  for (const [index, piece] of pieces.entries()) {
    if (atLineStart) {
      if (typeof piece !== 'string') return [...pieces];
      const content = trimSpaceStart(piece);
      if (content !== '' || !piece.endsWith('\n')) {
        shared = Math.min(shared, piece.length - content.length);
        indented.add(index);
      }
    }
    atLineStart = typeof piece === 'string' && piece.endsWith('\n');
  }
  return pieces.map((piece, index) => (typeof piece === 'string' && indented.has(index) ? piece.slice(shared) : piece));
}
