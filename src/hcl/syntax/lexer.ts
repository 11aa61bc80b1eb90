import { useMemory } from '../../diagnostics/memory.js';
import * as char from './characters.js';
import { TokenList } from './token-list.js';
import type { Token, TokenKind } from './token.js';

/** Splits any text into tokens, the last of kind `end`. Mistakes become tokens too, for the parser to explain. */
export function tokenList(text: string, as: 'code' | 'template'): TokenList {
  return new Lexer(text, as).run();
}

/** Works like `tokenList`, but returns each token as an object. */
export function tokenize(text: string, as: 'code' | 'template'): Token[] {
  return [...tokenList(text, as)];
}

type Mode =
  /** `braces` counts the open braces, to tell the `}` that ends a `${` from the `}` that ends an object. */
  | { readonly kind: 'code'; braces: number }
  | { readonly kind: 'quoted'; readonly start: number }
  | { readonly kind: 'heredoc'; readonly marker: string }
  | { readonly kind: 'template' };

// prettier-ignore
const LONGEST_FIRST: readonly TokenKind[] = [
  '...', '==', '!=', '<=', '>=', '&&', '||', '=>', '::',
  '[', ']', '(', ')', ',', '.', ':', '?', '=', '!', '<', '>', '+', '-', '*', '/', '%',
];

const PUNCTUATION = new Map(
  LONGEST_FIRST.map((kind) => [kind.charCodeAt(0), LONGEST_FIRST.filter((other) => other[0] === kind[0])]),
);

const REST_OF_BROKEN_STRING = /[^"]*"[ \t]*[,)\]]*[ \t]*(?:\r?\n|$)/y;

class Lexer {
  readonly #text: string;
  readonly #tokens = new TokenList();
  readonly #outerModes: Mode[] = [];
  #mode: Mode;
  #at = 0;

  constructor(text: string, as: 'code' | 'template') {
    this.#text = text;
    this.#mode = as === 'code' ? { kind: 'code', braces: 0 } : { kind: 'template' };
  }

  run(): TokenList {
    while (this.#at < this.#text.length) {
      const mode = this.#mode;
      if (mode.kind === 'code') this.#readCode(mode);
      else if (mode.kind === 'quoted') this.#readQuoted();
      else if (mode.kind === 'template' || !this.#readHeredocEnd(mode.marker)) this.#readTemplateLine();
    }
    this.#emit('end', this.#at);
    return this.#tokens;
  }

  #readCode(mode: { braces: number }): void {
    const at = this.#at;
    const code = this.#code(at);
    const inSequence = mode.braces === 0 && this.#outerModes.length > 0;
    switch (code) {
      case char.SPACE:
      case char.TAB:
        this.#at++;
        return;
      case char.LINE_FEED:
        return this.#emit('newline', at + 1);
      case char.CARRIAGE_RETURN:
        if (this.#code(at + 1) === char.LINE_FEED) return this.#emit('newline', at + 2);
        break;
      case char.HASH:
        return this.#emit('line-comment', char.endOfLine(this.#text, at));
      case char.SLASH:
        if (this.#code(at + 1) === char.SLASH) return this.#emit('line-comment', char.endOfLine(this.#text, at));
        if (this.#code(at + 1) === char.ASTERISK) return this.#readInlineComment();
        break;
      case char.QUOTE:
        return this.#enter({ kind: 'quoted', start: at }, 'open-quote', at + 1);
      case char.LESS_THAN:
        if (this.#code(at + 1) === char.LESS_THAN) return this.#readHeredocStart();
        break;
      case char.OPEN_BRACE:
        mode.braces++;
        return this.#emit('{', at + 1);
      case char.CLOSE_BRACE:
        if (inSequence) return this.#leave('sequence-end', at + 1);
        mode.braces--;
        return this.#emit('}', at + 1);
      case char.TILDE:
        if (inSequence && this.#code(at + 1) === char.CLOSE_BRACE) return this.#leave('sequence-end', at + 2);
        break;
    }
    this.#readWordOrPunctuation(code);
  }

  #readWordOrPunctuation(code: number): void {
    const at = this.#at;
    if (char.isDigit(code)) return this.#readNumber();
    const nameEnd = char.nameEnd(this.#text, at);
    if (nameEnd > at) return this.#emit('name', nameEnd);
    const kind = PUNCTUATION.get(code)?.find((candidate) => this.#text.startsWith(candidate, at));
    if (kind !== undefined) return this.#emit(kind, at + kind.length);
    this.#emit('invalid', at + ((this.#text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
  }

  /** Takes `1.2.3` whole, so that it can be refused as one mistake. A number never ends in a dot. */
  #readNumber(): void {
    let end = this.#at;
    for (let at = end; ; at++) {
      const code = this.#code(at);
      if (char.isDigit(code)) {
        end = at + 1;
      } else if (this.#text[at] === 'e' || this.#text[at] === 'E') {
        if (this.#code(at + 1) === char.PLUS || this.#code(at + 1) === char.MINUS) at++;
        if (!char.isDigit(this.#code(at + 1))) break;
      } else if (code !== char.DOT) {
        break;
      }
    }
    this.#emit('number', end);
  }

  #readInlineComment(): void {
    const close = this.#text.indexOf('*/', this.#at + 2);
    if (close !== -1) return this.#emit('inline-comment', close + 2);
    this.#emit('invalid', this.#at + 2);
    this.#at = this.#text.length;
  }

  #readHeredocStart(): void {
    const markerStart = this.#at + (this.#code(this.#at + 2) === char.MINUS ? 3 : 2);
    const markerEnd = char.nameEnd(this.#text, markerStart);
    if (markerEnd === markerStart) return this.#emit('invalid', markerStart);
    const mode: Mode = { kind: 'heredoc', marker: this.#text.slice(markerStart, markerEnd) };
    const lineEnd = char.lineEndLength(this.#text, markerEnd);
    if (lineEnd > 0) return this.#enter(mode, 'open-heredoc', markerEnd + lineEnd);
    // The lines below are still meant as text, and would give a flood of errors if read as code.
    this.#emit('invalid', markerEnd);
    this.#enter(mode, 'open-heredoc', markerEnd);
  }

  #readHeredocEnd(marker: string): boolean {
    if (this.#code(this.#at - 1) !== char.LINE_FEED) return false;
    const end = char.endOfLine(this.#text, this.#at);
    const line = char.trimSpaceStart(this.#text.slice(this.#at, end));
    if (!line.startsWith(marker) || char.trimSpaceEnd(line) !== marker) return false;
    this.#leave('close-heredoc', end);
    return true;
  }

  #readTemplateLine(): void {
    if (this.#readSequenceStart()) return;
    let end = this.#at;
    while (end < this.#text.length && !this.#startsSequence(end)) {
      end += this.#literalLength(end);
      if (this.#code(end - 1) === char.LINE_FEED) break;
    }
    this.#emit('text', end);
  }

  #readQuoted(): void {
    if (this.#code(this.#at) === char.QUOTE) return this.#leave('close-quote', this.#at + 1);
    if (this.#breaksLine(this.#at)) return this.#abandonString();
    if (this.#readSequenceStart()) return;
    let end = this.#at;
    for (; end < this.#text.length;) {
      const code = this.#code(end);
      if (code === char.QUOTE || this.#breaksLine(end) || this.#startsSequence(end)) break;
      end += code === char.BACKSLASH && !this.#breaksLine(end + 1) ? 2 : this.#literalLength(end);
    }
    this.#emit('text', Math.min(end, this.#text.length));
  }

  /** Ends every string that began on this line, and skips the rest of one that was meant to span lines. */
  #abandonString(): void {
    const lineStart = this.#text.lastIndexOf('\n', this.#at - 1) + 1;
    this.#leave('unclosed', this.#at);
    for (let outer = this.#outerModes.at(-1); outer?.kind === 'quoted' && outer.start >= lineStart;) {
      this.#outerModes.pop();
      this.#leave('unclosed', this.#at);
      outer = this.#outerModes.at(-1);
    }
    REST_OF_BROKEN_STRING.lastIndex = this.#at;
    if (REST_OF_BROKEN_STRING.test(this.#text)) this.#at = this.#text.indexOf('"', this.#at) + 1;
  }

  #readSequenceStart(): boolean {
    const at = this.#at;
    if (!this.#startsSequence(at)) return false;
    const kind = this.#code(at) === char.DOLLAR ? '${' : '%{';
    this.#enter({ kind: 'code', braces: 0 }, kind, at + (this.#code(at + 2) === char.TILDE ? 3 : 2));
    return true;
  }

  #startsSequence(at: number): boolean {
    const code = this.#code(at);
    return (code === char.DOLLAR || code === char.PERCENT) && this.#code(at + 1) === char.OPEN_BRACE;
  }

  /** The escapes `$${` and `%%{` are stepped over whole. */
  #literalLength(at: number): number {
    return this.#code(at) === this.#code(at + 1) && this.#startsSequence(at + 1) ? 3 : 1;
  }

  #breaksLine(at: number): boolean {
    const code = this.#code(at);
    return code === char.LINE_FEED || code === char.CARRIAGE_RETURN;
  }

  #code(at: number): number {
    return this.#text.charCodeAt(at);
  }

  #emit(kind: TokenKind, end: number): void {
    this.#tokens.add(kind, this.#at, end);
    this.#at = end;
  }

  #enter(mode: Mode, kind: TokenKind, end: number): void {
    this.#emit(kind, end);
    useMemory();
    this.#outerModes.push(this.#mode);
    this.#mode = mode;
  }

  #leave(kind: TokenKind, end: number): void {
    this.#emit(kind, end);
    this.#mode = this.#outerModes.pop() ?? this.#mode;
  }
}
