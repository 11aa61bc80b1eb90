import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import { whenReady } from '../../hcl/eval/not-ready.js';
import type { Scope } from '../../hcl/eval/scope.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { convert } from '../../hcl/values/convert.js';
import { BOOL, STRING, type Type } from '../../hcl/values/type.js';
import { nullValue, unknownValue, type Value } from '../../hcl/values/value.js';
import type { Expression } from '../../hcl/syntax/expression.js';
import type { SecretRegistry } from '../model/load-context.js';
import { declareSecret } from '../sensitive/secret-values.js';

/**
 * Runs an evaluation, and repeats it whenever it had to wait for a module or a secret. Only the last attempt's
 * problems are reported.
 */
export async function settled<T>(diagnostics: Diagnostics, attempt: (diagnostics: Diagnostics) => T): Promise<T> {
  return whenReady(() => {
    const own = new Diagnostics();
    const result = attempt(own);
    diagnostics.addAll(own.all);
    return result;
  });
}

/**
 * Evaluates an argument and converts it to `type`. The result is null if the argument is absent, and unknown after an
 * error.
 */
export function attributeValue(
  attribute: Attribute | undefined,
  type: Type,
  scope: Scope | undefined,
  diagnostics: Diagnostics,
): Value {
  if (attribute === undefined) return nullValue(type);
  const { name, expression } = attribute;
  const converted = convert(evaluate(expression, scope, diagnostics), type);
  if ('value' in converted) return converted.value;
  diagnostics.error(
    'invalid-option',
    `Invalid "${name}"`,
    `The value does not fit: ${converted.problem}.`,
    expression.range,
  );
  return unknownValue(type);
}

export function textIn(value: Value): string | undefined {
  return value.kind === 'string' ? value.value : undefined;
}

export function constantString(attribute: Attribute | undefined, diagnostics: Diagnostics): string | undefined {
  return textIn(attributeValue(attribute, STRING, undefined, diagnostics));
}

export function constantBool(attribute: Attribute | undefined, diagnostics: Diagnostics): boolean | undefined {
  const value = attributeValue(attribute, BOOL, undefined, diagnostics);
  return value.kind === 'bool' ? value.value : undefined;
}

/** Masks the literal values in a sensitive expression, since its line may be shown before anything is evaluated. */
export function declareWrittenSecret(expression: Expression, secrets: SecretRegistry): void {
  declareSecret(evaluate(expression, undefined, new Diagnostics()), secrets);
}
