import { useMemory, watchingMemory } from '../../diagnostics/memory.js';
import type { Call, Command, ControlNode, GoTemplate, IncludeNode, Node, Operand, Pipeline } from './ast.js';
import { TemplateError } from './error.js';
import { tokenize, type Token } from './lexer.js';
import { MAX_NESTING } from './limits.js';
import { parseNumber, unquote } from './literals.js';

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', undefined],
]);
const KEYWORDS = new Set(['if', 'else', 'end', 'range', 'with', 'break', 'continue', 'define', 'block', 'template']);

/**
 * Parses a template or throws `TemplateError`. It does not check that functions exist; the caller can do that with
 * `calls`.
 */
export function parseGoTemplate(source: string): GoTemplate {
  return watchingMemory(
    () => new Parser(source).template(),
    ({ message }) => {
      throw new TemplateError(source, 0, message);
    },
  );
}

class Parser {
  readonly #source: string;
  readonly #tokens: readonly Token[];
  readonly #definitions = new Map<string, readonly Node[]>();
  readonly #calls: Call[] = [];
  #variables = ['$'];
  #readsData = false;
  #inLoop = false;
  #depth = 0;
  #at = 0;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  template(): GoTemplate {
    const body = this.#nodes();
    if (this.#peek().kind === 'open') throw this.#error(`This "${this.#peek(1).text}" has no "if", "range" or "with".`);
    return {
      source: this.#source,
      body,
      definitions: this.#definitions,
      calls: this.#calls,
      readsData: this.#readsData,
    };
  }

  /** Reads up to an `{{else}}`, an `{{end}}` or the end of the text. */
  #nodes(): Node[] {
    const nodes: Node[] = [];
    while (this.#peek().kind !== 'end-of-text' && !this.#atAction('else') && !this.#atAction('end')) {
      const token = this.#next();
      const node: Node | undefined = token.kind === 'text' ? { kind: 'text', text: token.text } : this.#action(token);
      if (node !== undefined) nodes.push(node);
    }
    return nodes;
  }

  #action(open: Token): Node | undefined {
    const { text } = this.#peek();
    switch (text) {
      case 'if':
      case 'with':
      case 'range':
        return this.#nested(() => this.#control(text));
      case 'break':
      case 'continue':
        if (!this.#inLoop) throw this.#error(`"${text}" works only inside "range".`);
        this.#next();
        this.#close();
        return { kind: text };
      case 'define':
      case 'block':
      case 'template':
        return this.#namedTemplate();
      default: {
        const pipeline = this.#pipeline();
        const close = this.#close();
        return { kind: 'action', pipeline, source: this.#source.slice(open.offset, close.offset + close.text.length) };
      }
    }
  }

  /** control: keyword pipeline "}}" nodes ("{{else" control | ("{{else}}" nodes)? "{{end}}") */
  #control(kind: ControlNode['kind']): ControlNode {
    const keyword = this.#next();
    const outerVariables = this.#variables.length;
    const outerLoop = this.#inLoop;
    const pipeline = this.#pipeline(kind === 'range' ? 2 : 1);
    this.#close();
    this.#inLoop ||= kind === 'range';
    const body = this.#nodes();
    this.#inLoop = outerLoop;
    const hasElse = this.#skipAction('else');
    let otherwise: Node[] = [];
    if (hasElse && kind !== 'range' && this.#peek().text === kind) {
      otherwise = [this.#nested(() => this.#control(kind))];
    } else {
      if (hasElse) {
        this.#close();
        otherwise = this.#nodes();
      }
      this.#end(keyword);
    }
    this.#variables.length = outerVariables;
    return { kind, pipeline, body, otherwise };
  }

  /** `define` names a body, `template` renders one, and `block` does both. */
  #namedTemplate(): IncludeNode | undefined {
    const keyword = this.#next();
    const isDefine = keyword.text === 'define';
    if (isDefine && this.#depth > 0) throw this.#error('"define" works only at the top level.', keyword);
    const name = this.#operand();
    if (name.kind !== 'literal' || typeof name.value !== 'string') {
      throw this.#error(`"${keyword.text}" needs a name in quotes.`, keyword);
    }
    const isBare = isDefine || (keyword.text === 'template' && this.#peek().kind === 'close');
    const pipeline = isBare ? undefined : this.#pipeline();
    this.#close();
    if (keyword.text !== 'template') this.#definitions.set(name.value, this.#definition(keyword));
    return isDefine ? undefined : { kind: 'template', name: name.value, pipeline, offset: keyword.offset };
  }

  #definition(keyword: Token): Node[] {
    const outerVariables = this.#variables;
    const wasInLoop = this.#inLoop;
    this.#variables = ['$'];
    this.#inLoop = false;
    const body = this.#nested(() => this.#nodes());
    this.#end(keyword);
    this.#variables = outerVariables;
    this.#inLoop = wasInLoop;
    return body;
  }

  /** pipeline: (variable ("," variable)? (":=" | "="))? command ("|" command)* "|"? */
  #pipeline(mostTargets = 1): Pipeline {
    const { offset } = this.#peek();
    const targets = this.#targets(mostTargets);
    const declares = targets.length > 0 && this.#next().text === ':=';
    if (!declares) for (const target of targets) this.#requireVariable(target);
    const commands = [this.#command()];
    while (this.#skipSymbol('|') && !this.#atCommandEnd()) commands.push(this.#command(commands.at(-1)));
    const names = targets.map(({ text }) => text);
    if (declares) this.#variables.push(...names);
    return { targets: names, declares, commands, offset };
  }

  #targets(most: number): Token[] {
    const count = most === 2 && this.#peek(1).text === ',' ? 2 : 1;
    const targets = count === 2 ? [this.#peek(), this.#peek(2)] : [this.#peek()];
    const operator = this.#peek(count * 2 - 1).text;
    if (targets.some(({ kind }) => kind !== 'variable') || (operator !== ':=' && operator !== '=')) return [];
    this.#at += count * 2 - 1;
    return targets;
  }

  /** command: operand (space operand)* */
  #command(previous?: Command): Command {
    const first = this.#peek();
    const call = this.#calls.length;
    const head = this.#operand();
    if (previous !== undefined && (head.kind === 'literal' || head.kind === 'dot')) {
      throw this.#error('Only a function can follow "|".', first);
    }
    const args: Operand[] = [];
    while (!this.#atCommandEnd()) {
      if (!this.#peek().afterSpace) throw this.#unexpected('a space');
      args.push(this.#operand());
    }
    const argument = args[0] ?? previous?.head;
    if (head.kind === 'function' && argument?.kind === 'literal' && typeof argument.value === 'string') {
      this.#calls[call] = { name: head.name, literal: argument.value, offset: first.offset };
    }
    return { head, args, offset: first.offset };
  }

  /** operand: term field* */
  #operand(): Operand {
    const names = this.#peek().kind === 'field' ? [this.#next().text.slice(1)] : [];
    const of = names.length > 0 ? this.#dot() : this.#term();
    const takesFields = names.length > 0 || (of.kind !== 'literal' && of.kind !== 'dot');
    while (takesFields && this.#peek().kind === 'field' && !this.#peek().afterSpace) {
      names.push(this.#next().text.slice(1));
    }
    return names.length === 0 ? of : { kind: 'fields', of, names };
  }

  /** term: "." | "(" pipeline ")" | variable | function | literal */
  #term(): Operand {
    if (this.#skipSymbol('.')) return this.#dot();
    if (this.#skipSymbol('(')) {
      const pipeline = this.#nested(() => this.#pipeline());
      if (!this.#skipSymbol(')')) throw this.#unexpected('")"');
      return { kind: 'group', pipeline };
    }
    const token = this.#peek();
    if (token.kind === 'symbol' || token.kind === 'close' || KEYWORDS.has(token.text))
      throw this.#unexpected('a value');
    this.#next();
    if (token.kind === 'variable') {
      this.#requireVariable(token);
      this.#readsData ||= token.text === '$';
      return { kind: 'variable', name: token.text };
    }
    if (token.kind !== 'word') return { kind: 'literal', value: this.#literal(token) };
    if (CONSTANTS.has(token.text)) return { kind: 'literal', value: CONSTANTS.get(token.text) };
    this.#calls.push({ name: token.text, literal: undefined, offset: token.offset });
    return { kind: 'function', name: token.text };
  }

  #literal(token: Token): string | bigint | number {
    if (token.kind === 'raw-string') return token.text.slice(1, -1).replaceAll('\r', '');
    if (token.kind === 'number') {
      const number = parseNumber(token.text);
      if (number === undefined) throw this.#error('This is not a number that fits in 64 bits.', token);
      return number;
    }
    const text = unquote(token.text);
    if (text === undefined)
      throw this.#error('This has an unknown "\\" escape. Write "\\\\", or use backticks.', token);
    if (token.kind === 'string') return text;
    if (!/^.$/su.test(text)) throw this.#error('Single quotes hold one character. Put a string in backticks.', token);
    return BigInt(text.codePointAt(0) ?? 0);
  }

  #dot(): Operand {
    this.#readsData = true;
    return { kind: 'dot' };
  }

  #requireVariable(token: Token): void {
    if (!this.#variables.includes(token.text)) throw this.#error(`The variable ${token.text} is not declared.`, token);
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > MAX_NESTING) throw this.#error(`This is nested more than ${MAX_NESTING} levels deep.`);
    const result = read();
    this.#depth--;
    return result;
  }

  #end(keyword: Token): void {
    if (!this.#skipAction('end')) throw this.#error(`This "${keyword.text}" is never closed with "{{end}}".`, keyword);
    this.#close();
  }

  #close(): Token {
    if (this.#peek().kind !== 'close') throw this.#unexpected('"}}"');
    return this.#next();
  }

  #atCommandEnd(): boolean {
    const { kind, text } = this.#peek();
    return kind === 'close' || text === '|' || text === ')';
  }

  #atAction(keyword: string): boolean {
    return this.#peek().kind === 'open' && this.#peek(1).text === keyword;
  }

  #skipAction(keyword: string): boolean {
    const found = this.#atAction(keyword);
    if (found) this.#at += 2;
    return found;
  }

  #skipSymbol(symbol: string): boolean {
    const found = this.#peek().text === symbol;
    if (found) this.#at++;
    return found;
  }

  #peek(ahead = 0): Token {
    const offset = this.#source.length;
    return this.#tokens[this.#at + ahead] ?? { kind: 'end-of-text', text: '', offset, afterSpace: false };
  }

  #next(): Token {
    useMemory();
    const token = this.#peek();
    this.#at++;
    return token;
  }

  #unexpected(wanted: string): TemplateError {
    const { kind, text } = this.#peek();
    const found =
      kind === 'symbol' || kind === 'close' || KEYWORDS.has(text) ? `"${text.trim()}"` : `a ${kind.replace('-', ' ')}`;
    return this.#error(`Expected ${wanted}, but found ${found}.`);
  }

  #error(problem: string, token = this.#peek()): TemplateError {
    return new TemplateError(this.#source, token.offset, problem);
  }
}
