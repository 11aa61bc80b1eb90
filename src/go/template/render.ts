import { Failure } from '../../diagnostics/failure.js';
import { useMemoryForText, watchingMemory } from '../../diagnostics/memory.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { Command, ControlNode, GoTemplate, IncludeNode, JumpNode, Node, Operand, Pipeline } from './ast.js';
import { BUILTINS, SHORT_CIRCUITS } from './builtins.js';
import { TemplateError } from './error.js';
import type { GoFunctions } from './function.js';
import { checkTextLength, MAX_NESTING, MAX_STEPS } from './limits.js';
import { printValue } from './print.js';
import { describeKind, isList, isMap, isTruthy, sortedEntries, type GoValue } from './value.js';

export interface RenderOptions {
  readonly functions: GoFunctions;
  readonly data?: GoValue;
  /** Called after each successful function call, so that the caller can mask what is computed from a secret. */
  readonly onCall?: ((name: string, args: readonly GoValue[], result: GoValue) => void) | undefined;
}

export function isBuiltIn(name: string): boolean {
  return BUILTINS.has(name) || SHORT_CIRCUITS.has(name);
}

/** Throws for the first function that does not exist, even in a branch that would not be taken, as Go does. */
export function checkFunctions({ source, calls }: GoTemplate, functions: GoFunctions): void {
  for (const { name, offset } of calls) {
    if (functions.has(name) || isBuiltIn(name)) continue;
    const hint = didYouMean(name, [...functions.keys(), ...BUILTINS.keys()]) || ' For a plain "{{", write {{`{{`}}.';
    throw new TemplateError(source, offset, `There is no function called "${name}".${hint}`);
  }
}

/** Throws `TemplateError`. What a function throws passes through, unless it is a `Failure`. */
export function renderGoTemplate(template: GoTemplate, options: RenderOptions): string {
  checkFunctions(template, options.functions);
  return new Renderer(template, options).run();
}

type Jump = JumpNode['kind'] | undefined;

class Renderer {
  readonly #template: GoTemplate;
  readonly #options: RenderOptions;
  #variables: { readonly name: string; value: GoValue }[];
  readonly #output: string[] = [];
  #outputLength = 0;
  #depth = 0;
  #steps = 0;
  /** The offset of the command that is running, for error messages. */
  #offset = 0;

  constructor(template: GoTemplate, options: RenderOptions) {
    this.#template = template;
    this.#options = options;
    this.#variables = [{ name: '$', value: options.data }];
  }

  run(): string {
    try {
      return watchingMemory(() => {
        this.#nodes(this.#template.body, this.#options.data);
        useMemoryForText(this.#outputLength);
        return this.#output.join('');
      });
    } catch (error) {
      throw error instanceof Failure ? new TemplateError(this.#template.source, this.#offset, error.message) : error;
    }
  }

  #nodes(nodes: readonly Node[], dot: GoValue): Jump {
    // The parser limits all other nesting, so only recursive `template` calls can get this deep.
    if (this.#depth++ > MAX_NESTING)
      throw new Failure(`Templates call each other more than ${MAX_NESTING} levels deep.`);
    let jump: Jump;
    for (const node of nodes) {
      jump = this.#node(node, dot);
      if (jump !== undefined) break;
    }
    this.#depth--;
    return jump;
  }

  #node(node: Node, dot: GoValue): Jump {
    this.#step();
    switch (node.kind) {
      case 'text':
        this.#write(node.text);
        return undefined;
      case 'action': {
        const value = this.#pipeline(node.pipeline, dot);
        if (node.pipeline.targets.length === 0) this.#write(printValue(value ?? '<no value>'));
        return undefined;
      }
      case 'template':
        this.#include(node, dot);
        return undefined;
      case 'break':
      case 'continue':
        return node.kind;
      default:
        return this.#scoped(() => (node.kind === 'range' ? this.#loop(node, dot) : this.#branch(node, dot)));
    }
  }

  #branch({ kind, pipeline, body, otherwise }: ControlNode, dot: GoValue): Jump {
    const value = this.#pipeline(pipeline, dot);
    return isTruthy(value) ? this.#nodes(body, kind === 'with' ? value : dot) : this.#nodes(otherwise, dot);
  }

  #loop({ pipeline, body, otherwise }: ControlNode, dot: GoValue): Jump {
    let isEmpty = true;
    for (const [key, item] of entriesOf(this.#pipeline(pipeline, dot), pipeline.targets.length)) {
      isEmpty = false;
      this.#step();
      pipeline.targets.forEach((name, index, { length }) => this.#assign(name, index === length - 1 ? item : key));
      if (this.#scoped(() => this.#nodes(body, item)) === 'break') break;
    }
    return isEmpty ? this.#nodes(otherwise, dot) : undefined;
  }

  #include({ name, pipeline, offset }: IncludeNode, dot: GoValue): void {
    this.#offset = offset;
    const body = this.#template.definitions.get(name);
    if (body === undefined) throw new Failure(`No template is defined as "${name}".`);
    const value = pipeline && this.#pipeline(pipeline, dot);
    const outer = this.#variables;
    this.#variables = [{ name: '$', value }];
    this.#nodes(body, value);
    this.#variables = outer;
  }

  #pipeline({ targets, declares, commands }: Pipeline, dot: GoValue): GoValue {
    let piped: GoValue[] = [];
    for (const command of commands) piped = [this.#command(command, dot, piped)];
    const [value] = piped;
    for (const name of targets) {
      if (declares) this.#variables.push({ name, value });
      else this.#assign(name, value);
    }
    return value;
  }

  #command({ head, args, offset }: Command, dot: GoValue, piped: readonly GoValue[]): GoValue {
    this.#offset = offset;
    this.#step();
    if (head.kind === 'function') return this.#call(head.name, args, dot, piped);
    if (args.length + piped.length > 0) throw new Failure('Only a function takes arguments.');
    if (head.kind === 'literal' && head.value === undefined) throw new Failure('"nil" can only be an argument.');
    return this.#operand(head, dot);
  }

  #operand(operand: Operand, dot: GoValue): GoValue {
    switch (operand.kind) {
      case 'literal':
        return operand.value;
      case 'dot':
        return dot;
      case 'variable':
        return this.#variable(operand.name).value;
      case 'function':
        return this.#call(operand.name, [], dot, []);
      case 'group':
        return this.#pipeline(operand.pipeline, dot);
      case 'fields':
        return operand.names.reduce(fieldOf, this.#operand(operand.of, dot));
    }
  }

  #call(name: string, operands: readonly Operand[], dot: GoValue, piped: readonly GoValue[]): GoValue {
    const offset = this.#offset;
    const args: GoValue[] = [];
    for (const operand of operands) {
      const value = this.#operand(operand, dot);
      if (SHORT_CIRCUITS.has(name) && isTruthy(value) === (name === 'or')) return value;
      args.push(value);
    }
    args.push(...piped);
    this.#offset = offset;
    const call = this.#options.functions.get(name) ?? BUILTINS.get(name) ?? lastArgument;
    try {
      const result = call(args);
      if (typeof result === 'string') this.#spend(result.length);
      this.#options.onCall?.(name, args, result);
      return result;
    } catch (error) {
      throw error instanceof Failure ? new Failure(`"${name}" failed. ${error.message}`) : error;
    }
  }

  #variable(name: string): { value: GoValue } {
    const variable = this.#variables.findLast((candidate) => candidate.name === name);
    if (variable === undefined) throw new Failure(`The variable ${name} is declared in a branch that was not taken.`);
    return variable;
  }

  #assign(name: string, value: GoValue): void {
    this.#variable(name).value = value;
  }

  #scoped(work: () => Jump): Jump {
    const { length } = this.#variables;
    const jump = work();
    this.#variables.length = length;
    return jump;
  }

  #write(text: string): void {
    this.#outputLength += text.length;
    checkTextLength(this.#outputLength);
    this.#output.push(text);
  }

  /** Counts a long string as several steps. Otherwise a short loop could copy gigabytes. */
  #spend(length: number): void {
    checkTextLength(length);
    useMemoryForText(length);
    this.#step(length >> 7);
  }

  #step(count = 1): void {
    this.#steps += count;
    if (this.#steps > MAX_STEPS) throw new Failure(`Rendering takes more than ${MAX_STEPS} steps.`);
  }
}

/** `and` and `or` return their last argument when no earlier one decided the result. */
function lastArgument(args: readonly GoValue[]): GoValue {
  if (args.length === 0) throw new Failure('It takes at least 1 argument.');
  return args.at(-1);
}

function fieldOf(value: GoValue, name: string): GoValue {
  if (value === undefined || isMap(value)) return value?.get(name);
  throw new Failure(`There is no field "${name}" in ${describeKind(value)}.`);
}

function* entriesOf(value: GoValue, targets: number): Generator<readonly [GoValue, GoValue]> {
  if (isMap(value)) yield* sortedEntries(value);
  else if (isList(value)) yield* value.map((item, index) => [BigInt(index), item] as const);
  else if (typeof value === 'bigint' && targets < 2) for (let count = 0n; count < value; count++) yield [count, count];
  else if (value !== undefined) throw new Failure(`"range" cannot go over ${describeKind(value)} in this way.`);
}
