import { encodeJson } from '../../hcl/values/json.js';
import {
  BOOL,
  DYNAMIC,
  listOf,
  mapOf,
  NUMBER,
  objectOf,
  setOf,
  STRING,
  tupleOf,
  type Type,
} from '../../hcl/values/type.js';
import type { Value } from '../../hcl/values/value.js';
import { asRecord } from '../wire/fields.js';
import { ProtocolError } from '../wire/protocol-error.js';
import { deeper } from './spec.js';

const SIMPLE_TYPES = new Map<unknown, Type>(
  Object.entries({ string: STRING, number: NUMBER, bool: BOOL, dynamic: DYNAMIC }),
);
const COLLECTIONS = new Map<unknown, (element: Type) => Type>(Object.entries({ list: listOf, set: setOf, map: mapOf }));

/** A known value with its type, as a layer of configuration carries it. */
export function encodeTyped(value: Value): Uint8Array {
  return Buffer.from(`{"value":${encodeJson(value)},"type":${JSON.stringify(typeJson(value.type))}}`);
}

function typeJson(type: Type): unknown {
  if (type.kind === 'tuple') return [type.kind, type.elements.map(typeJson)];
  if (type.kind === 'object')
    return [type.kind, Object.fromEntries(Array.from(type.attributes, ([name, part]) => [name, typeJson(part)]))];
  return 'element' in type ? [type.kind, typeJson(type.element)] : type.kind;
}

export function typeFromJson(json: unknown, depth = 0): Type {
  const [kind, inner] = Array.isArray(json) ? (json as unknown[]) : [];
  const part = (each: unknown): Type => typeFromJson(each, deeper(depth));
  if (kind === 'object') return objectOf(Object.entries(asRecord(inner)).map(([name, each]) => [name, part(each)]));
  if (kind === 'tuple' && Array.isArray(inner)) return tupleOf(inner.map(part));
  const type = SIMPLE_TYPES.get(json) ?? COLLECTIONS.get(kind)?.(part(inner));
  if (type === undefined) throw new ProtocolError('a type that we do not know');
  return type;
}
