import { useMemory } from '../../diagnostics/memory.js';
import { TemplateError } from './error.js';

export type TokenKind =
  | 'text'
  | 'open'
  | 'close'
  | 'word'
  | 'field'
  | 'variable'
  | 'number'
  | 'string'
  | 'raw-string'
  | 'character'
  | 'symbol'
  | 'end-of-text';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly offset: number;
  /** Whether a space comes before the token. `.a.b` is one operand, while `.a .b` is two. */
  readonly afterSpace: boolean;
}

const SPACE = ' \t\r\n';
const OPEN = /\{\{(?:-[ \t\r\n])?/y;
const CLOSE = /(?:[ \t\r\n]-)?\}\}/y;

/**
 * The patterns are tried in this order. Quoted tokens are scanned by hand, because a regular expression could overflow
 * the stack on a long one.
 */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['number', /(?:[+-]\.?|\.)?\d(?:[eEpP][+-]|[\w.]){0,400}/y],
  ['field', /\.[\p{L}_][\p{L}\p{Nd}_]*/uy],
  ['variable', /\$[\p{L}\p{Nd}_]*/uy],
  ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
  ['symbol', /:=|[=|(),.]/y],
];

const QUOTES = new Map<string, TokenKind>([
  ['"', 'string'],
  ['`', 'raw-string'],
  ["'", 'character'],
]);

/** Splits a template into tokens. Comments are dropped, and so is the white space beside `{{-` and `-}}`. */
export function tokenize(source: string): Token[] {
  return new Lexer(source).run();
}

class Lexer {
  readonly #source: string;
  readonly #tokens: Token[] = [];
  #at = 0;

  constructor(source: string) {
    this.#source = source;
  }

  run(): Token[] {
    const source = this.#source;
    while (this.#at < source.length) {
      useMemory();
      const start = this.#at;
      const found = source.indexOf('{{', start);
      this.#at = found === -1 ? source.length : found;
      const open = this.#match(OPEN);
      let end = this.#at;
      if (open !== undefined && open !== '{{') while (end > start && SPACE.includes(source.charAt(end - 1))) end--;
      if (end > start)
        this.#tokens.push({ kind: 'text', text: source.slice(start, end), offset: start, afterSpace: false });
      if (open === undefined) break;
      if (source.startsWith('/*', this.#at + open.length)) this.#skipComment(open);
      else this.#readAction(open);
    }
    return this.#tokens;
  }

  #skipComment(open: string): void {
    const start = this.#at;
    const end = this.#source.indexOf('*/', start + open.length + 2);
    this.#at = end + 2;
    const close = end === -1 ? undefined : this.#match(CLOSE);
    if (close === undefined) throw this.#error('A comment must end with "*/}}".', start);
    this.#at += close.length;
    this.#trimAfter(close);
  }

  #readAction(open: string): void {
    const start = this.#at;
    this.#take('open', open);
    let afterSpace = false;
    for (;;) {
      useMemory();
      const close = this.#match(CLOSE);
      if (close !== undefined) {
        this.#take('close', close);
        this.#trimAfter(close);
        return;
      }
      if (this.#at >= this.#source.length) throw this.#error('This "{{" is never closed with "}}".', start);
      const isSpace = SPACE.includes(this.#source.charAt(this.#at));
      if (isSpace) this.#at++;
      else this.#take(...this.#nextToken(), afterSpace);
      afterSpace = isSpace;
    }
  }

  #nextToken(): [TokenKind, string] {
    const [first = ''] = this.#source.slice(this.#at, this.#at + 2);
    const quoted = QUOTES.get(first);
    if (quoted !== undefined) return [quoted, this.#quotedText(first)];
    for (const [kind, pattern] of PATTERNS) {
      const text = this.#match(pattern);
      if (text !== undefined) return [kind, text];
    }
    throw this.#error(`The character ${JSON.stringify(first)} has no meaning here.`, this.#at);
  }

  #quotedText(quote: string): string {
    const source = this.#source;
    const isRaw = quote === '`';
    for (let at = this.#at + 1; at < source.length && (isRaw || source[at] !== '\n'); at++) {
      if (source[at] === quote) return source.slice(this.#at, at + 1);
      if (!isRaw && source[at] === '\\') at++;
    }
    throw this.#error(`This ${quote} is never closed.`, this.#at);
  }

  #trimAfter(close: string): void {
    if (close === '}}') return;
    while (this.#at < this.#source.length && SPACE.includes(this.#source.charAt(this.#at))) this.#at++;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#source)?.[0];
  }

  #take(kind: TokenKind, text: string, afterSpace = false): void {
    this.#tokens.push({ kind, text, offset: this.#at, afterSpace });
    this.#at += text.length;
  }

  #error(problem: string, offset: number): TemplateError {
    return new TemplateError(this.#source, offset, problem);
  }
}
