import { MAX_VALUE_ELEMENTS } from '../eval/limits.js';
import { CallError } from '../eval/scope.js';
import { identityOf, setValue } from '../values/set.js';
import { DYNAMIC, setOf, tupleOf, type Type } from '../values/type.js';
import { listValue, tupleValue, type SequenceValue, type Value } from '../values/value.js';
import { defineFunction, param } from './define.js';
import { elementType } from './lists.js';
import { itemsOf } from './sensitivity.js';
import { commonType, converted } from './unified.js';

const set = (name: string): ReturnType<typeof param.collection> =>
  param.collection(name, setOf(DYNAMIC), { keepsMarks: true });
const factor = (name: string): ReturnType<typeof param.sequence> => param.sequence(name, { keepsMarks: true });

function withOneType(sets: readonly SequenceValue[]): { type: Type; members: Value[][] } {
  const telling = sets.filter((one) => one.items.length > 0 || elementType(one).kind !== 'dynamic');
  const type = telling.length === 0 ? DYNAMIC : commonType(telling.map(elementType));
  return { type, members: sets.map((one, position) => itemsOf(one).map((item) => converted(item, type, position))) };
}

function productOf(factors: readonly SequenceValue[]): Value {
  if (factors.reduce((size, { items }) => size * items.length, factors.length) > MAX_VALUE_ELEMENTS) {
    throw new CallError(`The result would have more than the limit of ${MAX_VALUE_ELEMENTS} elements.`);
  }
  const types = factors.map((one, position) =>
    one.type.kind === 'tuple' && one.items.length > 0 ? commonType(one.type.elements, position) : elementType(one),
  );
  let rows: Value[][] = factors.some(({ items }) => items.length === 0) ? [] : [[]];
  for (const [position, one] of factors.entries()) {
    const items = itemsOf(one).map((item) => converted(item, types[position] ?? DYNAMIC, position));
    rows = rows.flatMap((row) => items.map((item) => [...row, item]));
  }
  const make = factors.some(({ type }) => type.kind === 'set') ? setValue : listValue;
  return make(tupleOf(types), rows.map(tupleValue));
}

export const SET_FUNCTIONS = {
  setintersection: defineFunction({
    doc: 'The elements that all the sets have.',
    example: { call: 'setintersection(["a", "b"], ["b", "c"])', result: '["b"]' },
    parameters: [set('set'), param.many(set('sets'))],
    run([first, others]) {
      const { type, members } = withOneType([first, ...others]);
      const identities = members.map((items) => new Set(items.map(identityOf)));
      return setValue(
        type,
        members.flat().filter((item) => identities.every((known) => known.has(identityOf(item)))),
      );
    },
  }),
  setproduct: defineFunction({
    doc: 'Every way to take one element from each list or set.',
    example: { call: 'setproduct(["a", "b"], [1])', result: '[["a", 1], ["b", 1]]' },
    parameters: [factor('first'), factor('second'), param.many(factor('others'))],
    run: ([first, second, others]) => productOf([first, second, ...others]),
  }),
  setunion: defineFunction({
    doc: 'The elements that any of the sets has.',
    example: { call: 'setunion(["b"], ["a", "b"])', result: '["a", "b"]' },
    parameters: [set('set'), param.many(set('sets'))],
    run([first, others]) {
      const { type, members } = withOneType([first, ...others]);
      return setValue(type, members.flat());
    },
  }),
};
