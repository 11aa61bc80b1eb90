import { Failure } from '../../diagnostics/failure.js';
import { convert } from '../../hcl/values/convert.js';
import { fromPlain } from '../../hcl/values/plain.js';
import { BOOL, NUMBER, STRING, type Type } from '../../hcl/values/type.js';
import { isWhollyKnown, numberValue, objectValue, stringValue, type Value } from '../../hcl/values/value.js';
import { parseDuration } from '../../go/time/duration.js';
import { placeOfPart, type Notation, type Place, type ValueSetting } from './settings.js';
import type { DecodeContext } from './decode-context.js';
import type { Field, Shape } from './field.js';

/** Marks an option that cannot be read, because its value is unknown or an error about it has been reported. */
export const UNKNOWN = Symbol('unknown');

/** Returns undefined when the value means the same as leaving the option out. */
export function decodeValue(
  name: string,
  field: Field<unknown>,
  { value, place, notation }: ValueSetting,
  context: DecodeContext,
): unknown {
  const decoded = new ValueDecoder(name, field, notation, context).decode(field.shape, value, place);
  if (decoded === '' && !(field.shape.kind === 'string' && field.shape.keepsEmpty)) return undefined;
  if (Array.isArray(decoded) && decoded.length === 0) return undefined;
  return decoded instanceof Map && decoded.size === 0 ? undefined : decoded;
}

export function defaultValue(field: Field<unknown>, context: DecodeContext): unknown {
  if (field.default !== undefined) {
    const decoder = new ValueDecoder('', { ...field, sensitive: false }, 'hcl', context);
    return decoder.decode(field.shape, fromPlain(field.default), undefined);
  }
  if (field.shape.kind === 'list' || field.shape.kind === 'blocks') return [];
  return field.shape.kind === 'map' ? new Map() : undefined;
}

const LOOSE_BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;

/**
 * Decodes one option. Its methods return `''` for an empty value of any shape. `place` is undefined when the value is
 * the field's default, which is written in no template.
 */
class ValueDecoder {
  readonly #name: string;
  readonly #field: Field<unknown>;
  readonly #loose: boolean;
  readonly #context: DecodeContext;

  constructor(name: string, field: Field<unknown>, notation: Notation, context: DecodeContext) {
    this.#name = name;
    this.#field = field;
    this.#loose = notation === 'loose';
    this.#context = context;
  }

  decode(shape: Shape, value: Value, place: Place | undefined): unknown {
    try {
      return this.#decodeShape(shape, value, place);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#context.diagnostics.error('invalid-option', `Invalid option "${this.#name}"`, error.message, place?.range);
      return UNKNOWN;
    }
  }

  #decodeShape(shape: Shape, value: Value, place: Place | undefined): unknown {
    if (value.kind === 'unknown') return UNKNOWN;
    // An option that is null counts as unset and never gets here.
    if (value.kind === 'null' && !this.#loose && (shape.kind === 'list' || shape.kind === 'map'))
      throw new Failure('An element cannot be null.');
    switch (shape.kind) {
      case 'list':
        return this.#list(shape.element, value, place);
      case 'map':
        return this.#map(shape.element, value, place);
      case 'value':
        return isWhollyKnown(value) ? converted(value, shape.type) : UNKNOWN;
      case 'template': {
        const source = textOf(value);
        return source === '' ? '' : this.#context.interpolator.compile(source, this.#context.functions);
      }
      default: {
        const rendered = value.kind === 'string' ? this.#render(value.value) : value;
        return rendered === undefined ? UNKNOWN : this.#scalar(shape, rendered);
      }
    }
  }

  #render(text: string): Value | undefined {
    const { interpolator, functions } = this.#context;
    const rendered = this.#field.verbatim ? text : interpolator.render(text, functions);
    // stringValue() would normalise the Unicode text, and a legacy template's text must stay as it is.
    return rendered === undefined ? undefined : { kind: 'string', type: STRING, value: rendered };
  }

  #scalar(shape: Shape, value: Value): unknown {
    if (value.kind === 'null') {
      if (this.#loose) return '';
      throw new Failure('An element cannot be null.');
    }
    if (value.kind === 'string' && value.value === '' && (this.#loose || !['bool', 'integer'].includes(shape.kind))) {
      return '';
    }
    if (shape.kind === 'bool') return this.#bool(value);
    if (shape.kind === 'integer' || shape.kind === 'number')
      return numberOf(this.#loose ? looseNumber(value, shape.kind) : value, shape.kind);
    // Go counts a bare number as nanoseconds.
    if (this.#loose && shape.kind === 'duration' && value.kind === 'number') return value.value.toNumber() / 1e6;
    const text = textOf(value);
    if (shape.kind === 'duration') return this.#duration(text);
    if (this.#field.sensitive) this.#context.addSecret(text);
    if (shape.kind === 'string' && shape.oneOf?.includes(text) === false) {
      throw new Failure(`"${text}" is not one of ${shape.oneOf.map((choice) => `"${choice}"`).join(', ')}.`);
    }
    return text;
  }

  #bool(value: Value): boolean {
    const loosely = this.#loose ? LOOSE_BOOLEANS.exec(textOf(value)) : null;
    if (loosely !== null) return loosely[1] !== undefined;
    const bool = converted(value, BOOL);
    return bool.kind === 'bool' && bool.value;
  }

  #duration(text: string): number {
    const milliseconds = parseDuration(text);
    if (milliseconds !== undefined) return milliseconds;
    throw new Failure(`"${text}" is not a duration. Give "${this.#name}" a unit, as in "30s", "5m" or "1h30m".`);
  }

  #list(element: Shape, value: Value, place: Place | undefined): unknown {
    if (value.kind === 'sequence') {
      const items = value.items.map((item, index) => this.#element(element, item, place && placeOfPart(place, index)));
      return items.includes(UNKNOWN) ? UNKNOWN : items;
    }
    if (this.#loose && value.kind === 'mapping' && value.entries.size === 0) return [];
    if (!this.#loose || value.kind === 'mapping')
      throw new Failure(`A list is required, such as ${this.#example('[ … ]')}.`);
    // A `{{ }}` template is split as written, because it is rendered later. Other text is rendered before it is split,
    // and its pieces are not rendered again.
    const joined = value.kind === 'string' && element.kind !== 'template' ? this.#render(value.value) : value;
    if (joined === undefined) return UNKNOWN;
    const pieces = textOf(joined) === '' ? [] : textOf(joined).split(',');
    const once = new ValueDecoder(this.#name, { ...this.#field, verbatim: true }, 'loose', this.#context);
    const items = pieces.map((piece) => once.#element(element, stringValue(piece), place));
    return items.includes(UNKNOWN) ? UNKNOWN : items;
  }

  #map(element: Shape, value: Value, place: Place | undefined): unknown {
    if (this.#loose && value.kind === 'sequence' && value.items.every((item) => item.kind === 'mapping'))
      return this.#map(element, objectValue(value.items.flatMap((item) => [...item.entries])), place);
    if (this.#loose && value.kind === 'string' && value.value === '') return '';
    if (value.kind !== 'mapping')
      throw new Failure(
        `A map is required, such as ${this.#example(this.#loose ? '{ "key": "value" }' : '{ key = "value" }')}.`,
      );
    const entries = [...value.entries].map(([key, entry]): readonly [unknown, unknown] => {
      const decoded = this.#element(element, entry, place && placeOfPart(place, key));
      if (element.kind === 'template')
        return [this.#context.interpolator.compile(key, this.#context.functions), decoded] as const;
      const renderedKey = this.#render(key);
      if (renderedKey === undefined) return [key, UNKNOWN] as const;
      return [textOf(renderedKey), decoded] as const;
    });
    return entries.some(([, entry]) => entry === UNKNOWN) ? UNKNOWN : new Map(entries);
  }

  #example(value: string): string {
    return this.#loose ? `"${this.#name}": ${value}` : `${this.#name} = ${value}`;
  }

  /** An element of a list or map cannot be left out, so an empty one becomes 0 or an empty template. */
  #element(shape: Shape, value: Value, place: Place | undefined): unknown {
    const decoded = this.decode(shape, value, place);
    if (decoded !== '' || shape.kind === 'string') return decoded;
    return shape.kind === 'template' ? this.#context.interpolator.compile('') : 0;
  }
}

function converted(value: Value, type: Type): Value {
  const result = convert(value, type);
  if ('value' in result) return result.value;
  throw new Failure(`The value does not fit: ${result.problem}.`);
}

function textOf(value: Value): string {
  const text = value.kind === 'string' ? value : converted(value, STRING);
  return text.kind === 'string' ? text.value : '';
}

/** A legacy template's integers are read as Go's literals are, so `010` is 8. */
function looseNumber(value: Value, kind: 'integer' | 'number'): Value {
  if (value.kind === 'bool') return numberValue(Number(value.value));
  if (value.kind !== 'string' || kind !== 'integer') return value;
  const literal = value.value.replace(/^0(?=[0-7]+$)/, '0o');
  return /^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(literal) ? numberValue(BigInt(literal)) : value;
}

function numberOf(value: Value, kind: 'integer' | 'number'): number {
  const exact = converted(value, NUMBER);
  const number = exact.kind === 'number' ? exact.value.toNumber() : 0;
  if (kind === 'integer' && !Number.isSafeInteger(number)) throw new Failure('A whole number is required.');
  return number;
}
