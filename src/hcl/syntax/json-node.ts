import type { Range } from '../../diagnostics/source-file.js';

export type JsonNode =
  | { readonly kind: 'null'; readonly range: Range }
  | { readonly kind: 'bool'; readonly value: boolean; readonly range: Range }
  | { readonly kind: 'number'; readonly text: string; readonly range: Range }
  | { readonly kind: 'string'; readonly value: string; readonly range: Range }
  | { readonly kind: 'array'; readonly items: readonly JsonNode[]; readonly range: Range }
  | { readonly kind: 'object'; readonly properties: readonly JsonProperty[]; readonly range: Range };

/** Properties keep their order, and a name may repeat. */
export interface JsonProperty {
  readonly name: string;
  readonly nameRange: Range;
  readonly value: JsonNode;
}
