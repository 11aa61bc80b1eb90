import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { useMemory } from '../../diagnostics/memory.js';
import type { Range, SourceFile } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { JsonNode, JsonProperty } from './ast.js';
import * as char from './characters.js';
import { strayCharacter } from './stray-character.js';
import { MAX_NESTING, nestedTooDeeply, reportingProblem, reportingShortage, SyntaxProblem } from './syntax-problem.js';

/** Strict JSON, with a range on every node. Stops at the first mistake. */
export function parseJson(file: SourceFile, diagnostics: Diagnostics): JsonNode | undefined {
  const parser = new JsonParser(file);
  return reportingShortage(
    diagnostics,
    () => parser.reached,
    () => reportingProblem(diagnostics, () => parser.document()),
  );
}

const NUMBER_LIKE = /[-+.\d][-+.\w]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const KEYWORDS = ['true', 'false', 'null'];

class JsonParser {
  readonly #file: SourceFile;
  readonly #text: string;
  #at = 0;

  constructor(file: SourceFile) {
    this.#file = file;
    this.#text = file.text;
  }

  get reached(): Range {
    return this.#rangeFrom(this.#at);
  }

  document(): JsonNode {
    const node = this.#value(0);
    if (this.#peek() !== '') throw this.#unexpected('nothing more after the JSON value');
    return node;
  }

  #value(depth: number): JsonNode {
    useMemory();
    const next = this.#peek();
    const start = this.#at;
    if (next === '"') return { kind: 'string', value: this.#string(), range: this.#rangeFrom(start) };
    if (next !== '{' && next !== '[') return this.#number() ?? this.#keyword();
    if (depth >= MAX_NESTING) throw nestedTooDeeply(this.#file.range(start, start + 1));
    if (next === '[') {
      return { kind: 'array', items: this.#list(']', () => this.#value(depth + 1)), range: this.#rangeFrom(start) };
    }
    return { kind: 'object', properties: this.#list('}', () => this.#property(depth)), range: this.#rangeFrom(start) };
  }

  #list<T>(closer: string, readItem: () => T): T[] {
    const open = this.#at++;
    const items: T[] = [];
    while (!this.#accept(closer)) {
      if (this.#peek() === '') {
        const opener = this.#text.charAt(open);
        throw this.#problem(`This "${opener}" is never closed. Add the missing "${closer}".`, open);
      }
      if (items.length > 0) {
        const comma = this.#at;
        if (!this.#accept(',')) throw this.#unexpected(`a comma or "${closer}"`);
        if (this.#peek() === closer) throw this.#problem('JSON allows no comma after the last item. Remove it.', comma);
      }
      items.push(readItem());
    }
    return items;
  }

  #property(depth: number): JsonProperty {
    if (this.#peek() !== '"') throw this.#unexpected('a property name in double quotes');
    const start = this.#at;
    const name = this.#string();
    const nameRange = this.#rangeFrom(start);
    if (!this.#accept(':')) throw this.#unexpected('":" after the property name');
    return { name, nameRange, value: this.#value(depth + 1) };
  }

  #string(): string {
    const start = this.#at++;
    let hasEscapes = false;
    for (let code; (code = this.#text.charCodeAt(this.#at)) !== char.QUOTE;) {
      if (code === char.BACKSLASH) {
        hasEscapes = true;
        if (this.#match(ESCAPE) !== undefined) continue;
        throw this.#problem('This is not a JSON escape. For a backslash itself, write "\\\\".', this.#at, 2);
      }
      if (Number.isNaN(code) || char.lineEndLength(this.#text, this.#at) > 0) {
        throw this.#problem('This string has no closing quote (") on its line.', start, this.#at - start);
      }
      if (code < char.SPACE) {
        const escape = JSON.stringify(String.fromCharCode(code));
        throw this.#problem(`A string cannot hold this control character. Write it as ${escape}.`, this.#at);
      }
      this.#at++;
    }
    this.#at++;
    if (!hasEscapes) return this.#text.slice(start + 1, this.#at - 1);
    return (JSON.parse(this.#text.slice(start, this.#at)) as string).replace(LONE_SURROGATE, '\ufffd');
  }

  #number(): JsonNode | undefined {
    const start = this.#at;
    const text = this.#match(NUMBER_LIKE);
    if (text === undefined) return undefined;
    if (NUMBER.test(text)) return { kind: 'number', text, range: this.#rangeFrom(start) };
    throw this.#problem(
      'This is not a JSON number. If it is meant as text, put it in double quotes.',
      start,
      text.length,
    );
  }

  #keyword(): JsonNode {
    const start = this.#at;
    const word = this.#text.slice(start, char.nameEnd(this.#text, start));
    if (word === '') throw this.#unexpected('a value');
    if (!KEYWORDS.includes(word)) {
      const detail = `Only true, false and null are written without quotes.${didYouMean(word, KEYWORDS)}`;
      throw this.#problem(detail, start, word.length);
    }
    this.#at += word.length;
    const range = this.#rangeFrom(start);
    return word === 'null' ? { kind: 'null', range } : { kind: 'bool', value: word === 'true', range };
  }

  /** Skips white space, and gives the next character; an empty string at the end. */
  #peek(): string {
    for (; ; this.#at++) {
      const next = this.#text.charAt(this.#at);
      if (next !== ' ' && next !== '\n' && next !== '\t' && next !== '\r') return next;
    }
  }

  #accept(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#at++;
    return found;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  #rangeFrom(start: number): Range {
    return this.#file.range(start, this.#at);
  }

  #unexpected(wanted: string): SyntaxProblem {
    const code = this.#text.codePointAt(this.#at);
    if (code === undefined) return this.#problem(`Expected ${wanted}, but found the end of the text.`, this.#at, 0);
    const found = String.fromCodePoint(code);
    const advice = found === '/' || found === '#' ? ' JSON has no comments.' : '';
    const detail = `Expected ${wanted}, but found ${found === '"' ? 'a string' : `"${found}"`}.${advice}`;
    const subject = this.#file.range(this.#at, this.#at + found.length);
    return strayCharacter(found, subject) ?? this.#problem(detail, this.#at, found.length);
  }

  #problem(detail: string, start: number, length = 1): SyntaxProblem {
    return new SyntaxProblem(
      'Invalid JSON',
      detail,
      this.#file.range(start, Math.min(start + length, this.#text.length)),
    );
  }
}
