import { useMemory } from '../../diagnostics/memory.js';
import { CallError } from '../eval/scope.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { areEqual } from '../values/equality.js';
import { BOOL, listOf, NUMBER } from '../values/type.js';
import { boolValue, isWhollyKnown, numberValue, unknownValue, type Value } from '../values/value.js';
import { defineFunction, param } from './define.js';
import { takenFrom } from './sensitivity.js';
import { graphemeCount } from '../values/graphemes.js';
import { commonType, converted } from './unified.js';

const BOOLS = param.collection('list', listOf(BOOL), { allowsUnknown: 'parts' });

function lengthOf(value: Value): Value {
  const { type } = value;
  if (type.kind === 'number' || type.kind === 'bool') {
    throw new CallError(`Only strings and collections have a length, not ${describeTypeWithArticle(type)}.`, 0);
  }
  if (type.kind === 'tuple') return numberValue(type.elements.length);
  if (type.kind === 'object') return numberValue(type.attributes.size);
  if (value.kind === 'string') return numberValue(graphemeCount(value.value));
  if (value.kind === 'mapping') return numberValue(value.entries.size);
  const isCountable = value.kind === 'sequence' && (type.kind === 'list' || isWhollyKnown(value));
  return isCountable ? numberValue(value.items.length) : unknownValue(NUMBER);
}

/**
 * Lists of at least this length are indexed. Otherwise a loop that searches one long list for each element of another
 * would take quadratic time.
 */
const FEWEST_INDEXED = 64;
const BYTES_PER_INDEXED_STRING = 60;
const indexes = new WeakMap<readonly Value[], ReadonlySet<string>>();

function stringsIn(items: readonly Value[]): ReadonlySet<string> {
  let index = indexes.get(items);
  if (index === undefined) {
    useMemory(BYTES_PER_INDEXED_STRING * items.length);
    index = new Set(items.filter((item) => item.kind === 'string').map(({ value }) => value));
    indexes.set(items, index);
  }
  return index;
}

export const COLLECTION_FUNCTIONS = {
  alltrue: defineFunction({
    doc: 'Whether every element is true. An empty list gives true.',
    example: { call: 'alltrue([true, "true"])', result: 'true' },
    parameters: [BOOLS],
    returns: BOOL,
    run([{ items }]) {
      const first = items.find((item) => item.kind !== 'bool' || !item.value);
      return first?.kind === 'unknown' ? unknownValue(BOOL) : first === undefined;
    },
  }),
  anytrue: defineFunction({
    doc: 'Whether some element is true. An empty list gives false.',
    example: { call: 'anytrue([false, true])', result: 'true' },
    parameters: [BOOLS],
    returns: BOOL,
    run([{ items }]) {
      if (items.some((item) => item.kind === 'bool' && item.value)) return true;
      return items.some((item) => item.kind === 'unknown') ? unknownValue(BOOL) : false;
    },
  }),
  coalesce: defineFunction({
    doc: 'The first argument that is neither null nor an empty string.',
    example: { call: 'coalesce("", null, "edge")', result: '"edge"' },
    parameters: [param.many(param.value('values', { allowsNull: true, allowsUnknown: 'whole', keepsMarks: true }))],
    run([values]) {
      const type = commonType(values.map((value) => value.type));
      for (const value of values.map((given) => converted(given, type))) {
        if (value.kind !== 'null' && !(value.kind === 'string' && value.value === '')) return value;
      }
      throw new CallError('Every argument is null or an empty string.');
    },
  }),
  contains: defineFunction({
    doc: 'Whether a list or set has a value. Nothing is converted, so `"1"` is not `1`.',
    example: { call: 'contains(["amd64", "arm64"], "arm64")', result: 'true' },
    parameters: [param.sequence('list', { allowsUnknown: 'parts' }), param.value('value')],
    returns: BOOL,
    run([list, wanted]) {
      const { items } = list;
      if (wanted.kind === 'string' && items.length >= FEWEST_INDEXED && isWhollyKnown(list))
        return stringsIn(items).has(wanted.value);
      const answers = items.map((item) => areEqual(item, wanted));
      return answers.includes(true) || !answers.includes(undefined)
        ? boolValue(answers.includes(true))
        : unknownValue(BOOL);
    },
  }),
  index: defineFunction({
    doc: 'The position of the first element that equals a value. It is an error if there is none.',
    example: { call: 'index(["dev", "prod"], "prod")', result: '1' },
    parameters: [param.ordered('list', { allowsUnknown: 'parts' }), param.value('value')],
    returns: NUMBER,
    run([{ items }, wanted]) {
      for (const [position, item] of items.entries()) {
        const isIt = areEqual(item, wanted);
        if (isIt !== false) return isIt ? numberValue(position) : unknownValue(NUMBER);
      }
      throw new CallError('The list has no such element.');
    },
  }),
  length: defineFunction({
    doc: 'The number of elements in a collection, or of characters in a string.',
    example: { call: 'length("héllo")', result: '5' },
    parameters: [param.value('value', { allowsUnknown: 'whole', keepsMarks: true })],
    returns: NUMBER,
    run: ([value]) => takenFrom(value, lengthOf(value)),
  }),
};
