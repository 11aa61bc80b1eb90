import type { Expression, ForExpression } from '../syntax/expression.js';
import { objectValue, tupleValue, unknownValue, type Value } from '../values/value.js';
import { CONDITION } from './conditional.js';
import type { Context } from './context.js';
import { OBJECT_KEY } from './literals.js';
import { insideLoop, runLoop } from './loop.js';
import { markedIf, quoteKey } from './marks.js';

/** Collects the results of a `for` expression's iterations. */
interface Collector {
  /** Adds the result of one iteration. For an object, it returns the key. */
  add(inside: Context): Value | undefined;
  result(): Value;
}

export function evaluateFor(expression: ForExpression, context: Context): Value {
  const { loop, key, condition } = expression;
  const collector = key === undefined ? tupleCollector(expression) : objectCollector(expression, key);
  // The conditions, the keys and the collection decide what the result contains. If one of them is unknown or
  // sensitive, the whole result is.
  const shape = { isKnown: true, isSensitive: false, rounds: 0 };
  const shapedBy = (value: Value | undefined): void => {
    shape.isKnown &&= value?.kind !== 'unknown';
    shape.isSensitive ||= value?.sensitive === true;
  };

  const collection = runLoop(loop, context, (inside) => {
    const verdict = condition && inside.evaluateAs(condition, CONDITION);
    shape.rounds++;
    shapedBy(verdict);
    if (verdict === undefined || (verdict.kind === 'bool' && verdict.value)) shapedBy(collector.add(inside));
  });
  shapedBy(collection);
  if (shape.rounds === 0 && condition !== undefined && collection.type.kind !== 'dynamic') {
    // The condition is checked even if the loop never ran, so that an empty collection does not hide a mistake.
    insideLoop(loop, unknownValue(), unknownValue(), context).evaluateAs(condition, CONDITION);
  }
  const result = shape.isKnown ? context.budget.admit(collector.result(), expression.range) : unknownValue();
  return markedIf(shape.isSensitive, result);
}

function tupleCollector({ value }: ForExpression): Collector {
  const items: Value[] = [];
  return {
    add(inside) {
      items.push(inside.evaluate(value));
      return undefined;
    },
    result: () => tupleValue(items),
  };
}

function objectCollector({ value, groups }: ForExpression, keyExpression: Expression): Collector {
  const byKey = new Map<string, [Value, ...Value[]]>();
  return {
    add(inside) {
      const key = inside.evaluateAs(keyExpression, OBJECT_KEY);
      if (key.kind !== 'string') return key;
      const group = byKey.get(key.value);
      if (group === undefined) {
        byKey.set(key.value, [inside.evaluate(value)]);
      } else if (groups) {
        group.push(inside.evaluate(value));
      } else {
        const detail = `Two elements give the key ${quoteKey(key)}. To gather their values in a list, put "..." after the value.`;
        inside.fail('duplicate-definition', 'Duplicate object key', detail, keyExpression.range);
      }
      return key;
    },
    result: () => objectValue(Array.from(byKey, ([key, group]) => [key, groups ? tupleValue(group) : group[0]])),
  };
}
