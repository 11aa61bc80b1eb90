import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { describePlace, type Range } from '../../diagnostics/source-file.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { Scope } from '../../hcl/eval/scope.js';
import type { Attribute, Block, Body, JsonNode } from '../../hcl/syntax/ast.js';
import { bodyAttributes, bodyContent } from '../../hcl/syntax/content.js';
import type { Expression } from '../../hcl/syntax/expression.js';
import { jsonExpression } from '../../hcl/syntax/json-expression.js';
import { asKeyword, references, type Reference } from '../../hcl/syntax/static.js';
import type { Setting, Settings } from '../../sdk/schema/settings.js';
import { placeOf } from '../model/place.js';
import { expandBlocks } from './dynamic-blocks.js';

/** Evaluates all of a component's block. No schema is needed, so a plugin that is missing hides no mistake. */
export function bodySettings(body: Body, range: Range, scope: Scope, diagnostics: Diagnostics): Settings {
  const { attributes, blocks } = partsOf(body, diagnostics);
  const entries = new Map(attributeSettings(attributes, range, scope, diagnostics).entries);
  const nested = new Map<string, Settings[]>();
  for (const { block, scope: inner } of expandBlocks(blocks, undefined, scope, diagnostics)) {
    const { type, typeRange, labels, headerRange } = block;
    if (labels[0] !== undefined) {
      diagnostics.error('invalid-block', 'Too many labels', `A "${type}" block takes no labels here.`, labels[0].range);
    } else if (entries.get(type)?.kind === 'value') {
      diagnostics.error(
        'duplicate-definition',
        'Duplicate option',
        `"${type}" is set both as an argument and as a block.`,
        typeRange,
      );
    } else {
      const siblings = nested.get(type) ?? [];
      if (siblings.length === 0) entries.set(type, { kind: 'blocks', blocks: siblings, nameRange: typeRange });
      nested.set(type, siblings);
      siblings.push(bodySettings(block.body, headerRange, inner, diagnostics));
    }
  }
  return { range, entries };
}

export function attributeSettings(
  attributes: Iterable<Attribute>,
  range: Range,
  scope: Scope,
  diagnostics: Diagnostics,
): Settings {
  const entries = Array.from(attributes, ({ name, nameRange, expression }): [string, Setting] => {
    const value = evaluate(expression, scope, diagnostics);
    const notation = expression.kind === 'json' ? 'json' : 'hcl';
    return [name, { kind: 'value', value, nameRange, place: placeOf(expression), notation }];
  });
  return { range, entries: new Map(entries) };
}

/** A build's `source` block adds to the one that it names: it may repeat blocks, but not arguments. */
export function extendSettings(base: Settings, addition: Settings, diagnostics: Diagnostics): Settings {
  const entries = new Map(base.entries);
  for (const [name, setting] of addition.entries) {
    const earlier = entries.get(name);
    if (earlier === undefined) entries.set(name, setting);
    else if (earlier.kind === 'blocks' && setting.kind === 'blocks') {
      entries.set(name, { ...earlier, blocks: [...earlier.blocks, ...setting.blocks] });
    } else {
      const detail = `"${name}" is already set on ${describePlace(earlier.nameRange)}. A build can only add what its source leaves out.`;
      diagnostics.error('duplicate-definition', 'Duplicate argument', detail, setting.nameRange);
    }
  }
  return { range: base.range, entries };
}

/** Lists every variable that a body uses, except the iterators of its own `dynamic` blocks. */
export function bodyReferences(body: Body): Reference[] {
  if (body.syntax === 'json') return references(jsonExpression(body.node));
  const inBlocks = body.blocks.flatMap((block) => {
    const found = bodyReferences(block.body);
    if (block.type !== 'dynamic' || block.body.syntax === 'json') return found;
    const named = (wanted: string): Expression | undefined =>
      block.body.syntax === 'native'
        ? block.body.attributes.find(({ name }) => name === wanted)?.expression
        : undefined;
    const iterator = named('iterator');
    const forEach = named('for_each');
    const name = iterator ? asKeyword(iterator) : block.labels[0]?.text;
    return [...(forEach ? references(forEach) : []), ...found.filter(({ root }) => root !== name)];
  });
  return [...body.attributes.flatMap(({ expression }) => references(expression)), ...inBlocks];
}

/**
 * Splits a body into arguments and blocks. In JSON only a schema could tell them apart, so a property is an argument
 * unless it holds a `dynamic` block.
 */
function partsOf(body: Body, diagnostics: Diagnostics): { attributes: readonly Attribute[]; blocks: readonly Block[] } {
  if (body.syntax === 'native') return body;
  const properties = body.node.kind === 'object' ? body.node.properties : [];
  const made = properties.flatMap(({ name, value }) =>
    name === 'dynamic' && value.kind === 'object' ? value.properties.map((property) => property.name) : [],
  );
  const types = [...made, ...properties.filter(({ value }) => holdsDynamicBlock(value)).map(({ name }) => name)];
  const schema = {
    blocks: { ...Object.fromEntries(types.map((type) => [type, []])), dynamic: ['type'] },
    keepRest: true,
  };
  const { blocks, rest } = bodyContent(body, schema, diagnostics);
  return { attributes: bodyAttributes(rest, diagnostics), blocks };
}

function holdsDynamicBlock(node: JsonNode): boolean {
  if (node.kind === 'array') return node.items.some(holdsDynamicBlock);
  if (node.kind !== 'object') return false;
  return node.properties.some(
    ({ name, value }) => (name === 'dynamic' && value.kind === 'object') || holdsDynamicBlock(value),
  );
}
