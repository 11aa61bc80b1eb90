import type { Loop } from '../syntax/expression.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { numberValue, stringValue, unknownValue, type Value } from '../values/value.js';
import type { Context } from './context.js';
import { derivedFrom } from './marks.js';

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
  for (const [key, element] of elementsOf(collection)) {
    if (context.problemCount > problemsBefore) break;
    context.budget.step(range);
    round(insideLoop(loop, derivedFrom(key, collection), derivedFrom(element, collection), context));
  }
  return context.problemCount > problemsBefore ? unknownValue() : collection;
}

export function insideLoop({ keyName, valueName }: Loop, key: Value, element: Value, context: Context): Context {
  const variables = new Map<string, Value>();
  if (keyName !== undefined) variables.set(keyName, key);
  return context.withVariables(variables.set(valueName, element));
}

/** The keys and values that a loop sees. The key of a set's element is the element itself. */
function* elementsOf(collection: Value): Generator<readonly [key: Value, element: Value]> {
  if (collection.kind === 'mapping') {
    for (const [key, entry] of collection.entries) yield [stringValue(key), entry];
  } else if (collection.kind === 'sequence') {
    const isSet = collection.type.kind === 'set';
    for (const [index, item] of collection.items.entries()) yield [isSet ? item : numberValue(index), item];
  }
}
