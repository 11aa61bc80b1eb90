import { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure } from '../diagnostics/failure.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { JsonNode } from '../hcl/syntax/ast.js';
import { parseJson } from '../hcl/syntax/json.js';

export type Fields = ReadonlyMap<string, JsonNode>;

/** Not `JSON.parse`, which rounds a long number and quotes the text in its errors. */
export function parseQuietly(text: string): JsonNode | undefined {
  return parseJson(new SourceFile('answer', text), new Diagnostics());
}

/** Undefined for anything but an object. */
export function fieldsOf(node: JsonNode | undefined): Fields | undefined {
  return node?.kind === 'object' ? new Map(node.properties.map(({ name, value }) => [name, value])) : undefined;
}

export function stringOf(node: JsonNode | undefined): string | undefined {
  return node?.kind === 'string' ? node.value : undefined;
}

/** `owner` starts a sentence: `The Vault secret "a/b"`. */
export function textAtKey(fields: Fields, key: string, owner: string): string {
  const node = fields.get(key);
  switch (node?.kind) {
    case undefined:
      throw new Failure(`${owner} has no key "${key}".${didYouMean(key, fields.keys())}`);
    case 'string':
      return node.value;
    case 'number':
      return node.text;
    case 'bool':
      return String(node.value);
    default:
      throw new Failure(`${owner} has a JSON ${node?.kind ?? ''} under "${key}", where text is needed.`);
  }
}
