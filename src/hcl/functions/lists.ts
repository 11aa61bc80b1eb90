import { CallError } from '../eval/scope.js';
import { withoutRepeats } from '../values/set.js';
import { DYNAMIC, listOf, STRING, type Type } from '../values/type.js';
import { unify } from '../values/unify.js';
import {
  compareStrings,
  isWhollyKnown,
  listValue,
  tupleValue,
  unknownValue,
  type SequenceValue,
  type Value,
} from '../values/value.js';
import { defineFunction, param } from './define.js';
import { itemsOf } from './sensitivity.js';
import { converted } from './unified.js';

const MOVED = { allowsUnknown: 'parts', keepsMarks: true } as const;
const STRINGS = param.collection('list', listOf(STRING), { keepsMarks: true });

export function elementType({ type }: SequenceValue): Type {
  return type.kind === 'tuple' ? DYNAMIC : type.element;
}

/** Wraps `items` in a tuple if `sequence` is a tuple, and otherwise in a list. */
function like(sequence: SequenceValue, items: readonly Value[]): Value {
  return sequence.type.kind === 'tuple' ? tupleValue(items) : listValue(sequence.type.element, items);
}

/** Returns the elements at every depth, or undefined if an unknown part might itself be a list. */
function flattened(sequence: SequenceValue): Value[] | undefined {
  if (sequence.type.kind === 'set' && !isWhollyKnown(sequence)) return undefined;
  const parts = itemsOf(sequence).map((item) => {
    const mayBeList = ['list', 'set', 'tuple', 'dynamic'].includes(item.type.kind);
    if (item.kind === 'unknown' && mayBeList) return undefined;
    return item.kind === 'sequence' ? flattened(item) : [item];
  });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

export const LIST_FUNCTIONS = {
  chunklist: defineFunction({
    doc: 'Cuts a list into lists of a size. A size of 0 gives one list.',
    example: { call: 'chunklist([1, 2, 3], 2)', result: '[[1, 2], [3]]' },
    parameters: [param.collection('list', listOf(DYNAMIC), MOVED), param.integer('size')],
    run([list, size]) {
      if (size < 0) throw new CallError('The size cannot be negative.', 1);
      const items = itemsOf(list);
      const chunks: Value[] = [];
      for (let start = 0; start < items.length; start += size || Infinity) {
        chunks.push(like(list, items.slice(start, start + (size || Infinity))));
      }
      return listValue(list.type, chunks);
    },
  }),
  coalescelist: defineFunction({
    doc: 'The first list that is not empty.',
    example: { call: 'coalescelist([], ["a"])', result: '["a"]' },
    parameters: [param.many(param.value('lists', { ...MOVED, allowsNull: true }))],
    run([lists]) {
      const odd = lists.findIndex(({ type }) => type.kind !== 'list' && type.kind !== 'tuple');
      if (odd !== -1) throw new CallError('Every argument must be a list or tuple.', odd);
      const found = lists.find((list) => list.kind === 'sequence' && list.items.length > 0);
      if (found === undefined) throw new CallError('No argument is a list with something in it.');
      return found;
    },
  }),
  compact: defineFunction({
    doc: 'A list of strings without its empty and null ones.',
    example: { call: 'compact(["a", "", null])', result: '["a"]' },
    parameters: [STRINGS],
    returns: listOf(STRING),
    run: ([list]) =>
      like(
        list,
        itemsOf(list).filter((item) => item.kind === 'string' && item.value !== ''),
      ),
  }),
  concat: defineFunction({
    doc: 'The elements of several lists in one.',
    example: { call: 'concat(["a"], ["b", "c"])', result: '["a", "b", "c"]' },
    parameters: [param.ordered('list', MOVED), param.many(param.ordered('lists', MOVED))],
    run([first, others]) {
      const lists = [first, ...others];
      const items = lists.flatMap(itemsOf);
      const type = lists.every((list) => list.type.kind === 'list') ? unify(lists.map(elementType)) : undefined;
      return type === undefined
        ? tupleValue(items)
        : listValue(
            type,
            items.map((item) => converted(item, type)),
          );
    },
  }),
  distinct: defineFunction({
    doc: 'A list without its repeats. Each value keeps its first place.',
    example: { call: 'distinct(["b", "a", "b"])', result: '["b", "a"]' },
    parameters: [param.collection('list', listOf(DYNAMIC), { keepsMarks: true })],
    run: ([list]) => like(list, withoutRepeats(itemsOf(list))),
  }),
  element: defineFunction({
    doc: 'The element at an index, which starts again from 0 past the end of the list.',
    example: { call: 'element(["a", "b"], 3)', result: '"b"' },
    parameters: [param.ordered('list', MOVED), param.integer('index')],
    run([list, index]) {
      if (index < 0) throw new CallError('The index cannot be negative.', 1);
      const item = itemsOf(list)[index % list.items.length];
      if (item === undefined) throw new CallError('An empty list has no element.', 0);
      return item;
    },
  }),
  flatten: defineFunction({
    doc: 'Replaces each list inside a list by its elements, at every depth.',
    example: { call: 'flatten([["a", ["b"]], "c"])', result: '["a", "b", "c"]' },
    parameters: [param.sequence('list', MOVED)],
    run([list]) {
      const items = flattened(list);
      return items === undefined ? unknownValue() : tupleValue(items);
    },
  }),
  reverse: defineFunction({
    doc: 'The elements in reverse order.',
    example: { call: 'reverse([1, 2, 3])', result: '[3, 2, 1]' },
    parameters: [param.sequence('list', MOVED)],
    run: ([list]) => like(list, itemsOf(list).toReversed()),
  }),
  slice: defineFunction({
    doc: 'The elements from `start` up to, but not including, `end`.',
    example: { call: 'slice(["a", "b", "c"], 1, 3)', result: '["b", "c"]' },
    parameters: [param.ordered('list', MOVED), param.integer('start'), param.integer('end')],
    run([list, start, end]) {
      if (end < 0 || end > list.items.length)
        throw new CallError('The end must be from 0 to the length of the list.', 2);
      if (start < 0 || start > end) throw new CallError('The start must be from 0 to the end.', 1);
      return like(list, itemsOf(list).slice(start, end));
    },
  }),
  sort: defineFunction({
    doc: 'Sorts strings by their code points. Numbers are sorted as text.',
    example: { call: 'sort(["b", "10", "9"])', result: '["10", "9", "b"]' },
    parameters: [STRINGS],
    returns: listOf(STRING),
    run([list]) {
      const texts = itemsOf(list).filter((item) => item.kind === 'string');
      if (texts.length < list.items.length) throw new CallError('A list with a null in it cannot be sorted.', 0);
      return like(
        list,
        texts.sort((a, b) => compareStrings(a.value, b.value)),
      );
    },
  }),
};
