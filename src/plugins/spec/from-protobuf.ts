import { BOOL, listOf, mapOf, NUMBER, STRING, type Type } from '../../hcl/values/type.js';
import { ProtobufMessage } from '../wire/protobuf.js';
import { ProtocolError } from '../wire/protocol-error.js';
import { deeper, type BlockSpec, type PartSpec } from './spec.js';

const SpecField = { object: 1, attribute: 2, block: 3, blockList: 4 } as const;
const TypeField = { primitive: 1, list: 2, map: 3 } as const;

const PRIMITIVES = new Map([
  ['cty.String', STRING],
  ['cty.Number', NUMBER],
  ['cty.Bool', BOOL],
]);

export function specFromProtobuf(bytes: Uint8Array): BlockSpec {
  return readBlock(new ProtobufMessage(bytes), 0);
}

function readBlock(spec: ProtobufMessage | undefined, depth: number): BlockSpec {
  const object = spec?.message(SpecField.object);
  if (object === undefined) throw new ProtocolError('a spec in which a block has no body');
  return new Map(object.messages(1).map((entry) => [entry.text(1), readPart(entry.text(1), entry.message(2), depth)]));
}

function readPart(key: string, spec: ProtobufMessage | undefined, depth: number): PartSpec {
  const attribute = spec?.message(SpecField.attribute);
  if (attribute !== undefined) {
    const type = readType(attribute.message(2), depth);
    return { kind: 'attribute', name: attribute.text(1), type, required: attribute.flag(3) };
  }
  const block = spec?.message(SpecField.block);
  if (block !== undefined) {
    return {
      kind: 'block',
      name: block.text(1),
      required: block.flag(2),
      body: readBlock(block.message(3), deeper(depth)),
    };
  }
  const list = spec?.message(SpecField.blockList);
  if (list === undefined) return { kind: 'unsupported', name: key, required: false };
  return { kind: 'block-list', name: list.text(1), required: false, body: readBlock(list.message(2), deeper(depth)) };
}

function readType(type: ProtobufMessage | undefined, depth: number): Type {
  const list = type?.message(TypeField.list);
  if (list !== undefined) return listOf(readType(list.message(1), deeper(depth)));
  const map = type?.message(TypeField.map);
  if (map !== undefined) return mapOf(readType(map.message(1), deeper(depth)));
  const primitive = PRIMITIVES.get(type?.message(TypeField.primitive)?.text(1) ?? '');
  if (primitive === undefined) throw new ProtocolError('a spec with a type that we do not know');
  return primitive;
}
