import { withoutConcealedText } from '../../diagnostics/concealment.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { closestName } from '../../diagnostics/suggestion.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { HclFunction } from '../../hcl/eval/scope.js';
import type { TypeConstraint } from '../../hcl/eval/type-constraint.js';
import { parseExpression } from '../../hcl/syntax/parse.js';
import { convert } from '../../hcl/values/convert.js';
import { BOOL, DYNAMIC, type Type } from '../../hcl/values/type.js';
import { markSensitive, objectValue, stringValue, unknownValue, type Value } from '../../hcl/values/value.js';
import { hintsFor } from '../../sdk/hints.js';
import type { EvaluationContext, LoadContext } from '../model/load-context.js';
import { NameSuggester } from '../model/name-suggester.js';
import { hidesDefault } from '../model/request.js';
import { declareSecret, noteMissingSecret, warnIfUnmaskable } from '../sensitive/secret-values.js';
import type { Variable } from '../model/template.js';
import { hiddenNameDetail } from '../sensitive/hidden-name.js';
import type { Assignment } from './assignments.js';
import { settled } from './attribute-value.js';
import { envFunction } from './env-function.js';
import type { VariableDeclaration } from './variable-block.js';

type Functions = ReadonlyMap<string, HclFunction>;

export interface ResolvedVariables {
  readonly variables: Variable[];
  /** The names that have a value and no declaration, where that was reported as an error. */
  readonly refusedNames: readonly string[];
}

/** Gives every variable its value. One that is unset or wrong is reported, and is unknown. */
export async function resolveVariables(
  declared: ReadonlyMap<string, VariableDeclaration>,
  assignments: readonly Assignment[],
  functions: Functions,
  context: EvaluationContext,
): Promise<ResolvedVariables> {
  const byName = new Map<string, Assignment[]>();
  const suggester = new NameSuggester(declared.keys());
  for (const assignment of assignments.filter(({ name }) => declared.has(name))) {
    byName.set(assignment.name, [...(byName.get(assignment.name) ?? []), assignment]);
  }
  // If a stray value is meant for a variable that lacks one, the error about that variable tells of both.
  const lacking = [...declared.values()].filter(
    (variable) => !byName.has(variable.name) && needsValue(variable, context),
  );
  const lackingNames = lacking.map(({ name }) => name);
  const strayFor = new Map<string, Assignment>();
  const refusedNames: string[] = [];
  for (const assignment of assignments.filter(({ name }) => !declared.has(name))) {
    const meant = closestName(assignment.name, lackingNames);
    const isExplained = meant !== undefined && (strayFor.get(meant) ?? assignment).name === assignment.name;
    if (isExplained) strayFor.set(meant, assignment);
    else reportUndeclared(assignment, suggester, context);
    if (isExplained || assignment.from === 'flag') refusedNames.push(assignment.name);
  }
  const variables: Variable[] = [];
  for (const declaration of declared.values()) {
    const given = byName.get(declaration.name) ?? [];
    variables.push(
      await settled(context.diagnostics, (diagnostics) =>
        resolveVariable(declaration, given, strayFor.get(declaration.name), functions, { ...context, diagnostics }),
      ),
    );
  }
  return { variables, refusedNames };
}

function needsValue({ default: fallback, sensitive }: VariableDeclaration, { mayBeUnset }: EvaluationContext): boolean {
  return fallback === undefined && (mayBeUnset === 'none' || (mayBeUnset === 'sensitive' && !sensitive));
}

function resolveVariable(
  declaration: VariableDeclaration,
  given: readonly Assignment[],
  stray: Assignment | undefined,
  functions: Functions,
  context: EvaluationContext,
): Variable {
  const { name, range, description } = declaration;
  const { diagnostics, mayBeUnset } = context;
  const sensitive = declaration.sensitive || given.some((assignment) => assignment.sensitive);
  const mark = (value: Value): Value => {
    if (!sensitive) return value;
    declareSecret(value, context.secrets);
    return markSensitive(value);
  };
  const hasSecretDefault = declaration.sensitive || given.some(hidesDefault);
  const { constraint, fallback } = readDefault(declaration, hasSecretDefault ? mark : (value) => value, context);
  const withoutSecrets = sensitive && mayBeUnset === 'sensitive';
  const values = given.map((assignment) =>
    withoutSecrets && assignment.value === ''
      ? stringValue('')
      : fit(
          mark(readAssignment(assignment, constraint.type, diagnostics)),
          constraint,
          { ...assignment, name },
          diagnostics,
        ),
  );
  let value = values.at(-1) ?? fallback;

  if (withoutSecrets && (value === undefined || (value.kind === 'string' && value.value === ''))) {
    noteMissingSecret(name, range, diagnostics);
    value = unknownValue(constraint.type);
  } else if (value === undefined && mayBeUnset !== 'all') {
    const advice =
      stray === undefined
        ? `Set it with ${hintsFor(context.host).vars}, in a var-file or as PKR_VAR_${name}.`
        : `"${stray.name}" has a value from ${stray.origin}, but the template declares no such variable. Did you mean "${name}"?`;
    const detail = `"${name}" has no default and was given no value. ${advice}`;
    diagnostics.error('unset-variable', `Unset variable "${name}"`, detail, range);
  }
  value = mark(value ?? unknownValue(constraint.type));
  if (sensitive) warnIfUnmaskable(name, value, range, diagnostics);
  const subject = given.at(-1)?.range ?? declaration.default?.range;
  checkRules(declaration, value, subject, functions, diagnostics);
  return { name, range, description, sensitive, value, default: fallback };
}

/** Packer finds a bad default while it parses, so `-syntax-only` does too. */
export function checkDefaults(declared: Iterable<VariableDeclaration>, context: LoadContext): void {
  for (const variable of declared)
    readDefault(variable, variable.sensitive ? markSensitive : (value) => value, context);
}

/** A variable with no `type` takes that of its default, unless an empty default says nothing about it. */
function readDefault(
  { name, constraint, default: expression }: VariableDeclaration,
  mark: (value: Value) => Value,
  { host, diagnostics }: LoadContext,
): { constraint: TypeConstraint; fallback: Value | undefined } {
  const plain = (type: Type): TypeConstraint => ({ type, applyDefaults: (value) => value });
  if (expression === undefined) return { constraint: constraint ?? plain(DYNAMIC), fallback: undefined };
  const problems = new Diagnostics();
  const scope = { variables: new Map(), functions: new Map([['env', envFunction(host.env)]]) };
  const written = mark(evaluate(expression, scope, problems));
  for (const problem of problems.all.map(withoutConcealedText)) {
    const needsLocal = problem.code === 'variables-not-allowed' || problem.code === 'unknown-function';
    const advice = needsLocal ? ' A default can call env() and nothing else; compute other values in a local.' : '';
    diagnostics.add({ ...problem, detail: problem.detail + advice });
  }
  if (constraint !== undefined) {
    const place = { name, origin: 'its default', range: expression.range };
    return { constraint, fallback: fit(written, constraint, place, diagnostics) };
  }
  const isEmpty =
    (written.kind === 'sequence' ? written.items.length : written.kind === 'mapping' && written.entries.size) === 0;
  return { constraint: plain(isEmpty ? DYNAMIC : written.type), fallback: written };
}

function readAssignment({ value, range }: Assignment, type: Type, diagnostics: Diagnostics): Value {
  if (typeof value !== 'string') return value;
  if (type.kind === 'string' || type.kind === 'number' || type.kind === 'dynamic') return stringValue(value);
  const problems = new Diagnostics();
  const parsed = evaluate(parseExpression(range.file, problems), undefined, problems);
  if (!problems.hasErrors) return parsed;
  if (type.kind === 'bool') return stringValue(value);
  const example = type.kind === 'map' || type.kind === 'object' ? '{ key = "value" }' : '["a", "b"]';
  for (const problem of problems.all.map(withoutConcealedText)) {
    diagnostics.add({ ...problem, detail: `${problem.detail} This variable takes an HCL value, such as ${example}.` });
  }
  return unknownValue(type);
}

function fit(
  value: Value,
  constraint: TypeConstraint,
  { name, origin, range }: { name: string; origin: string; range: Range },
  diagnostics: Diagnostics,
): Value {
  const converted = convert(constraint.applyDefaults(value), constraint.type);
  if ('value' in converted) return converted.value;
  const detail = `The value from ${origin} does not fit the variable's type: ${converted.problem}.`;
  diagnostics.error('invalid-variable-value', `Invalid value for variable "${name}"`, detail, range);
  return unknownValue(constraint.type);
}

function checkRules(
  { name, rules }: VariableDeclaration,
  value: Value,
  subject: Range | undefined,
  functions: Functions,
  diagnostics: Diagnostics,
): void {
  const scope = { variables: new Map([['var', objectValue([[name, value]])]]), functions };
  for (const { condition, message } of rules) {
    const result = convert(evaluate(condition, scope, diagnostics), BOOL);
    if ('problem' in result || result.value.kind === 'null') {
      diagnostics.error(
        'invalid-validation',
        'Invalid validation condition',
        'The condition must be true or false.',
        condition.range,
      );
    } else if (result.value.kind === 'bool' && !result.value.value) {
      diagnostics.error('invalid-variable-value', `Invalid value for variable "${name}"`, message, subject);
    }
  }
}

function reportUndeclared(
  { name, from, origin, nameRange, doubtfulEntry }: Assignment,
  suggester: NameSuggester,
  { diagnostics, warnOnUndeclared }: EvaluationContext,
): void {
  const hint = suggester.didYouMean(name);
  const detail =
    doubtfulEntry !== undefined && hint === ''
      ? hiddenNameDetail(doubtfulEntry, origin)
      : `"${name}" has a value from ${origin}, but the template declares no such variable.${hint || ` Add variable "${name}" {} to use it.`}`;
  // The line is not shown, because the value of an undeclared variable may be a secret.
  const subject: Range | undefined = nameRange && { ...nameRange, concealed: true };
  if (from === 'flag') diagnostics.error('undeclared-variable', 'Undeclared variable', detail, subject);
  else if (warnOnUndeclared === 'all' || (warnOnUndeclared === 'near' && hint !== '')) {
    diagnostics.warning('undeclared-variable', 'Undeclared variable', detail, subject);
  }
}
