import type { ConditionalExpression } from '../syntax/expression.js';
import { convert } from '../values/convert.js';
import { describeType, describeTypeWithArticle } from '../values/describe.js';
import { BOOL, DYNAMIC, type Type } from '../values/type.js';
import { partType, unify } from '../values/unify.js';
import { nullValue, unknownValue, type Value } from '../values/value.js';
import type { Context, Role } from './context.js';
import { derivedFrom } from './marks.js';

export const CONDITION: Role = {
  type: BOOL,
  code: 'invalid-operation',
  summary: 'Invalid condition',
  name: 'The condition',
};

const INCONSISTENT = 'Inconsistent conditional result types';

/** Both results are evaluated, since they decide the type together; only the errors of the chosen one count. */
export function evaluateConditional(expression: ConditionalExpression, context: Context): Value {
  const condition = context.evaluateAs(expression.condition, CONDITION);
  const whenTrue = context.attempt(expression.whenTrue);
  const whenFalse = context.attempt(expression.whenFalse);
  const type = commonType(whenTrue.value, whenFalse.value);
  if (type === undefined) {
    const detail = `Both results must convert to one type, but ${mismatch(whenTrue.value.type, whenFalse.value.type)}.`;
    return context.fail('invalid-operation', INCONSISTENT, detail, expression.range);
  }
  if (condition.kind !== 'bool') {
    const isNull = whenTrue.value.kind === 'null' && whenFalse.value.kind === 'null';
    return derivedFrom(isNull ? nullValue(type) : unknownValue(type), condition, whenTrue.value, whenFalse.value);
  }
  const chosen = condition.value ? whenTrue : whenFalse;
  context.report(chosen.problems);
  const converted = convert(chosen.value, type);
  if ('value' in converted) return derivedFrom(converted.value, condition);
  const { range } = condition.value ? expression.whenTrue : expression.whenFalse;
  return context.fail(
    'invalid-operation',
    INCONSISTENT,
    `This result does not fit the type of the other: ${converted.problem}.`,
    range,
  );
}

/**
 * Finds the type of a conditional. A plain `null` takes the type of the other result. If a result's type is unknown,
 * so is this one.
 */
function commonType(a: Value, b: Value): Type | undefined {
  if (a.kind === 'null' && a.type.kind === 'dynamic') return b.type;
  if (b.kind === 'null' && b.type.kind === 'dynamic') return a.type;
  return a.type.kind === 'dynamic' || b.type.kind === 'dynamic' ? DYNAMIC : unify([a.type, b.type]);
}

/** Describes the innermost place where the two types differ. */
function mismatch(a: Type, b: Type, path = ''): string {
  for (const key of a.kind === b.kind ? keysOf(a) : []) {
    const ours = partType(a, key);
    const theirs = partType(b, key);
    if (ours && theirs && !unify([ours, theirs])) return mismatch(ours, theirs, `${path}[${JSON.stringify(key)}]`);
  }
  const place = path === '' ? '' : `at ${path} `;
  if (describeType(a) === describeType(b)) return `${place}they are ${a.kind}s of different shapes with mixed types`;
  return `${place}the first is ${describeTypeWithArticle(a)} and the second ${describeTypeWithArticle(b)}`;
}

function keysOf(type: Type): Iterable<string | number> {
  if (type.kind === 'object') return type.attributes.keys();
  return type.kind === 'tuple' ? type.elements.keys() : [];
}
