import { decode } from '@msgpack/msgpack';
import { HclNumber } from '../../hcl/values/number.js';
import { setValue } from '../../hcl/values/set.js';
import { DYNAMIC, type Type } from '../../hcl/values/type.js';
import { partType } from '../../hcl/values/unify.js';
import {
  boolValue,
  listValue,
  mapValue,
  nullValue,
  numberValue,
  objectValue,
  stringValue,
  tupleValue,
  type Value,
} from '../../hcl/values/value.js';
import { asRecord } from '../wire/fields.js';
import { decodeGob, gobField, GobInterface, malformedGob, type Gob } from '../wire/gob.js';
import { DECODING_LIMITS } from '../wire/msgpack.js';
import { ProtocolError } from '../wire/protocol-error.js';
import { typeFromJson } from './cty-json.js';
import { typeFromGob } from './from-gob.js';
import { deeper } from './spec.js';

/** What a data source returns in protobuf mode. */
export function resultFromMsgpack(bytes: Uint8Array): Value {
  return typedValue(decode(bytes, { ...DECODING_LIMITS, useBigInt64: true }), DYNAMIC, 0);
}

export function resultFromGob(bytes: Uint8Array): Value {
  const inner = decodeGob(bytes);
  if (!(inner instanceof Uint8Array)) throw malformedGob('a result is not a value');
  const value = decodeGob(inner);
  return typedValue(plainFromGob(gobField(value, 'V') ?? null, 0), typeFromGob(gobField(value, 'Ty'), 0), 0);
}

function typedValue(data: unknown, type: Type, depth: number): Value {
  if (data === null || data === undefined) return nullValue(type);
  const part = (key: string | number, each: unknown): Value =>
    typedValue(each, partType(type, key) ?? DYNAMIC, deeper(depth));
  if (Array.isArray(data)) {
    const [described, content] = data as unknown[];
    if (type.kind === 'dynamic' && described instanceof Uint8Array) {
      return typedValue(content, typeFromJson(JSON.parse(Buffer.from(described).toString())), deeper(depth));
    }
    const items = data.map((each, index) => part(index, each));
    return 'element' in type ? (type.kind === 'set' ? setValue : listValue)(type.element, items) : tupleValue(items);
  }
  if (type.kind === 'map' || type.kind === 'object') {
    const entries = (data instanceof Map ? [...(data as Map<string, unknown>)] : Object.entries(asRecord(data))).map(
      ([key, each]) => [key, part(key, each)] as const,
    );
    return type.kind === 'map' ? mapValue(type.element, entries) : objectValue(entries);
  }
  if (typeof data === 'boolean') return boolValue(data);
  if (typeof data === 'string' && type.kind === 'string') return stringValue(data);
  const number =
    typeof data === 'string' || typeof data === 'number' || typeof data === 'bigint'
      ? HclNumber.parse(String(data))
      : data;
  if (number instanceof HclNumber) return numberValue(number);
  throw new ProtocolError('a value that does not fit its type');
}

function plainFromGob(gob: Gob, depth: number): unknown {
  const part = (each: Gob): unknown => plainFromGob(each, deeper(depth));
  if (Array.isArray(gob)) return gob.map(part);
  if (gob instanceof Map) return new Map(Array.from(gob, ([key, each]) => [key, part(each)]));
  if (!(gob instanceof GobInterface)) return gob;
  if (!(gob.value instanceof Uint8Array)) return part(gob.value);
  return gob.typeName.endsWith('Float')
    ? bigFloat(Buffer.from(gob.value))
    : part(gobField(decodeGob(gob.value), 'Values') ?? []);
}

/** Go's `big.Float`: version, flags, precision, exponent and the mantissa, which stands behind the point. */
function bigFloat(bytes: Buffer): HclNumber | undefined {
  const flags = bytes[1] ?? 0;
  const sign = flags & 1 ? '-' : '';
  const form = (flags >> 1) & 3;
  if (form !== 1) return HclNumber.parse(sign + (form === 0 ? '0' : 'Inf'));
  const mantissa = bytes.subarray(10);
  return HclNumber.parse(
    `${sign}${BigInt(`0x${mantissa.toString('hex')}`)}p${bytes.readInt32BE(6) - 8 * mantissa.length}`,
  );
}
