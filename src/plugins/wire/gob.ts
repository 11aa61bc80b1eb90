// Go's gob format, as far as plugins use it: specs, types, values and exit statuses.
import { ProtocolError } from './protocol-error.js';

/** Structs and maps are both `Map`s; a struct lacks the fields that are zero. Types that encode themselves are bytes. */
export type Gob = null | boolean | number | string | Uint8Array | Gob[] | Map<string, Gob> | GobInterface;

/** The content of a Go interface. */
export class GobInterface {
  /** The type's name without its package, whose path varies from build to build. */
  readonly typeName: string;
  readonly value: Gob;

  constructor(typeName: string, value: Gob) {
    this.typeName = typeName.slice(typeName.lastIndexOf('.') + 1);
    this.value = value;
  }
}

type GobType =
  | { readonly kind: 'bool' | 'int' | 'uint' | 'float' | 'bytes' | 'string' | 'interface' }
  | { readonly kind: 'list'; readonly element: number }
  | { readonly kind: 'map'; readonly key: number; readonly element: number }
  | { readonly kind: 'struct'; readonly fields: readonly (readonly [name: string, type: number])[] };

const DEEPEST_NESTING = 256;
const FIRST_USER_TYPE = 64;

const INT = 2;
const STRING = 6;
const DEFINITION = 16;
const ARRAY = 17;
const COMMON = 18;
const SLICE = 19;
const STRUCT = 20;
const FIELD = 21;
const FIELDS = 22;
const MAP = 23;
const OPAQUE = 24;

function struct(fields: Readonly<Record<string, number>>): GobType {
  return { kind: 'struct', fields: Object.entries(fields) };
}

/** Type definitions are themselves values, of the types from 16 up. */
const PREDEFINED = new Map<number, GobType>([
  [1, { kind: 'bool' }],
  [INT, { kind: 'int' }],
  [3, { kind: 'uint' }],
  [4, { kind: 'float' }],
  [5, { kind: 'bytes' }],
  [STRING, { kind: 'string' }],
  [8, { kind: 'interface' }],
  [
    DEFINITION,
    struct({ array: ARRAY, slice: SLICE, struct: STRUCT, map: MAP, gob: OPAQUE, binary: OPAQUE, text: OPAQUE }),
  ],
  [ARRAY, struct({ common: COMMON, element: INT, length: INT })],
  [COMMON, struct({ name: STRING, id: INT })],
  [SLICE, struct({ common: COMMON, element: INT })],
  [STRUCT, struct({ common: COMMON, fields: FIELDS })],
  [FIELD, struct({ name: STRING, id: INT })],
  [FIELDS, { kind: 'list', element: FIELD }],
  [MAP, struct({ common: COMMON, key: INT, element: INT })],
  [OPAQUE, struct({ common: COMMON })],
]);

/** The first value of a stream. Throws `ProtocolError` for anything malformed. */
export function decodeGob(bytes: Uint8Array): Gob {
  return new GobReader(bytes).readStream();
}

/** A field of a struct, or of the struct inside an interface. */
export function gobField(owner: Gob | undefined, name: string): Gob | undefined {
  const inner = owner instanceof GobInterface ? owner.value : owner;
  return inner instanceof Map ? inner.get(name) : undefined;
}

export function malformedGob(what: string): ProtocolError {
  return new ProtocolError(`malformed gob data: ${what}`);
}

class GobReader {
  readonly #bytes: Buffer;
  readonly #types = new Map(PREDEFINED);
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  readStream(): Gob {
    this.#unsigned();
    return this.#standalone(this.#definitionsThenId(), 0);
  }

  /** A type definition ends its message, even in the middle of a value. The next message's length is skipped. */
  #definitionsThenId(): number {
    for (;;) {
      const id = this.#signed();
      if (id >= 0) return id;
      if (-id < FIRST_USER_TYPE || this.#types.has(-id)) throw malformedGob(`type ${-id} is defined twice`);
      this.#types.set(-id, definedType(this.#value(DEFINITION, 0)));
      this.#unsigned();
    }
  }

  #standalone(id: number, depth: number): Gob {
    const isStruct = this.#types.get(id)?.kind === 'struct';
    if (!isStruct && this.#unsigned() !== 0n) throw malformedGob('a lone value lacks its leading zero');
    return this.#value(id, depth);
  }

  #value(id: number, depth: number): Gob {
    if (depth > DEEPEST_NESTING) throw malformedGob('values nest too deeply');
    const type = this.#types.get(id);
    switch (type?.kind) {
      case undefined:
        throw malformedGob(`type ${id} is not defined`);
      case 'bool':
        return this.#unsigned() !== 0n;
      case 'int':
        return this.#signed();
      case 'uint':
        return Number(this.#unsigned());
      case 'float': {
        const bytes = Buffer.alloc(8);
        bytes.writeBigUInt64LE(this.#unsigned());
        return bytes.readDoubleBE();
      }
      case 'bytes':
        return this.#take(this.#count());
      case 'string':
        return this.#text();
      case 'interface':
        return this.#interface(depth + 1);
      case 'list':
        return this.#repeat(() => this.#value(type.element, depth + 1));
      case 'map':
        if (type.key !== STRING) throw malformedGob('a map has keys that are not strings');
        return new Map(this.#repeat(() => [this.#text(), this.#value(type.element, depth + 1)] as const));
      case 'struct':
        return this.#struct(type.fields, depth + 1);
    }
  }

  #interface(depth: number): Gob {
    const name = this.#text();
    if (name === '') return null;
    const id = this.#definitionsThenId();
    this.#unsigned();
    return new GobInterface(name, this.#standalone(id, depth));
  }

  #struct(fields: readonly (readonly [string, number])[], depth: number): Gob {
    const values = new Map<string, Gob>();
    let index = -1;
    for (let step = this.#unsigned(); step !== 0n; step = this.#unsigned()) {
      index += Number(step);
      const field = fields[index];
      if (field === undefined) throw malformedGob('a struct has more fields than its type');
      values.set(field[0], this.#value(field[1], depth));
    }
    return values;
  }

  #repeat<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.#count(); left > 0; left--) items.push(read());
    return items;
  }

  #text(): string {
    return this.#take(this.#count()).toString('utf8');
  }

  /** Every item takes a byte at least, so what is left bounds any count. */
  #count(): number {
    const count = this.#unsigned();
    if (count > this.#bytes.length - this.#position) throw malformedGob('it ends early');
    return Number(count);
  }

  #signed(): number {
    const bits = this.#unsigned();
    return Number(bits & 1n ? ~(bits >> 1n) : bits >> 1n);
  }

  #unsigned(): bigint {
    const first = this.#take(1).readUInt8();
    if (first < 0x80) return BigInt(first);
    if (256 - first > 8) throw malformedGob('a number is longer than 64 bits');
    return BigInt(`0x${this.#take(256 - first).toString('hex')}`);
  }

  #take(length: number): Buffer {
    if (this.#position + length > this.#bytes.length) throw malformedGob('it ends early');
    return this.#bytes.subarray(this.#position, (this.#position += length));
  }
}

function definedType(definition: Gob): GobType {
  const [[form, detail] = []] = definition instanceof Map ? definition : [];
  const idIn = (owner: Gob | undefined, name: string): number => {
    const id = gobField(owner, name);
    return typeof id === 'number' ? id : 0;
  };
  switch (form) {
    case undefined:
      throw malformedGob('a type definition is empty');
    case 'array':
    case 'slice':
      return { kind: 'list', element: idIn(detail, 'element') };
    case 'map':
      return { kind: 'map', key: idIn(detail, 'key'), element: idIn(detail, 'element') };
    case 'struct': {
      const fields = gobField(detail, 'fields');
      const named = (Array.isArray(fields) ? fields : []).map((field) => {
        const name = gobField(field, 'name');
        return [typeof name === 'string' ? name : '', idIn(field, 'id')] as const;
      });
      return { kind: 'struct', fields: named };
    }
    default:
      return { kind: 'bytes' };
  }
}
