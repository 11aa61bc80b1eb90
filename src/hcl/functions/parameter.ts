import { CallError } from '../eval/scope.js';
import { describeTypeWithArticle } from '../values/describe.js';
import type { HclNumber } from '../values/number.js';
import { DYNAMIC, listOf, NUMBER, STRING, type Type } from '../values/type.js';
import type { MappingValue, SequenceValue, Value } from '../values/value.js';

export interface ParameterOptions {
  readonly allowsNull?: boolean;
  /** How much of the argument may be unknown when `run` is called. With more than that, the result is unknown. */
  readonly allowsUnknown?: 'parts' | 'whole';
  /**
   * Set when `run` copies parts of the argument into the result with their own sensitivity. The result as a whole is
   * then not marked.
   */
  readonly keepsMarks?: boolean;
}

/** One parameter of a function, which `run` receives as a `T`. */
export interface Parameter<T = unknown> extends ParameterOptions {
  readonly name: string;
  /** Each argument is converted to this first. */
  readonly type: Type;
  /** The type's name in the manual, if that is more exact than `type`. */
  readonly typeName?: string;
  readonly count: 'one' | 'optional' | 'many';
  /** `values` are the arguments from this parameter's position on. */
  read(values: readonly Value[], position: number): T;
}

function parameter<T>(
  declaration: ParameterOptions & Pick<Parameter, 'name' | 'type' | 'typeName'>,
  expected: string,
  extract: (value: Value) => T | undefined,
): Parameter<T> {
  return {
    ...declaration,
    count: 'one',
    read([value], position) {
      const extracted = value && extract(value);
      if (extracted !== undefined) return extracted;
      const isOtherType = value !== undefined && declaration.type.kind === 'dynamic';
      const found = isOtherType ? `, not ${describeTypeWithArticle(value.type)}` : '';
      throw new CallError(`The ${declaration.name} argument must be ${expected}${found}.`, position);
    },
  };
}

function sequenceOf(kinds: readonly Type['kind'][]): (value: Value) => SequenceValue | undefined {
  return (value) => (value.kind === 'sequence' && kinds.includes(value.type.kind) ? value : undefined);
}

export const param = {
  string: (name: string): Parameter<string> =>
    parameter({ name, type: STRING }, 'a string', (value) => (value.kind === 'string' ? value.value : undefined)),

  number: (name: string): Parameter<HclNumber> =>
    parameter({ name, type: NUMBER }, 'a number', (value) => (value.kind === 'number' ? value.value : undefined)),

  /** A whole number of up to 64 bits, as the nearest double. */
  integer: (name: string): Parameter<number> =>
    parameter({ name, type: NUMBER }, 'a whole number of at most 64 bits', (value) => {
      if (value.kind !== 'number' || !value.value.isInteger) return undefined;
      const integer = value.value.toBigInt();
      return BigInt.asIntN(64, integer) === integer ? Number(integer) : undefined;
    }),

  strings: (name: string): Parameter<string[]> =>
    parameter({ name, type: listOf(STRING) }, 'a list of strings with no null in it', (value) => {
      if (value.kind !== 'sequence') return undefined;
      const texts = value.items.flatMap((item) => (item.kind === 'string' ? [item.value] : []));
      return texts.length === value.items.length ? texts : undefined;
    }),

  value: (name: string, options?: ParameterOptions): Parameter<Value> =>
    parameter({ name, type: DYNAMIC, ...options }, 'a value', (value) => value),

  /** Converted to `type`, which is a list or set type. */
  collection: (name: string, type: Type, options?: ParameterOptions): Parameter<SequenceValue> =>
    parameter({ name, type, ...options }, 'a list or set', sequenceOf(['list', 'set'])),

  /** A list or tuple, left as it is. */
  ordered: (name: string, options?: ParameterOptions): Parameter<SequenceValue> =>
    parameter({ name, type: DYNAMIC, typeName: 'list', ...options }, 'a list or tuple', sequenceOf(['list', 'tuple'])),

  /** A list, set or tuple, left as it is. */
  sequence: (name: string, options?: ParameterOptions): Parameter<SequenceValue> =>
    parameter(
      { name, type: DYNAMIC, typeName: 'list or set', ...options },
      'a list, set or tuple',
      sequenceOf(['list', 'set', 'tuple']),
    ),

  /** A map or object, left as it is. */
  mapping: (name: string, options?: ParameterOptions): Parameter<MappingValue> =>
    parameter({ name, type: DYNAMIC, typeName: 'map', ...options }, 'a map or object', (value) =>
      value.kind === 'mapping' ? value : undefined,
    ),

  optional: <T>(single: Parameter<T>): Parameter<T | undefined> => ({
    ...single,
    count: 'optional',
    read: (values, position) => (values.length === 0 ? undefined : single.read(values, position)),
  }),

  /** Any number of further arguments. */
  many: <T>(single: Parameter<T>): Parameter<T[]> => ({
    ...single,
    count: 'many',
    read: (values, position) => values.map((value, offset) => single.read([value], position + offset)),
  }),
};
