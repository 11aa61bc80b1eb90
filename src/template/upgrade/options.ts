import type { JsonNode, JsonProperty } from '../../hcl/syntax/ast.js';
import { isName } from '../../hcl/syntax/characters.js';
import type { Schema, Shape } from '../../sdk/schema/field.js';
import { blockText } from './hcl-text.js';
import type { UpgradedVariables } from './variables.js';

/** For a plugin's options, of which we have no schema: the names that the official plugins give to maps. */
const MAP_NAME =
  /(?:^|_)(?:tags?|labels|filters|metadata|env|data|vars|variables|content|parameters|json|volumes|properties|ids)$/;

/** The lines of a block for a component's options. Where there is a schema, loose values are given their types. */
export function optionLines(
  options: readonly JsonProperty[],
  schema: Schema | undefined,
  variables: UpgradedVariables,
): string[] {
  const attributes: string[] = [];
  const blocks: string[] = [];
  for (const { name, value } of options) {
    const shape = schema && Object.hasOwn(schema, name) ? schema[name]?.shape : undefined;
    const objects = (value.kind === 'array' ? value.items : [value]).filter((item) => item.kind === 'object');
    const nested = shape && 'schema' in shape && !shape.isObject ? shape.schema : undefined;
    const isBlock =
      shape && shape.kind !== 'refused'
        ? nested !== undefined
        : objects.length > 0 && (value.kind === 'array' || !MAP_NAME.test(name));
    if (isBlock)
      blocks.push(
        ...objects.map(({ properties }) => `\n${blockText(name, optionLines(properties, nested, variables))}`),
      );
    else attributes.push(`${name} = ${valueText(value, shape, variables)}`);
  }
  return [...attributes, ...blocks].map((line, index) => (index === 0 ? line.trimStart() : line));
}

export function valueText(node: JsonNode, shape: Shape | undefined, variables: UpgradedVariables): string {
  const element = shape && 'element' in shape ? shape.element : undefined;
  switch (node.kind) {
    case 'array': {
      const items = node.items.map((item) => valueText(item, element, variables));
      return items.join().length <= 80 && !items.join().includes('\n')
        ? `[${items.join(', ')}]`
        : `[\n${items.map((item) => `${item},\n`).join('')}]`;
    }
    case 'object': {
      const keyText = ({ name, nameRange }: JsonProperty): string =>
        isName(name) && name !== 'for' ? name : inBrackets(variables.translate(name, nameRange));
      const entries = node.properties.map(
        (property) => `${keyText(property)} = ${valueText(property.value, element, variables)}\n`,
      );
      return entries.length === 0 ? '{}' : `{\n${entries.join('')}}`;
    }
    case 'string':
      return typed(variables.translate(node.value, node.range), node.value.includes('{{'), shape);
    case 'null':
      return 'null';
    default: {
      const text = node.kind === 'number' ? node.text : String(node.value);
      if (shape?.kind === 'bool' && node.kind === 'number') return String(Number(text) !== 0);
      return shape?.kind === 'list' ? `[${text}]` : text;
    }
  }
}

function inBrackets(expression: string): string {
  return expression.startsWith('"') ? expression : `(${expression})`;
}

/** In a legacy template a comma-joined string fills a list, and an empty one means "unset". */
function typed(expression: string, isComputed: boolean, shape: Shape | undefined): string {
  if (shape?.kind === 'list')
    return isComputed || /^""$|,/.test(expression) ? `compact(split(",", ${expression}))` : `[${expression}]`;
  if (!['integer', 'number', 'bool'].includes(shape?.kind ?? '')) return expression;
  if (isComputed) return `${expression} == "" ? null : ${expression}`;
  if (shape?.kind === 'bool' && /^"[01tf]"$/i.test(expression)) return String(/[1t]/i.test(expression));
  return expression === '""'
    ? 'null'
    : expression.replace(/^"(true|false|[1-9]\d*|0)"$/i, (_, plain: string) => plain.toLowerCase());
}
