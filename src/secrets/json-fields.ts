import { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure } from '../diagnostics/failure.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { JsonNode } from '../hcl/syntax/ast.js';
import { parseJson } from '../hcl/syntax/json.js';

export type Fields = ReadonlyMap<string, JsonNode>;

/**
 * Parses JSON without reporting errors. `JSON.parse` would round long numbers, and quote the secret text in its
 * errors.
 */
export function parseQuietly(text: string): JsonNode | undefined {
  return parseJson(new SourceFile('answer', text), new Diagnostics());
}

/** Returns the fields of a JSON object, or undefined for any other value. */
export function fieldsOf(node: JsonNode | undefined): Fields | undefined {
  return node?.kind === 'object' ? new Map(node.properties.map(({ name, value }) => [name, value])) : undefined;
}

export function stringOf(node: JsonNode | undefined): string | undefined {
  return node?.kind === 'string' ? node.value : undefined;
}

/**
 * Returns the text under a key. `owner` names the secret at the start of an error message, as in `The Vault secret
 * "a/b"`.
 */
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
