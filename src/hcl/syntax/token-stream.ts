import { useMemory } from '../../diagnostics/memory.js';
import type { Range } from '../../diagnostics/source-file.js';
import { tokenList } from './lexer.js';
import { invalidToken } from './stray-character.js';
import { MAX_NESTING, nestedTooDeeply, SyntaxProblem } from './syntax-problem.js';
import type { TokenList } from './token-list.js';
import type { Token, TokenKind } from './token.js';

/**
 * Text to parse, with a way to turn its offsets into ranges. It is a whole `SourceFile`, or a string inside a JSON
 * file.
 */
export interface Source {
  readonly text: string;
  range(start: number, end: number): Range;
}

const TOKEN_NAMES: Partial<Record<TokenKind, string>> = {
  newline: 'the end of the line',
  end: 'the end of the text',
  number: 'a number',
  'open-quote': 'a string',
  'open-heredoc': 'a heredoc',
};

/**
 * The parsers' position in the tokens. It skips comments, and also line ends inside brackets that treat them as
 * spaces.
 */
export class TokenStream {
  readonly #source: Source;
  readonly #tokens: TokenList;
  readonly #end: Token;
  #index = 0;
  #depth = 0;
  #newlines: 'significant' | 'ignored';

  constructor(source: Source, content: 'body' | 'expression' | 'template') {
    this.#source = source;
    this.#tokens = tokenList(source.text, content === 'template' ? 'template' : 'code');
    this.#end = { kind: 'end', start: source.text.length, end: source.text.length };
    this.#newlines = content === 'body' ? 'significant' : 'ignored';
  }

  /** The current position, which can be passed to `rewind` later. */
  get position(): number {
    return this.#index;
  }

  rewind(position: number): void {
    this.#index = position;
  }

  peek(): Token {
    return this.#tokens.get(this.#nextIndex()) ?? this.#end;
  }

  next(): Token {
    const index = this.#nextIndex();
    this.#index = index + 1;
    useMemory();
    return this.#tokens.get(index) ?? this.#end;
  }

  at(kind: TokenKind): boolean {
    return (this.#tokens.kindAt(this.#nextIndex()) ?? 'end') === kind;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  /** `wanted` completes the sentence "Expected ...". */
  expect(kind: TokenKind, wanted: string): Token {
    if (!this.at(kind)) throw this.unexpected(wanted);
    return this.next();
  }

  atKeyword(keyword: string): boolean {
    const token = this.peek();
    return token.kind === 'name' && this.textOf(token) === keyword;
  }

  acceptKeyword(keyword: string): Token | undefined {
    return this.atKeyword(keyword) ? this.next() : undefined;
  }

  /** Reads the bracket that closes `opener`. If the text ends first, the error points at the opener. */
  close(opener: Token, kind: TokenKind, wanted: string): Token {
    if (!this.at('end')) return this.expect(kind, wanted);
    throw this.unclosed(opener, kind === 'sequence-end' ? '}' : kind);
  }

  /** Runs `parse` one nesting level deeper. `newlines` changes how line ends are treated at that level. */
  nested<T>(parse: () => T, newlines = this.#newlines): T {
    if (this.#depth >= MAX_NESTING) throw nestedTooDeeply(this.rangeOf(this.peek()));
    const outer = this.#newlines;
    this.#newlines = newlines;
    this.#depth++;
    try {
      return parse();
    } finally {
      this.#depth--;
      this.#newlines = outer;
    }
  }

  textOf(token: Token): string {
    return this.#source.text.slice(token.start, token.end);
  }

  rangeOf(token: Token): Range {
    return this.#source.range(token.start, token.kind === 'newline' ? token.start : token.end);
  }

  /** From the start of `first` to the end of the last token read. */
  rangeFrom(first: Token): Range {
    return this.#source.range(first.start, Math.max(first.start, (this.#tokens.get(this.#index - 1) ?? this.#end).end));
  }

  rangeWithin(token: Token, offset: number, length: number): Range {
    return this.#source.range(token.start + offset, token.start + offset + length);
  }

  unexpected(wanted: string, advice?: string): SyntaxProblem {
    const token = this.peek();
    if (token.kind === 'invalid') return invalidToken(this.textOf(token), this.rangeOf(token));
    const found = TOKEN_NAMES[token.kind] ?? `"${this.textOf(token)}"`;
    const detail = `Expected ${wanted}, but found ${found}.${advice === undefined ? '' : ` ${advice}`}`;
    return new SyntaxProblem('Invalid syntax', detail, this.rangeOf(token));
  }

  unclosed(opener: Token, closer: string): SyntaxProblem {
    const detail = `This "${this.textOf(opener)}" is never closed. Add the missing "${closer}".`;
    return new SyntaxProblem(`Unclosed "${this.textOf(opener)}"`, detail, this.rangeOf(opener));
  }

  #nextIndex(): number {
    for (let index = this.#index; ; index++) {
      const kind = this.#tokens.kindAt(index);
      if (kind === 'line-comment' || kind === 'inline-comment') continue;
      if (kind !== 'newline' || this.#newlines === 'significant') return index;
    }
  }
}
