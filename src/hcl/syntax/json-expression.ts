import { useMemory } from '../../diagnostics/memory.js';
import { textOf } from '../../diagnostics/source-file.js';
import type { JsonNode, JsonProperty } from './ast.js';
import type { JsonExpression } from './expression.js';
import type { Source } from './token-stream.js';

const BYTES_PER_OFFSET = 16;

export type JsonString = Extract<JsonNode, { kind: 'string' }>;

export function jsonExpression(node: JsonNode): JsonExpression {
  useMemory();
  return { kind: 'json', node, range: node.range };
}

export function jsonKey({ name, nameRange }: JsonProperty): JsonExpression {
  return jsonExpression({ kind: 'string', value: name, range: nameRange });
}

/** Lets a string be parsed as native syntax, with ranges that point into the JSON file despite its escapes. */
export function jsonStringSource({ value, range }: JsonString): Source {
  const written = textOf(range).slice(1, -1);
  const offsets = written.length === value.length ? undefined : writtenOffsets(written);
  const inFile = (offset: number): number => range.start + 1 + (offsets?.[offset] ?? offset);
  return { text: value, range: (start, end) => range.file.range(inFile(start), inFile(end)) };
}

/**
 * Maps each offset in a decoded JSON string to its offset in the file. Each escape decodes to exactly one UTF-16 unit.
 */
function writtenOffsets(written: string): number[] {
  useMemory(BYTES_PER_OFFSET * written.length);
  const offsets = [0];
  for (let at = 0; at < written.length; offsets.push(at)) {
    if (written[at] !== '\\') at++;
    else at += written[at + 1] === 'u' ? 6 : 2;
  }
  return offsets;
}
