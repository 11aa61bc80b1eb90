import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { CallExpression, Expression } from '../syntax/expression.js';
import { jsonStringSource } from '../syntax/json-expression.js';
import { parseExpression } from '../syntax/parse.js';
import { asKeyword } from '../syntax/static.js';
import { convert } from '../values/convert.js';
import { BOOL, DYNAMIC, NUMBER, objectOf, STRING, tupleOf, type Type } from '../values/type.js';
import type { Value } from '../values/value.js';
import { evaluate } from './evaluate.js';
import { applyDefaults, type Defaults } from './type-defaults.js';

export interface TypeConstraint {
  readonly type: Type;
  /** Fills in what `optional(TYPE, DEFAULT)` gives for absent and null attributes. Convert to `type` afterwards. */
  applyDefaults(value: Value): Value;
}

interface Constraint {
  readonly type: Type;
  readonly defaults?: Defaults | undefined;
}

const KEYWORDS = new Map<string, Type>([
  ['string', STRING],
  ['number', NUMBER],
  ['bool', BOOL],
  ['any', DYNAMIC],
]);

const EXAMPLES = new Map([
  ['list', 'list(string)'],
  ['set', 'set(string)'],
  ['map', 'map(string)'],
  ['tuple', 'tuple([string, number])'],
  ['object', 'object({ name = string })'],
]);

const ALL_TYPES = 'The types are string, number, bool, any, list(…), set(…), map(…), tuple([…]) and object({…}).';

/** Reads an expression such as `list(object({ size = optional(number, 8) }))`. Undefined once errors are reported. */
export function readTypeConstraint(expression: Expression, diagnostics: Diagnostics): TypeConstraint | undefined {
  const errorsBefore = diagnostics.errorCount;
  const native =
    expression.kind === 'json' && expression.node.kind === 'string'
      ? parseExpression(jsonStringSource(expression.node), diagnostics)
      : expression;
  const { type, defaults } = new TypeReader(diagnostics).read(native);
  if (native.kind === 'invalid' || diagnostics.errorCount > errorsBefore) return undefined;
  return { type, applyDefaults: (value) => applyDefaults(value, defaults) };
}

class TypeReader {
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  read(expression: Expression): Constraint {
    const { range } = expression;
    if (expression.kind === 'invalid') return { type: DYNAMIC };
    if (expression.kind === 'call') return this.#constructed(expression);
    if (expression.kind === 'variable') {
      const type = KEYWORDS.get(expression.name);
      return type ? { type } : this.#fail(explainName(expression.name), range);
    }
    const isQuoted = expression.kind === 'literal' && expression.value.kind === 'string';
    return this.#fail(`${isQuoted ? 'A type is written without quotes.' : 'This is not a type.'} ${ALL_TYPES}`, range);
  }

  #constructed({ name, nameRange, args, expandsLast, range }: CallExpression): Constraint {
    if (!EXAMPLES.has(name)) return this.#fail(explainName(name), nameRange);
    const [argument] = args;
    if (argument === undefined || args.length > 1 || expandsLast) return this.#fail(explainName(name), range);
    if (name === 'list' || name === 'set' || name === 'map') {
      const { type, defaults } = this.read(argument);
      return { type: { kind: name, element: type }, defaults: defaults && { kind: 'collection', element: defaults } };
    }
    if (name === 'tuple' && argument.kind === 'tuple') {
      const parts = argument.items.map((item) => this.read(item));
      const elements = parts.map(({ defaults }) => defaults);
      const type = tupleOf(parts.map((part) => part.type));
      return elements.some(Boolean) ? { type, defaults: { kind: 'tuple', elements } } : { type };
    }
    if (name === 'object' && argument.kind === 'object') return this.#object(argument);
    return this.#fail(explainName(name), argument.range);
  }

  #object({ items }: Extract<Expression, { kind: 'object' }>): Constraint {
    const attributes = new Map<string, Type>();
    const optional = new Set<string>();
    const fallbacks = new Map<string, Value>();
    const nested = new Map<string, Defaults>();
    for (const { key, value } of items) {
      const name = asKeyword(key)?.normalize('NFC');
      if (name === undefined || attributes.has(name)) {
        this.#fail(name ? `The attribute "${name}" is named twice.` : 'An attribute has a bare name here.', key.range);
        continue;
      }
      const isOptional = value.kind === 'call' && value.name === 'optional';
      const { type, defaults, fallback } = isOptional
        ? this.#optional(value)
        : { ...this.read(value), fallback: undefined };
      attributes.set(name, type);
      if (isOptional) optional.add(name);
      if (fallback) fallbacks.set(name, fallback);
      if (defaults) nested.set(name, defaults);
    }
    const type = objectOf(attributes, optional.size > 0 ? optional : undefined);
    return fallbacks.size + nested.size > 0 ? { type, defaults: { kind: 'object', fallbacks, nested } } : { type };
  }

  #optional({ args, expandsLast, range }: CallExpression): Constraint & { readonly fallback?: Value } {
    const [type, fallback] = args;
    if (type === undefined || args.length > 2 || expandsLast) {
      return this.#fail('"optional" takes a type and perhaps a default, as in optional(number, 8).', range);
    }
    const constraint = this.read(type);
    if (fallback === undefined) return constraint;
    const converted = convert(evaluate(fallback, undefined, this.#diagnostics), constraint.type);
    if ('value' in converted) return { ...constraint, fallback: converted.value };
    return this.#fail(`This default does not fit the type of its attribute: ${converted.problem}.`, fallback.range);
  }

  #fail(detail: string, subject: Range): Constraint {
    this.#diagnostics.error('invalid-type', 'Invalid type specification', detail, subject);
    return { type: DYNAMIC };
  }
}

/** Explains why a name is not a valid type in the form in which it was written. */
function explainName(name: string): string {
  const example = EXAMPLES.get(name);
  if (example !== undefined) return `"${name}" takes one argument that says what it holds, as in ${example}.`;
  if (KEYWORDS.has(name)) return `The type "${name}" is written without parentheses.`;
  if (name === 'optional') return '"optional" is only for an attribute, as in object({ name = optional(string) }).';
  return `"${name}" is not a type.${didYouMean(name, [...KEYWORDS.keys(), ...EXAMPLES.keys()]) || ` ${ALL_TYPES}`}`;
}
