import { CallError } from '../eval/scope.js';
import { typesEqual } from '../values/equality.js';
import { STRING } from '../values/type.js';
import { listValue, mapValue, objectValue, stringValue, tupleValue, type Value } from '../values/value.js';
import { defineFunction, param } from './define.js';
import { entriesOf, itemsOf, takenFrom } from './sensitivity.js';
import { converted } from './unified.js';

const MOVED = { allowsUnknown: 'parts', keepsMarks: true } as const;
const MAP = param.mapping('map', MOVED);

export const MAP_FUNCTIONS = {
  keys: defineFunction({
    doc: 'The keys of a map or object, sorted.',
    example: { call: 'keys({ b = 1, a = 2 })', result: '["a", "b"]' },
    parameters: [MAP],
    run([map]) {
      const keys = Array.from(map.entries.keys(), stringValue);
      return takenFrom(map, map.type.kind === 'object' ? tupleValue(keys) : listValue(STRING, keys));
    },
  }),
  lookup: defineFunction({
    doc: 'The value at a key, or a default where the map lacks the key.',
    example: { call: 'lookup({ small = 2 }, "large", 8)', result: '8' },
    parameters: [MAP, param.string('key'), param.value('default', { ...MOVED, allowsUnknown: 'whole' })],
    run([map, key, fallback]) {
      const otherwise = map.type.kind === 'object' ? fallback : converted(fallback, map.type.element, 2);
      return takenFrom(map, map.entries.get(key) ?? otherwise);
    },
  }),
  merge: defineFunction({
    doc: 'The entries of several maps or objects in one. A later key wins, and null arguments are passed over.',
    example: { call: 'merge({ a = 1, b = 1 }, { b = 2 })', result: '{ a = 1, b = 2 }' },
    parameters: [param.many(param.value('maps', { ...MOVED, allowsNull: true }))],
    run([maps]) {
      const entries = maps.flatMap((map, position) => {
        if (map.kind === 'mapping') return entriesOf(map);
        if (map.kind === 'null' && ['map', 'object', 'dynamic'].includes(map.type.kind)) return [];
        throw new CallError('Every argument must be a map or an object.', position);
      });
      const type = maps[0]?.type;
      const isOneMapType = type?.kind === 'map' && maps.every((map) => typesEqual(map.type, type));
      return isOneMapType ? mapValue(type.element, entries) : objectValue(entries);
    },
  }),
  values: defineFunction({
    doc: 'The values of a map or object, in the order of its keys.',
    example: { call: 'values({ b = 1, a = 2 })', result: '[2, 1]' },
    parameters: [MAP],
    run([map]) {
      const items = entriesOf(map).map(([, entry]) => entry);
      return map.type.kind === 'object' ? tupleValue(items) : listValue(map.type.element, items);
    },
  }),
  zipmap: defineFunction({
    doc: 'A map from a list of keys and a list of values of the same length.',
    example: { call: 'zipmap(["a", "b"], [1, 2])', result: '{ a = 1, b = 2 }' },
    parameters: [param.strings('keys'), param.ordered('values', MOVED)],
    run([keys, values]) {
      if (keys.length !== values.items.length) {
        throw new CallError(`There are ${keys.length} keys but ${values.items.length} values.`);
      }
      const entries = itemsOf(values).map((item, index): [string, Value] => [keys[index] ?? '', item]);
      return values.type.kind === 'tuple' ? objectValue(entries) : mapValue(values.type.element, entries);
    },
  }),
};
