import type { Loop } from '../syntax/expression.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { numberValue, stringValue, unknownValue, type Value } from '../values/value.js';
import type { Context } from './context.js';
import { markedIf } from './marks.js';

const SUMMARY = 'Invalid "for" collection';
const PRIMITIVES = ['string', 'number', 'bool'];

/**
 * Calls `round` for each element, with the loop's variables in scope, and stops after a round that has a problem.
 * Returns the collection, or an unknown value if not all rounds could run.
 */
export function runLoop(loop: Loop, context: Context, round: (inside: Context) => void): Value {
  const { range } = loop.collection;
  const problemsBefore = context.problemCount;
  const collection = context.evaluate(loop.collection);
  if (collection.kind === 'null' || PRIMITIVES.includes(collection.type.kind)) {
    const found = collection.kind === 'null' ? 'null' : describeTypeWithArticle(collection.type);
    return context.fail(
      'invalid-operation',
      SUMMARY,
      `A "for" goes through a list, set, tuple, map or object, but this is ${found}.`,
      range,
    );
  }
  // No value holds on to a scope, so all rounds can share one. That spares a large loop most of its garbage.
  const variables = new Map<string, Value>();
  const inside = context.withVariables(variables);
  const { keyName, valueName } = loop;
  const isSensitive = collection.sensitive === true;
  const keyAt = keysOf(collection);
  let index = 0;
  for (const element of elementsOf(collection)) {
    if (context.problemCount > problemsBefore) break;
    context.budget.step(range);
    if (keyName !== undefined) variables.set(keyName, markedIf(isSensitive, keyAt(index++, element)));
    variables.set(valueName, markedIf(isSensitive, element));
    round(inside);
  }
  return context.problemCount > problemsBefore ? unknownValue() : collection;
}

export function insideLoop({ keyName, valueName }: Loop, key: Value, element: Value, context: Context): Context {
  const variables = new Map<string, Value>();
  if (keyName !== undefined) variables.set(keyName, key);
  return context.withVariables(variables.set(valueName, element));
}

function elementsOf(collection: Value): Iterable<Value> {
  if (collection.kind === 'mapping') return collection.entries.values();
  return collection.kind === 'sequence' ? collection.items : [];
}

/** Returns a function that gives each element's key. The key of a set's element is the element itself. */
function keysOf(collection: Value): (index: number, element: Value) => Value {
  if (collection.kind === 'mapping') {
    const names = [...collection.entries.keys()];
    return (index) => stringValue(names[index] ?? '');
  }
  return collection.type.kind === 'set' ? (_index, element) => element : (index) => numberValue(index);
}
