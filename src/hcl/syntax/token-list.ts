import type { Token, TokenKind } from './token.js';

/** Each token takes three numbers: its kind, its start and its end. */
const FIELDS = 3;

const kinds: TokenKind[] = [];
const kindNumbers = new Map<TokenKind, number>();

/** Tokens packed as numbers outside the heap. As objects, those of a 4 MB list would take 200 MB. */
export class TokenList {
  #fields = new Int32Array(FIELDS * 4);
  #length = 0;

  add(kind: TokenKind, start: number, end: number): void {
    const offset = FIELDS * this.#length++;
    if (offset === this.#fields.length) {
      const larger = new Int32Array(4 * offset);
      larger.set(this.#fields);
      this.#fields = larger;
    }
    if (!kindNumbers.has(kind)) kindNumbers.set(kind, kinds.push(kind) - 1);
    this.#fields[offset] = kindNumbers.get(kind) ?? 0;
    this.#fields[offset + 1] = start;
    this.#fields[offset + 2] = end;
  }

  kindAt(index: number): TokenKind | undefined {
    return index >= 0 && index < this.#length ? kinds[this.#fields[FIELDS * index] ?? 0] : undefined;
  }

  get(index: number): Token | undefined {
    const kind = this.kindAt(index);
    const offset = FIELDS * index;
    return kind && { kind, start: this.#fields[offset + 1] ?? 0, end: this.#fields[offset + 2] ?? 0 };
  }

  *[Symbol.iterator](): Generator<Token> {
    for (let index = 0, token; (token = this.get(index)) !== undefined; index++) yield token;
  }
}
