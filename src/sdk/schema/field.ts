import type { Value } from '../../hcl/values/value.js';
import type { Type } from '../../hcl/values/type.js';
import type { TextTemplate } from './interpolation.js';

/** A component's options. One declaration gives their TypeScript type, their decoding and their reference page. */
export type Schema = Readonly<Record<string, Field<unknown>>>;

export type ConfigOf<S extends Schema> = { readonly [Name in keyof S]: S[Name] extends Field<infer T> ? T : never };

export interface Field<T> extends FieldOptions<unknown> {
  readonly shape: Shape;
  /** Never set: it only carries the decoded type. */
  readonly decoded?: T;
}

export type Shape =
  | { readonly kind: 'string'; readonly oneOf?: readonly string[]; readonly keepsEmpty?: true }
  | { readonly kind: 'integer' | 'number' | 'bool' | 'duration' | 'template' }
  | { readonly kind: 'list' | 'map'; readonly element: Shape }
  | { readonly kind: 'value'; readonly type: Type }
  | { readonly kind: 'block' | 'blocks'; readonly schema: Schema; readonly isObject?: true }
  | { readonly kind: 'refused'; readonly advice: string | undefined; readonly lacking: boolean };

export interface FieldOptions<Default> {
  /** A sentence or two of Markdown for the reference page. */
  readonly doc: string;
  readonly required?: boolean;
  /** Written as in a template. It also replaces an empty string, which Packer cannot tell from an unset one. */
  readonly default?: Default;
  /** The value is masked in all output. */
  readonly sensitive?: boolean;
  /** `{{ }}` in it is plain text. */
  readonly verbatim?: boolean;
  /** Older spellings that mean the same. */
  readonly aliases?: readonly string[];
}

/** Undefined when unset, unless it is required or has a default. */
type Scalar<T, Options> = Field<Options extends { required: true } | { default: unknown } ? T : T | undefined>;

function scalar<T, Default>(shape: Shape) {
  return <const Options extends FieldOptions<Default>>(options: Options): Scalar<T, Options> => ({ ...options, shape });
}

/** Empty when unset. */
function collection<T, Default = T>(kind: 'list' | 'map', element: Shape) {
  return (options: FieldOptions<Default>): Field<T> => ({ ...options, shape: { kind, element } });
}

type Mapping<T> = Readonly<Record<string, T>>;

const STRING: Shape = { kind: 'string' };
const TEMPLATE: Shape = { kind: 'template' };

export const field = {
  /** An empty string counts as unset. */
  string: scalar<string, string>(STRING),
  /** As `string`, for the few options where the empty string is a value. */
  text: scalar<string, string>({ kind: 'string', keepsEmpty: true }),
  integer: scalar<number, number>({ kind: 'integer' }),
  number: scalar<number, number>({ kind: 'number' }),
  /** Give it a default unless "unset" is a third state. */
  bool: scalar<boolean, boolean>({ kind: 'bool' }),
  /** Written as `"1m30s"`, decoded to milliseconds. */
  duration: scalar<number, string>({ kind: 'duration' }),
  /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
  template: scalar<TextTemplate, string>(TEMPLATE),

  choice<const Choice extends string, const Options extends FieldOptions<NoInfer<Choice>>>(
    oneOf: readonly Choice[],
    options: Options,
  ): Scalar<Choice, Options> {
    return { ...options, shape: { kind: 'string', oneOf } };
  },

  strings: collection<readonly string[]>('list', STRING),
  integers: collection<readonly number[]>('list', { kind: 'integer' }),
  templates: collection<readonly TextTemplate[], readonly string[]>('list', TEMPLATE),
  stringLists: collection<readonly (readonly string[])[]>('list', { kind: 'list', element: STRING }),
  templateLists: collection<readonly (readonly TextTemplate[])[], never>('list', { kind: 'list', element: TEMPLATE }),
  stringMap: collection<ReadonlyMap<string, string>, Mapping<string>>('map', STRING),
  /** Its keys are templates too. */
  templateMap: collection<ReadonlyMap<TextTemplate, TextTemplate>, Mapping<string>>('map', TEMPLATE),

  /** Any value of an HCL type, left as a value. */
  value(type: Type, options: FieldOptions<never>): Field<Value | undefined> {
    return { ...options, shape: { kind: 'value', type } };
  },

  /** A nested block that may appear once. */
  block<S extends Schema, const Options extends FieldOptions<never>>(
    schema: S,
    options: Options,
  ): Scalar<ConfigOf<S>, Options> {
    return { ...options, shape: { kind: 'block', schema } };
  },

  /** As `block`, for options that HCL2 writes as an object after an `=`. */
  object<S extends Schema>(schema: S, options: FieldOptions<never>): Field<ConfigOf<S> | undefined> {
    return { ...options, shape: { kind: 'block', schema, isObject: true } };
  },

  blocks<S extends Schema>(schema: S, options: FieldOptions<never>): Field<readonly ConfigOf<S>[]> {
    return { ...options, shape: { kind: 'blocks', schema } };
  },

  /** An option of the official plugin that this built-in lacks. A block that sets it needs that plugin. */
  unsupported(advice?: string): Field<undefined> {
    return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
  },

  /** A name that no Packer component takes but that people write, with what to write instead. */
  mistake(advice: string): Field<undefined> {
    return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
  },
};

/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
export function unsupportedOptions<const Name extends string>(...names: Name[]): Record<Name, Field<undefined>> {
  return Object.fromEntries(names.map((name) => [name, field.unsupported()])) as Record<Name, Field<undefined>>;
}
