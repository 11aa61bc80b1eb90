import type { Expression } from '../../hcl/syntax/expression.js';
import { listItems, objectItems } from '../../hcl/syntax/static.js';
import type { Place } from '../../sdk/schema/settings.js';

/** Gives the range of an expression, and the ranges of its parts if it is written as a list or an object. */
export function placeOf(expression: Expression): Place {
  let parts: ReadonlyMap<string | number, Place> | undefined;
  return {
    range: expression.range,
    part: (key) => {
      parts ??= partsOf(expression);
      return parts.get(key);
    },
  };
}

function partsOf(expression: Expression): Map<string | number, Place> {
  const parts = new Map<string | number, Place>(listItems(expression)?.map((item, index) => [index, placeOf(item)]));
  for (const { key, value } of objectItems(expression) ?? []) {
    const name = literalText(key);
    if (name !== undefined) parts.set(name, { ...placeOf(value), nameRange: key.range });
  }
  return parts;
}

function literalText(key: Expression): string | undefined {
  if (key.kind === 'json') return key.node.kind === 'string' ? key.node.value : undefined;
  return key.kind === 'literal' && key.value.kind === 'string' ? key.value.value : undefined;
}
