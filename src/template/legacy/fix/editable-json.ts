import type { Diagnostics } from '../../../diagnostics/diagnostic.js';
import { describePlace } from '../../../diagnostics/source-file.js';
import type { JsonNode, JsonProperty } from '../../../hcl/syntax/ast.js';

/** A number as the file spells it. A JavaScript number would round a long one, such as an account id. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** JSON that can be changed in place. Objects are `Map`s, which keep the order of keys and accept `__proto__`. */
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

/** Keeps the last value of each repeated key, as Packer does, and warns of each value that is dropped. */
export function withoutRepeatedKeys(node: JsonNode, diagnostics: Diagnostics): JsonNode {
  if (node.kind === 'array')
    return { ...node, items: node.items.map((item) => withoutRepeatedKeys(item, diagnostics)) };
  if (node.kind !== 'object') return node;
  const kept = new Map<string, JsonProperty>();
  for (const property of node.properties) {
    const { name, nameRange, value } = property;
    const earlier = kept.get(name);
    if (earlier !== undefined) {
      const detail = `"${name}" is set again on ${describePlace(nameRange)}, so this value is dropped.`;
      // The line is not shown, because it may hold the value of a sensitive variable.
      diagnostics.warning('duplicate-definition', 'Duplicate key', detail, { ...earlier.nameRange, concealed: true });
    }
    kept.set(name, { ...property, value: withoutRepeatedKeys(value, diagnostics) });
  }
  return { ...node, properties: [...kept.values()] };
}

export function toEditable(node: JsonNode): Json {
  if (node.kind === 'object') return new Map(node.properties.map(({ name, value }) => [name, toEditable(value)]));
  if (node.kind === 'array') return node.items.map(toEditable);
  if (node.kind === 'number') return new JsonNumber(node.text);
  return node.kind === 'null' ? null : node.value;
}

/** Writes JSON with one item on each line, indented by two spaces. */
export function printJson(value: Json, indent = ''): string {
  const inner = `${indent}  `;
  const lines = (items: string[]): string =>
    items.length === 0 ? '' : `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) return `[${lines(value.map((item) => printJson(item, inner)))}]`;
  if (value instanceof Map) {
    return `{${lines(Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${printJson(item, inner)}`))}}`;
  }
  return value instanceof JsonNumber ? value.text : JSON.stringify(value);
}
