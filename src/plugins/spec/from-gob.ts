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
import { decodeGob, gobField, GobInterface, malformedGob, type Gob } from '../wire/gob.js';
import { deeper, type BlockSpec, type PartSpec } from './spec.js';

/** Gob names each primitive type by the character code of its first letter. */
const PRIMITIVES = new Map<Gob | undefined, Type>([
  [83, STRING],
  [78, NUMBER],
  [66, BOOL],
]);

export function specFromGob(bytes: Uint8Array): BlockSpec {
  return readBlock(decodeGob(bytes), 0);
}

/** A type is a gob stream of its own, and so is each type inside it. */
export function typeFromGob(encoded: Gob | undefined, depth: number): Type {
  const form = encoded instanceof Uint8Array ? gobField(decodeGob(encoded), 'Impl') : undefined;
  const inner = (type: Gob | undefined): Type => typeFromGob(type, deeper(depth));
  switch (typeNameOf(form)) {
    case 'typeList':
      return listOf(inner(gobField(form, 'ElementTypeT')));
    case 'typeSet':
      return setOf(inner(gobField(form, 'ElementTypeT')));
    case 'typeMap':
      return mapOf(inner(gobField(form, 'ElementTypeT')));
    case 'typeObject': {
      const attributes = gobField(form, 'AttrTypes');
      return objectOf([...(attributes instanceof Map ? attributes : [])].map(([name, type]) => [name, inner(type)]));
    }
    case 'typeTuple': {
      const elements = gobField(form, 'ElemTypes');
      return tupleOf(Array.isArray(elements) ? elements.map(inner) : []);
    }
    case 'pseudoTypeDynamic':
      return DYNAMIC;
    default: {
      const primitive = PRIMITIVES.get(gobField(form, 'Kind'));
      if (primitive === undefined) throw malformedGob('it holds a type that we do not know');
      return primitive;
    }
  }
}

function readBlock(spec: Gob | undefined, depth: number): BlockSpec {
  const parts = spec instanceof GobInterface ? spec.value : spec;
  if (!(parts instanceof Map)) throw malformedGob('a block has no body');
  return new Map([...parts].map(([key, part]) => [key, readPart(key, part, depth)]));
}

function readPart(key: string, spec: Gob, depth: number): PartSpec {
  const written = gobField(spec, 'Name') ?? gobField(spec, 'TypeName');
  const common = {
    name: typeof written === 'string' ? written : key,
    required: gobField(spec, 'Required') === true || gobField(spec, 'MinItems') !== undefined,
  };
  const nested = gobField(spec, 'Nested');
  const withBody = (kind: 'block' | 'block-list' | 'block-set'): PartSpec =>
    typeNameOf(nested) === 'ObjectSpec'
      ? { ...common, kind, body: readBlock(nested, deeper(depth)) }
      : { ...common, kind: 'unsupported' };
  switch (typeNameOf(spec)) {
    case 'AttrSpec':
      return { ...common, kind: 'attribute', type: typeFromGob(gobField(spec, 'Type'), depth) };
    case 'BlockSpec':
      return withBody('block');
    case 'BlockListSpec':
      return withBody('block-list');
    case 'BlockSetSpec':
      return withBody('block-set');
    case 'BlockAttrsSpec':
      return { ...common, kind: 'block-of-attributes', element: typeFromGob(gobField(spec, 'ElementType'), depth) };
    default:
      return { ...common, kind: 'unsupported' };
  }
}

function typeNameOf(value: Gob | undefined): string {
  return value instanceof GobInterface ? value.typeName : '';
}
