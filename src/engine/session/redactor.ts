import { SHORTEST_SECRET } from '../../template/sensitive/secret-values.js';
import { TextSearch } from './text-search.js';

export const MASK = '<sensitive>';

/** Parts and derivatives of a secret are often plain words, so they must be longer to count. */
const SHORTEST_PART = 4;

/** Knows the secrets of a session, and removes them from text. */
export class Redactor {
  readonly #secrets = new Map<string, TextSearch>();
  readonly #onSecret: (secret: string) => void;
  #longest = 0;

  constructor(onSecret: (secret: string) => void) {
    this.#onSecret = onSecret;
  }

  get hasSecrets(): boolean {
    return this.#secrets.size > 0;
  }

  /** Masks the value, each of its lines, and the spellings that quoting gives it. */
  add(secret: string): void {
    if (secret.trim().length < SHORTEST_SECRET) return;
    for (const text of [secret, ...partsOf(secret)]) {
      for (const spelling of spellingsOf(text)) this.#remember(spelling);
    }
  }

  holdsSecret(text: string): boolean {
    return this.#matches(text).length > 0;
  }

  addDerived(text: string, sources: readonly string[]): void {
    if (text.trim().length < SHORTEST_PART) return;
    if (!this.#keepsSecretsOf(sources, text)) this.add(text);
  }

  /**
   * Whether `text` still holds every secret that `sources` hold, so that it is masked already. This returns at the first
   * secret that is missing, because splitting a long secret adds one for each piece, and checking them all would be slow.
   */
  #keepsSecretsOf(sources: readonly string[], text: string): boolean {
    const isHeld = (part: string): boolean => spellingsOf(part).some((spelling) => text.includes(spelling));
    let hasAny = false;
    for (const secret of this.#secrets.keys()) {
      if (!sources.some((source) => source.includes(secret))) continue;
      if (!partsOf(secret).every(isHeld)) return false;
      hasAny = true;
    }
    return hasAny;
  }

  /** Text may be redacted again when more secrets are known: the masks that it has already are left as they are. */
  readonly redact = (text: string): string => {
    let result = '';
    let done = 0;
    for (const [start, end] of this.#matches(text)) {
      if (isInsideMask(text, start, end)) continue;
      result += text.slice(done, start) + MASK;
      done = end;
    }
    return done === 0 ? text : result + text.slice(done);
  };

  /** Redacts every string in plain data. */
  redactData<T>(data: T): T {
    if (this.#secrets.size === 0) return data;
    const walk = (node: unknown): unknown => {
      if (typeof node === 'string') return this.redact(node);
      if (Array.isArray(node)) return node.map(walk);
      if (typeof node !== 'object' || node === null) return node;
      return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, walk(value)]));
    };
    return walk(data) as T;
  }

  /** The last place at which unfinished text can be cut without splitting a secret, even one still arriving. */
  safeCut(text: string): number {
    const limit = Math.max(0, text.length - this.#longest);
    // A secret that starts any earlier has ended before the limit.
    const from = Math.max(0, limit - this.#longest);
    const across = this.#matches(text.slice(from)).find(([start, end]) => from + start < limit && from + end > limit);
    return across === undefined ? limit : from + across[1];
  }

  /** Where the secrets are, in order. Overlapping ones are joined, so that no part of one shows beside a mask. */
  #matches(text: string): [start: number, end: number][] {
    const found: [number, number][] = [];
    for (const [secret, search] of this.#secrets) {
      for (const start of search.startsIn(text)) found.push([start, start + secret.length]);
    }
    const joined: [number, number][] = [];
    for (const match of found.sort(([a], [b]) => a - b)) {
      const last = joined.at(-1);
      if (last !== undefined && match[0] < last[1]) last[1] = Math.max(last[1], match[1]);
      else joined.push(match);
    }
    return joined;
  }

  #remember(secret: string): void {
    if (this.#secrets.has(secret)) return;
    this.#secrets.set(secret, new TextSearch(secret));
    this.#longest = Math.max(this.#longest, secret.length);
    this.#onSecret(secret);
  }
}

function isInsideMask(text: string, start: number, end: number): boolean {
  return end - start <= MASK.length && text.slice(Math.max(0, end - MASK.length), start + MASK.length).includes(MASK);
}

function partsOf(secret: string): string[] {
  const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
  return lines.length === 1 ? lines : lines.filter((line) => line.length >= SHORTEST_PART);
}

/** As it stands, inside a JSON or HCL string, and inside a shell's single quotes. */
function spellingsOf(text: string): string[] {
  return [text, JSON.stringify(text).slice(1, -1), text.replaceAll("'", `'"'"'`), text.replaceAll("'", `'\\''`)];
}
