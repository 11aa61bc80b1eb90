import { textOf, type Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { NUMBER, STRING, type Type } from '../values/type.js';
import { partType, partTypes } from '../values/unify.js';
import { stringValue, unknownValue, type NumberValue, type StringValue, type Value } from '../values/value.js';
import type { Context, Role } from './context.js';
import { derivedFrom, quoteKey } from './marks.js';

/** The places in the text of an attribute access or an index, for error messages. */
export interface Access {
  /** The text that gives the value; absent for an element under a splat. */
  readonly source: Range | undefined;
  readonly subject: Range;
}

const ATTRIBUTE = 'Unsupported attribute';
const INDEX = 'Invalid index';
const POSITION: Role = { type: NUMBER, code: 'invalid-index', summary: INDEX, name: 'The index' };
const KEY: Role = { type: STRING, code: 'invalid-index', summary: INDEX, name: 'The key' };
const NULL_ADVICE = 'Check for null first, or use try().';
const SHORT_TEXT = /^.{1,60}$/;

/** `container.name` */
export function attributeOf(container: Value, name: string, access: Access, context: Context): Value {
  const fail = (problem: string): Value =>
    context.fail('invalid-attribute', ATTRIBUTE, `${nameOf(access)} ${problem}`, access.subject);
  const { type } = container;
  if (container.kind === 'null') return fail(`is null, so it has no attribute "${name}". ${NULL_ADVICE}`);
  if (type.kind === 'dynamic') return container;
  if (type.kind !== 'object' && type.kind !== 'map') {
    return fail(`is ${describeTypeWithArticle(type)}, which has no attributes.${splatAdvice(type, name)}`);
  }
  const key = stringValue(name);
  return entryOf(container, key) ?? fail(lacksKey(container, key));
}

/** `container[key]` */
export function elementOf(container: Value, key: Value, access: Access, context: Context): Value {
  const fail = (problem: string): Value =>
    context.fail('invalid-index', INDEX, `${nameOf(access)} ${problem}`, access.subject);
  const { type } = container;
  if (container.kind === 'null') return fail(`is null, so it has no elements. ${NULL_ADVICE}`);
  if (key.kind === 'null') return fail('cannot be indexed with null.');
  if (type.kind === 'dynamic' || key.type.kind === 'dynamic') return derivedFrom(unknownValue(), container, key);
  if (type.kind === 'set') return fail('is a set, whose elements have no index. Turn it into a list first.');
  const isSequence = type.kind === 'list' || type.kind === 'tuple';
  if (!isSequence && type.kind !== 'map' && type.kind !== 'object') {
    return fail(`is ${describeTypeWithArticle(type)}, which has no elements.`);
  }
  const index = context.cast(key, isSequence ? POSITION : KEY, access.subject);
  if (index.kind === 'string') return entryOf(container, index) ?? fail(lacksKey(container, index));
  if (index.kind === 'number') return itemOf(container, index) ?? fail(lacksPosition(container, index));
  return derivedFrom(unknownValue('element' in type ? type.element : undefined), container, key);
}

function entryOf(container: Value, key: StringValue): Value | undefined {
  const entry = container.kind === 'mapping' ? container.entries.get(key.value) : unknownPart(container, key.value);
  return entry && derivedFrom(entry, container, key);
}

function itemOf(container: Value, index: NumberValue): Value | undefined {
  if (!index.value.isInteger || index.value.sign < 0) return undefined;
  const position = index.value.toNumber();
  const item = container.kind === 'sequence' ? container.items[position] : unknownPart(container, position);
  return item && derivedFrom(item, container, index);
}

function unknownPart(container: Value, key: string | number): Value | undefined {
  const type = partType(container.type, key);
  return type && unknownValue(type);
}

function lacksKey(container: Value, key: StringValue): string {
  const { type } = container;
  const problem = `has no ${type.kind === 'map' ? 'key' : 'attribute'} ${quoteKey(key)}.`;
  if (container.sensitive || key.sensitive) return problem;
  if (container.kind === 'mapping') return problem + didYouMean(key.value, container.entries.keys());
  return problem + didYouMean(key.value, type.kind === 'object' ? type.attributes.keys() : []);
}

function lacksPosition(container: Value, index: NumberValue): string {
  const problem = `has no element ${index.sensitive ? 'at this index' : index.value.toString()}`;
  if (!index.value.isInteger || index.value.sign < 0) return `${problem}: an index is a whole number from 0 up.`;
  const { length } = container.kind === 'sequence' ? container.items : partTypes(container.type);
  if (container.sensitive) return `${problem}.`;
  return length === 0 ? `${problem}: it is empty.` : `${problem}: its last index is ${length - 1}.`;
}

function splatAdvice(type: Type, name: string): string {
  const [element] = partTypes(type);
  const hasIt = element?.kind === 'object' && element.attributes.has(name);
  return hasIt ? ` For the "${name}" of each element, write [*].${name}.` : '';
}

function nameOf({ source }: Access): string {
  if (source === undefined) return 'An element';
  return SHORT_TEXT.test(textOf(source)) ? textOf(source) : 'This value';
}
