import type { Token, TokenKind } from '../syntax/token.js';

const SPACES_PER_LEVEL = 2;

export function isOpener(kind: TokenKind): boolean {
  return kind === '{' || kind === '[' || kind === '(' || kind === '${' || kind === '%{';
}

export function isCloser(kind: TokenKind): boolean {
  return kind === '}' || kind === ']' || kind === ')' || kind === 'sequence-end';
}

/** Counts the opening brackets and subtracts the closing ones. */
export function bracketBalance(tokens: readonly Token[], start: number, end = tokens.length): number {
  let balance = 0;
  for (let index = start; index < end; index++) {
    const kind = tokens[index]?.kind ?? 'end';
    balance += Number(isOpener(kind)) - Number(isCloser(kind));
  }
  return balance;
}

/** A line that leaves brackets open adds one level, however many they are, and that level lasts until all are closed. */
export class Indentation {
  #openBrackets = 0;
  /** For each level, how many brackets were open before the line that began it. */
  readonly #levels: number[] = [];

  /** Returns the indentation of the next line. Brackets after the start of a heredoc do not count. */
  next(tokens: readonly Token[]): number {
    const heredoc = tokens.findIndex(({ kind }) => kind === 'open-heredoc');
    const before = this.#openBrackets;
    this.#openBrackets = Math.max(0, before + bracketBalance(tokens, 0, heredoc === -1 ? tokens.length : heredoc));
    while ((this.#levels.at(-1) ?? -1) >= this.#openBrackets) this.#levels.pop();
    const spaces = this.#levels.length * SPACES_PER_LEVEL;
    if (this.#openBrackets > before) this.#levels.push(before);
    return spaces;
  }
}
