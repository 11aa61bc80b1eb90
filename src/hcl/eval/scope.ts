import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Expression } from '../syntax/expression.js';
import type { Value } from '../values/value.js';
import type { WorkLedger } from './work-ledger.js';

/** The variables and functions that an expression can use. */
export interface Scope {
  readonly variables: ReadonlyMap<string, Value>;
  readonly functions: ReadonlyMap<string, HclFunction>;
  /** Searched for a variable or function that this scope lacks. */
  readonly parent?: Scope;
  /**
   * Called with each string that is computed from a sensitive value, so that it can be masked in output. Inherited
   * from `parent`.
   */
  readonly onDerivedSecret?: (text: string, sources: readonly string[]) => void;
  /** Adds up the work of the whole template. Inherited from `parent`. */
  readonly ledger?: WorkLedger;
  /**
   * Identifies this copy of a `dynamic` block. It is the same each time that the block is evaluated. Inherited from
   * `parent`.
   */
  readonly copy?: string;
}

export type HclFunction = ValueFunction | LazyFunction;

export interface ValueFunction {
  readonly kind: 'value';
  /**
   * Checks and converts the arguments, and makes the result unknown or sensitive if an argument is. Throws
   * `CallError`.
   */
  call(args: readonly Value[], scope: Scope): Value;
}

/** A function that evaluates its own arguments and handles their errors. These are `try`, `can` and `convert`. */
export interface LazyFunction {
  readonly kind: 'lazy';
  call(args: readonly LazyArgument[], expressions: readonly Expression[]): Value;
}

export type LazyArgument = () => { readonly value: Value } | { readonly problem: string };

/** A call that cannot succeed. The message is a sentence, and holds no sensitive value. */
export class CallError extends Error {
  /** The index of the argument at fault, if it is just one. */
  readonly argument: number | undefined;

  /** Problems in a file that the call read. They are reported at their own places, instead of the message. */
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
