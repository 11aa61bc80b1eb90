import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { useMemory } from '../../diagnostics/memory.js';
import type { Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import { withinLimits } from '../../hcl/eval/limits.js';
import { scopeChain, type Scope } from '../../hcl/eval/scope.js';
import { derivedFrom } from '../../hcl/eval/marks.js';
import type { Attribute, Block, Label } from '../../hcl/syntax/ast.js';
import { bodyContent } from '../../hcl/syntax/content.js';
import type { Expression } from '../../hcl/syntax/expression.js';
import { asKeyword, listItems } from '../../hcl/syntax/static.js';
import { describeTypeWithArticle } from '../../hcl/values/describe.js';
import { STRING } from '../../hcl/values/type.js';
import { numberValue, objectValue, stringValue, unknownValue, type Value } from '../../hcl/values/value.js';
import { attributeValue } from './attribute-value.js';

/** A block with the scope that it is evaluated in. Inside a `dynamic` block, that scope includes the iterator. */
export interface ScopedBlock {
  readonly block: Block;
  readonly scope: Scope;
}

/** For each block type, the names of its labels. Undefined takes any type, with no labels. */
type BlockTypes = Readonly<Record<string, readonly string[]>> | undefined;

const SCHEMA = { required: ['for_each'], attributes: ['iterator', 'labels'], blocks: { content: [] } };

/**
 * The most copies that nested `dynamic` blocks may make of one block. It also limits a build's sources times its
 * steps.
 */
const MAX_COPIES = 100_000;
const BYTES_PER_COPY = 1500;

interface IteratorScope extends Scope {
  readonly iterator: string;
  readonly copies: number;
}

function iteratorScopes(scope: Scope): IteratorScope[] {
  return scopeChain(scope).filter((link): link is IteratorScope => 'iterator' in link);
}

/** Adds variables such as `source` to a scope. An iterator of the same name wins, as it must in `dynamic "source"`. */
export function withVariables(parent: Scope, variables: Readonly<Record<string, Value>>): Scope {
  const visible = new Map(Object.entries(variables));
  for (const { iterator } of iteratorScopes(parent)) visible.delete(iterator);
  return { variables: visible, functions: new Map(), parent };
}

/**
 * Multiplies `count` by the copies that the enclosing `dynamic` blocks make. Above the limit, it reports an error and
 * returns undefined.
 */
export function copiesWithin(scope: Scope, count: number, range: Range, diagnostics: Diagnostics): number | undefined {
  const copies = count * (iteratorScopes(scope)[0]?.copies ?? 1);
  if (copies <= MAX_COPIES) {
    return withinLimits(range, scope, diagnostics, (budget) => {
      budget.step(range, count);
      useMemory(count * BYTES_PER_COPY);
      return copies;
    });
  }
  const detail = `This would make more than ${MAX_COPIES.toLocaleString('en-US')} blocks, which is the limit.`;
  diagnostics.error('limit-exceeded', 'Too many blocks', detail, range);
  return undefined;
}

/**
 * Replaces each `dynamic` block by the blocks that it makes. An unknown `for_each` makes one block, so that its
 * content is still checked.
 */
export function expandBlocks(
  blocks: readonly Block[],
  types: BlockTypes,
  scope: Scope,
  diagnostics: Diagnostics,
): ScopedBlock[] {
  return blocks.flatMap((block) =>
    block.type === 'dynamic' ? expand(block, types, scope, diagnostics) : { block, scope },
  );
}

function expand(dynamic: Block, types: BlockTypes, outer: Scope, diagnostics: Diagnostics): ScopedBlock[] {
  const [label, extra] = dynamic.labels;
  if (label === undefined || extra !== undefined) {
    const detail = 'A "dynamic" block takes one label, the type of the blocks that it makes.';
    diagnostics.error('invalid-block', 'Invalid dynamic block', detail, dynamic.headerRange);
    return [];
  }
  if (types !== undefined && !Object.hasOwn(types, label.text)) {
    const detail = `No "${label.text}" blocks can be made here.${didYouMean(label.text, Object.keys(types))}`;
    diagnostics.error('invalid-block', 'Invalid dynamic block', detail, label.range);
    return [];
  }
  const errorsBefore = diagnostics.errorCount;
  const { attributes, blocks } = bodyContent(dynamic.body, SCHEMA, diagnostics);
  const [content, second] = blocks;
  if (content === undefined || second !== undefined) {
    const subject = (second ?? dynamic).headerRange;
    diagnostics.error(
      'invalid-block',
      'Invalid dynamic block',
      'A "dynamic" block needs exactly one "content" block.',
      subject,
    );
  }
  const iterator = iteratorName(attributes.get('iterator'), diagnostics) ?? label.text;
  const labels = labelExpressions(dynamic, attributes.get('labels'), types?.[label.text] ?? [], diagnostics);
  const forEach = attributes.get('for_each');
  if (content === undefined || forEach === undefined || diagnostics.errorCount > errorsBefore) return [];

  const elements = elementsOf(forEach.expression, outer, diagnostics);
  const copies = copiesWithin(outer, elements.count, forEach.expression.range, diagnostics);
  if (copies === undefined) return [];
  const outerCopy = iteratorScopes(outer)[0]?.copy ?? '';
  return elements.list().flatMap(([key, value], index) => {
    const variables = new Map([[iterator, objectValue(Object.entries({ key, value }))]]);
    const scope: IteratorScope = {
      variables,
      functions: new Map(),
      parent: outer,
      iterator,
      copies,
      copy: `${outerCopy}/${index}`,
    };
    const known = labels.flatMap((expression) => evaluateLabel(expression, scope, diagnostics));
    if (known.length < labels.length) return [];
    return {
      scope,
      block: { ...dynamic, type: label.text, typeRange: label.range, labels: known, body: content.body },
    };
  });
}

function iteratorName(attribute: Attribute | undefined, diagnostics: Diagnostics): string | undefined {
  const name = attribute && asKeyword(attribute.expression);
  if (attribute !== undefined && name === undefined) {
    diagnostics.error(
      'invalid-block',
      'Invalid iterator',
      'The iterator is one name, with no quotes.',
      attribute.expression.range,
    );
  }
  return name;
}

function labelExpressions(
  { headerRange }: Block,
  attribute: Attribute | undefined,
  wanted: readonly string[],
  diagnostics: Diagnostics,
): Expression[] {
  const items = attribute === undefined ? [] : listItems(attribute.expression);
  if (items?.length === wanted.length) return items;
  const form = wanted.map((name) => `"${name.toUpperCase()}"`).join(', ');
  const detail = wanted.length === 0 ? 'These blocks take no labels.' : `These blocks need labels = [${form}].`;
  diagnostics.error('invalid-block', 'Invalid labels', detail, attribute?.expression.range ?? headerRange);
  return [];
}

function evaluateLabel(expression: Expression, scope: Scope, diagnostics: Diagnostics): Label[] {
  const { range } = expression;
  const value = attributeValue({ name: 'labels', nameRange: range, range, expression }, STRING, scope, diagnostics);
  if (value.kind === 'null') diagnostics.error('invalid-block', 'Invalid labels', 'A label cannot be null.', range);
  return value.kind === 'string' ? [{ text: value.value, range }] : [];
}

/** The elements of a `for_each`. The count is checked before they are listed, since there may be too many. */
interface Elements {
  readonly count: number;
  list(): [key: Value, value: Value][];
}

function elementsOf(expression: Expression, scope: Scope, diagnostics: Diagnostics): Elements {
  const collection = evaluate(expression, scope, diagnostics);
  const { type } = collection;
  const part = (value: Value): Value => derivedFrom(value, collection);
  if (collection.kind === 'mapping') {
    const { entries } = collection;
    return {
      count: entries.size,
      list: () => Array.from(entries, ([key, value]) => [part(stringValue(key)), part(value)]),
    };
  }
  if (collection.kind === 'sequence') {
    const { items } = collection;
    return {
      count: items.length,
      list: () => items.map((item, index) => [type.kind === 'set' ? part(item) : numberValue(index), part(item)]),
    };
  }
  if (collection.kind === 'unknown' && !['string', 'number', 'bool'].includes(type.kind)) {
    return { count: 1, list: () => [[unknownValue(), unknownValue('element' in type ? type.element : undefined)]] };
  }
  const found = collection.kind === 'null' ? 'null' : describeTypeWithArticle(type);
  diagnostics.error(
    'invalid-block',
    'Invalid "for_each"',
    `It takes a list, set, map or object, not ${found}.`,
    expression.range,
  );
  return { count: 0, list: () => [] };
}
