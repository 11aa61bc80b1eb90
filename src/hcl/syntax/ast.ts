import type { Range } from '../../diagnostics/source-file.js';
import type { Expression } from './expression.js';
import type { JsonNode } from './json-node.js';

export type { JsonNode, JsonProperty } from './json-node.js';

/**
 * The content of a file or block. In JSON, blocks and attributes look alike, so a JSON body stays raw until it is read
 * with a schema.
 */
export type Body = NativeBody | JsonBody;

export interface NativeBody {
  readonly syntax: 'native';
  readonly attributes: readonly Attribute[];
  readonly blocks: readonly Block[];
  readonly range: Range;
}

export interface JsonBody {
  readonly syntax: 'json';
  readonly node: JsonNode;
  readonly range: Range;
}

export interface Attribute {
  readonly name: string;
  readonly nameRange: Range;
  readonly expression: Expression;
  readonly range: Range;
}

export interface Block {
  readonly type: string;
  readonly typeRange: Range;
  readonly labels: readonly Label[];
  /** The type and labels. */
  readonly headerRange: Range;
  readonly body: Body;
}

export interface Label {
  readonly text: string;
  readonly range: Range;
}
