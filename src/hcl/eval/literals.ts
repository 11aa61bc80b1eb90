import { textOf, type Range } from '../../diagnostics/source-file.js';
import type { Expression, ObjectExpression, ObjectItem } from '../syntax/expression.js';
import { STRING } from '../values/type.js';
import { objectValue, tupleValue, unknownValue, type Value } from '../values/value.js';
import type { Context, Role } from './context.js';
import { markedIf, quoteKey } from './marks.js';

export const OBJECT_KEY: Role = { type: STRING, code: 'invalid-operation', summary: 'Invalid key', name: 'The key' };

export function evaluateTuple(items: readonly Expression[], range: Range, context: Context): Value {
  context.budget.step(range, items.length);
  return context.budget.admit(tupleValue(items.map((item) => context.evaluate(item))), range);
}

export function evaluateObject({ items, range }: ObjectExpression, context: Context): Value {
  const ambiguous = items.filter(({ key }) => isPlainReference(key));
  for (const { key } of ambiguous) {
    const text = textOf(key.range);
    const detail = `Write (${text}) to use its value as the key, or put it in double quotes to use it as text.`;
    context.fail('invalid-operation', 'Ambiguous attribute key', detail, key.range);
  }
  return ambiguous.length > 0 ? unknownValue() : buildObject(items, range, 'last-wins', context);
}

export function buildObject(
  items: readonly ObjectItem[],
  range: Range,
  repeatedKeys: 'last-wins' | 'refused',
  context: Context,
): Value {
  context.budget.step(range, items.length);
  const attributes = new Map<string, Value>();
  let areKeysKnown = true;
  let isSensitive = false;
  for (const item of items) {
    const key = context.evaluateAs(item.key, OBJECT_KEY);
    const value = context.evaluate(item.value);
    isSensitive ||= key.sensitive === true;
    if (key.kind !== 'string') {
      areKeysKnown = false;
    } else if (repeatedKeys === 'refused' && attributes.has(key.value)) {
      context.fail(
        'duplicate-definition',
        'Duplicate object key',
        `This object already has the key ${quoteKey(key)}.`,
        item.key.range,
      );
    } else {
      attributes.set(key.value, value);
    }
  }
  return markedIf(isSensitive, areKeysKnown ? context.budget.admit(objectValue(attributes), range) : unknownValue());
}

/** Detects an ambiguous object key such as `a.b`, which could be a reference or a name with a dot in it. */
function isPlainReference(key: Expression): boolean {
  if (key.kind !== 'traversal' || key.source.kind !== 'variable') return false;
  return key.steps.every((step) => step.kind === 'attribute' || (step.kind === 'index' && step.key.kind === 'literal'));
}
