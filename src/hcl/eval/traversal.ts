import { spanning, type Range } from '../../diagnostics/source-file.js';
import type { SplatStep, TraversalStep, TraversalExpression } from '../syntax/expression.js';
import { typesEqual } from '../values/equality.js';
import { listOf, tupleOf, type Type } from '../values/type.js';
import { partTypes } from '../values/unify.js';
import { listValue, tupleValue, unknownValue, type Value } from '../values/value.js';
import { attributeOf, elementOf } from './access.js';
import type { Context } from './context.js';
import { derivedFrom } from './marks.js';

export function evaluateTraversal({ source, steps }: TraversalExpression, context: Context): Value {
  return follow(context.evaluate(source), source.range, steps, context);
}

function follow(start: Value, startRange: Range | undefined, steps: readonly TraversalStep[], context: Context): Value {
  let value = start;
  let source = startRange;
  for (const step of steps) {
    const access = { source, subject: step.range };
    if (step.kind === 'attribute') value = attributeOf(value, step.name, access, context);
    else if (step.kind === 'index') value = elementOf(value, context.evaluate(step.key), access, context);
    else value = context.budget.admit(derivedFrom(splat(value, step, context), value), step.range);
    source &&= spanning(source, step.range);
  }
  return value;
}

/** Evaluates `[*]`. A value that is not a sequence is treated as a tuple of one element, and null as an empty tuple. */
function splat(source: Value, step: SplatStep, context: Context): Value {
  const { type } = source;
  const isCollection = type.kind === 'list' || type.kind === 'set';
  const isSequence = isCollection || type.kind === 'tuple';
  const typeAfter = (element: Type): Type => follow(unknownValue(element), undefined, step.each, context).type;
  if (source.kind === 'null') {
    if (!isSequence) return tupleValue([]);
    return context.fail(
      'invalid-operation',
      'Invalid splat',
      `This ${type.kind} is null. Check for null first, or use try().`,
      step.range,
    );
  }
  if (source.kind === 'unknown') {
    if (isCollection) return unknownValue(listOf(typeAfter(type.element)));
    if (isSequence) return unknownValue(tupleOf(partTypes(type).map(typeAfter)));
    // The steps are checked against the type. The value may still turn out to be null, so even the length of the
    // result is unknown.
    typeAfter(type);
    return unknownValue();
  }

  const results: Value[] = [];
  const problemsBefore = context.problemCount;
  for (const item of source.kind === 'sequence' ? source.items : [source]) {
    context.budget.step(step.range);
    results.push(follow(derivedFrom(item, source), undefined, step.each, context));
    if (context.problemCount > problemsBefore) return unknownValue();
  }
  if (!isCollection) return tupleValue(results);
  const element = results[0]?.type ?? typeAfter(type.element);
  if (results.every((result) => typesEqual(result.type, element))) return listValue(element, results);
  const detail = 'The results differ in type, so they cannot form a list. Use a "for" expression instead.';
  return context.fail('invalid-operation', 'Invalid splat', detail, step.range);
}
