import type { BinaryOperator } from './expression.js';

export type TokenKind =
  | BinaryOperator
  | '{'
  | '}'
  | '['
  | ']'
  | '('
  | ')'
  | ','
  | '.'
  | '...'
  | ':'
  | '::'
  | '?'
  | '='
  | '=>'
  | '!'
  | 'name'
  | 'number'
  | 'newline'
  /** Stops before the line end, which is a token of its own. */
  | 'line-comment'
  | 'inline-comment'
  | 'open-quote'
  | 'close-quote'
  /** Includes the line end after the marker. */
  | 'open-heredoc'
  | 'close-heredoc'
  /** An empty token that marks the end of a string or heredoc that was never closed. */
  | 'unclosed'
  /** Literal text of a template, at most one line, with its escapes still in it. */
  | 'text'
  /** The next three tokens include their `~` strip marker, if they have one. */
  | '${'
  | '%{'
  | 'sequence-end'
  | 'invalid'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}
