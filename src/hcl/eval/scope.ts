import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Expression } from '../syntax/expression.js';
import type { Value } from '../values/value.js';
import type { WorkLedger } from './work-ledger.js';

/** What an expression can see. */
export interface Scope {
  readonly variables: ReadonlyMap<string, Value>;
  readonly functions: ReadonlyMap<string, HclFunction>;
  /** Searched for a variable or function that this scope lacks. */
  readonly parent?: Scope;
  /** Told of each string computed from a sensitive value, so that it can be masked in text. Inherited from `parent`. */
  readonly onDerivedSecret?: (text: string, sources: readonly string[]) => void;
  /** Adds up the work of the whole template. Inherited from `parent`. */
  readonly ledger?: WorkLedger;
  /** Names this copy of a `dynamic` block, the same each time that the block is evaluated. Inherited from `parent`. */
  readonly copy?: string;
}

export type HclFunction = ValueFunction | LazyFunction;

export interface ValueFunction {
  readonly kind: 'value';
  /** Checks and converts its arguments and passes unknowns and marks on. Throws `CallError`. */
  call(args: readonly Value[], scope: Scope): Value;
}

/** Decides itself which arguments are evaluated, and what their errors mean: `try`, `can` and `convert`. */
export interface LazyFunction {
  readonly kind: 'lazy';
  call(args: readonly LazyArgument[], expressions: readonly Expression[]): Value;
}

export type LazyArgument = () => { readonly value: Value } | { readonly problem: string };

/** A call that cannot succeed. The message is a sentence, and holds no sensitive value. */
export class CallError extends Error {
  /** The index of the argument at fault, if it is just one. */
  readonly argument: number | undefined;

  /** Problems in other text that the call read. They are reported at their own places, in place of the message. */
  readonly problems: readonly Diagnostic[];

  constructor(message: string, argument?: number, problems: readonly Diagnostic[] = []) {
    super(message);
    this.problems = problems;
    this.argument = argument;
  }
}

/** A scope and its parents, innermost first. */
export function scopeChain(scope: Scope | undefined): Scope[] {
  const chain: Scope[] = [];
  for (let link = scope; link !== undefined; link = link.parent) chain.push(link);
  return chain;
}
