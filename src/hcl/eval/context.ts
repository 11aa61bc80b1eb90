import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { useMemoryForText } from '../../diagnostics/memory.js';
import type { Range } from '../../diagnostics/source-file.js';
import type { Expression } from '../syntax/expression.js';
import { convert } from '../values/convert.js';
import { describeTypeWithArticle } from '../values/describe.js';
import type { PrimitiveType } from '../values/type.js';
import { unknownValue, type UnknownValue, type Value } from '../values/value.js';
import type { Budget } from './limits.js';
import type { HclFunction, Scope } from './scope.js';

/** What all parts of one evaluation share. */
interface Evaluation {
  readonly dispatch: (expression: Expression, context: Context) => Value;
  readonly budget: Budget;
  readonly problems: Diagnostic[];
}

/** The result of a trial evaluation. Its problems reach the user only if they are passed to `report`. */
export interface Attempt {
  readonly value: Value;
  readonly problems: readonly Diagnostic[];
}

/**
 * Describes a position that needs one primitive type, such as a condition. `name` starts a sentence, as in "The
 * condition".
 */
export interface Role {
  readonly type: PrimitiveType;
  readonly code: DiagnosticCode;
  readonly summary: string;
  readonly name: string;
}

const NO_FUNCTIONS: ReadonlyMap<string, HclFunction> = new Map();

/** The state of an evaluation, together with the scope that is in effect. */
export class Context {
  readonly scope: Scope | undefined;
  readonly #evaluation: Evaluation;

  constructor(evaluation: Evaluation, scope: Scope | undefined) {
    this.#evaluation = evaluation;
    this.scope = scope;
  }

  get budget(): Budget {
    return this.#evaluation.budget;
  }

  get problemCount(): number {
    return this.#evaluation.problems.length;
  }

  withVariables(variables: ReadonlyMap<string, Value>): Context {
    const parent = this.scope;
    return new Context(this.#evaluation, { variables, functions: NO_FUNCTIONS, ...(parent && { parent }) });
  }

  evaluate(expression: Expression): Value {
    return this.#evaluation.dispatch(expression, this);
  }

  evaluateAs(expression: Expression, role: Role): Value {
    return this.cast(this.evaluate(expression), role, expression.range);
  }

  attempt(expression: Expression): Attempt {
    const before = this.problemCount;
    return { value: this.evaluate(expression), problems: this.withdrawSince(before) };
  }

  /** Removes and returns the problems that were found since `problemCount` was `count`. */
  withdrawSince(count: number): Diagnostic[] {
    return this.#evaluation.problems.splice(count);
  }

  report(problems: readonly Diagnostic[]): void {
    for (const problem of problems) this.#evaluation.problems.push(problem);
  }

  fail(code: DiagnosticCode, summary: string, detail: string, subject: Range): UnknownValue {
    useMemoryForText(detail.length);
    this.#evaluation.problems.push({ severity: 'error', code, summary, detail, subject });
    return unknownValue();
  }

  /**
   * Converts a value to the role's type. A null or a value of the wrong type is reported, and gives an unknown value.
   */
  cast(value: Value, { type, code, summary, name }: Role, subject: Range): Value {
    if (value.kind === type.kind) return value;
    if (value.kind === 'null') {
      this.fail(code, summary, `${name} is null, but ${describeTypeWithArticle(type)} is required.`, subject);
      return unknownValue(type);
    }
    const converted = convert(value, type);
    if ('value' in converted) return converted.value;
    this.fail(code, summary, `${name} does not fit: ${converted.problem}.`, subject);
    return unknownValue(type);
  }
}
