import type { Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.js';
import { useMemory, watchingMemory } from '../../diagnostics/memory.js';
import type { Range, SourceFile } from '../../diagnostics/source-file.js';
import { MAX_NESTING } from '../syntax/syntax-problem.js';
import type { Value } from '../values/value.js';
import { scopeChain, type Scope } from './scope.js';
import { sizeOf, unmeasuredPartOf } from './value-size.js';
import { WorkLedger } from './work-ledger.js';

/** The most elements in one value, counting all levels. An element that appears in several places counts each time. */
export const MAX_VALUE_ELEMENTS = 2_000_000;
/** The most characters in one string, and in all the strings of one value together. */
export const MAX_VALUE_CHARACTERS = 2 ** 26;
/** The most steps in one expression. Each loop iteration and each new element is a step. */
const MAX_STEPS = 2_000_000;
/** The most characters that one expression may produce, whether or not they end up in its value. */
const MAX_CHARACTERS_MADE = 2 ** 28;
/** The most steps in all the expressions of a template together. */
const MAX_TEMPLATE_STEPS = 10_000_000;
/** Making this much text counts as one step towards the template's limit. */
const CHARACTERS_PER_STEP = 128;

/** This error ends the whole evaluation, so that neither `try` nor an unused branch of a conditional can hide it. */
class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic;

  constructor(summary: string, detail: string, subject: Range) {
    super(summary);
    this.diagnostic = { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
  }
}

/** Bounds the work of one expression, and the size of each value that it makes. */
export class Budget {
  #steps = 0;
  #characters = 0;

  get cost(): number {
    return this.#steps + this.#characters / CHARACTERS_PER_STEP;
  }

  step(subject: Range, count = 1): void {
    useMemory();
    this.#steps += count;
    if (this.#steps > MAX_STEPS) throw tooMuchWork(MAX_STEPS, 'rounds of loops and new elements', subject);
  }

  /** Counts `added` new characters, which bring a string to `length`, against the limits. */
  grow(added: number, length: number, subject: Range): void {
    if (length > MAX_VALUE_CHARACTERS) throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
    this.#characters += added;
    if (this.#characters > MAX_CHARACTERS_MADE) throw tooMuchWork(MAX_CHARACTERS_MADE, 'characters of text', subject);
  }

  /** Counts a newly built value against the limits, and returns it. */
  admit(value: Value, subject: Range): Value {
    const { elements, characters, depth } = sizeOf(value);
    if (elements > MAX_VALUE_ELEMENTS) throw tooLarge(MAX_VALUE_ELEMENTS, 'elements', subject);
    if (characters > MAX_VALUE_CHARACTERS) throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
    if (depth > MAX_NESTING) throw tooLarge(MAX_NESTING, 'levels of nesting', subject);
    return value;
  }

  /**
   * Works like `admit` for a function's result. All of the result counts as new, except large parts that were measured
   * before.
   */
  admitResult(value: Value, subject: Range): Value {
    const { elements, characters } = unmeasuredPartOf(value);
    this.step(subject, elements);
    this.grow(characters, 0, subject);
    return this.admit(value, subject);
  }
}

/** The budget of the running evaluation. An evaluation that starts inside another, as in `templatefile`, shares it. */
let budgetInUse: Budget | undefined;

/** Expressions outside a template, such as those in a var-file, have one ledger for each file. */
const ledgersOfFiles = new WeakMap<SourceFile, WorkLedger>();

/**
 * Runs the work of the expression at `subject`. If the expression or its template exceeds a limit, this reports an
 * error and returns undefined.
 */
export function withinLimits<T>(
  subject: Range,
  scope: Scope | undefined,
  diagnostics: Diagnostics,
  run: (budget: Budget) => T,
): T | undefined {
  if (budgetInUse !== undefined) return run(budgetInUse);
  const chain = scopeChain(scope);
  const ledger = chain.find((link) => link.ledger)?.ledger ?? ledgerOfFile(subject.file);
  const refuse = (summary: string, detail: string): undefined => {
    ledger.refusal ??= { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
  };
  const budget = new Budget();
  let result: T | undefined;
  if (ledger.refusal === undefined) {
    result = watchingMemory(
      () => spend(budget, diagnostics, run),
      ({ message }) => refuse('Template too large', message),
    );
  }
  ledger.record(subject, chain.find((link) => link.copy)?.copy ?? '', budget.cost);
  if (ledger.total > MAX_TEMPLATE_STEPS) {
    const detail = `With this expression, the template as a whole takes more than ${grouped(MAX_TEMPLATE_STEPS)} rounds of loops and new elements, which is the limit. Compute a large value once, in a local.`;
    refuse('Template too costly', detail);
  }
  if (ledger.refusal === undefined) return result;
  diagnostics.add(ledger.refusal);
  return undefined;
}

function spend<T>(budget: Budget, diagnostics: Diagnostics, run: (budget: Budget) => T): T | undefined {
  budgetInUse = budget;
  try {
    return run(budget);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    diagnostics.add(error.diagnostic);
    return undefined;
  } finally {
    budgetInUse = undefined;
  }
}

function ledgerOfFile(file: SourceFile): WorkLedger {
  const ledger = ledgersOfFiles.get(file) ?? new WorkLedger();
  ledgersOfFiles.set(file, ledger);
  return ledger;
}

function tooLarge(limit: number, unit: string, subject: Range): LimitExceeded {
  const detail = `This value would have more than ${grouped(limit)} ${unit}, which is the limit. Look for a value that repeats or multiplies another.`;
  return new LimitExceeded('Value too large', detail, subject);
}

function tooMuchWork(limit: number, unit: string, subject: Range): LimitExceeded {
  const detail = `This expression takes more than ${grouped(limit)} ${unit}, which is the limit. Look for loops inside loops.`;
  return new LimitExceeded('Expression too costly', detail, subject);
}

function grouped(count: number): string {
  return count.toLocaleString('en-US');
}
