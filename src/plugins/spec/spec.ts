import { DYNAMIC, listOf, mapOf, objectOf, setOf, type Type } from '../../hcl/values/type.js';
import { ProtocolError } from '../wire/protocol-error.js';

/** What a plugin says about a block, by the key under which each part is handed back to it. */
export type BlockSpec = ReadonlyMap<string, PartSpec>;

export type PartSpec = { /** As a template writes it. */ readonly name: string; readonly required: boolean } & (
  | { readonly kind: 'attribute'; readonly type: Type }
  | { readonly kind: 'block' | 'block-list' | 'block-set'; readonly body: BlockSpec }
  /** A block whose arguments may have any name. */
  | { readonly kind: 'block-of-attributes'; readonly element: Type }
  /** A form that the SDK's generator never writes, such as a block with labels. */
  | { readonly kind: 'unsupported' }
);

const DEEPEST_NESTING = 64;

export function typeOfBlock(spec: BlockSpec): Type {
  return objectOf([...spec].map(([key, part]) => [key, typeOfPart(part)]));
}

function typeOfPart(part: PartSpec): Type {
  switch (part.kind) {
    case 'attribute':
      return part.type;
    case 'block':
      return typeOfBlock(part.body);
    case 'block-list':
      return listOf(typeOfBlock(part.body));
    case 'block-set':
      return setOf(typeOfBlock(part.body));
    case 'block-of-attributes':
      return mapOf(part.element);
    case 'unsupported':
      return DYNAMIC;
  }
}

/** The depth of the next level of a spec, a type or a value. */
export function deeper(depth: number): number {
  if (depth >= DEEPEST_NESTING) throw new ProtocolError(`data that nests more than ${DEEPEST_NESTING} levels deep`);
  return depth + 1;
}
