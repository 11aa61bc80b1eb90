import type { BuildNode } from '../../engine/session/results.js';
import { mermaidLabel } from './markdown.js';

/** Mermaid refuses a chart with more than 500 edges or 50,000 characters, and a larger one could not be read anyway. */
const MOST_NODES = 150;
const MOST_EDGES = 450;

/** Draws which build needs which. It gives nothing if no build needs another, or if there are too many to draw. */
export function graphSection(
  nodes: readonly BuildNode[],
  markOf: (name: string) => string,
  labelOf = mermaidLabel,
): string[] {
  const ids = new Map(nodes.map(({ name }, index) => [name, `n${index}`]));
  const edges = nodes.flatMap(({ needs }, index) => needs.map((name) => `  ${ids.get(name) ?? ''} --> n${index}`));
  if (edges.length === 0 || edges.length > MOST_EDGES || nodes.length > MOST_NODES) return [];
  const boxes = nodes.map(({ name }, index) => `  n${index}["${markOf(name)} ${labelOf(name)}"]`);
  return [['```mermaid', 'flowchart LR', ...boxes, ...edges, '```'].join('\n')];
}
