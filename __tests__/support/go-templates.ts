import { parseGoTemplate } from '../../src/go/template/parser.js';
import { renderGoTemplate } from '../../src/go/template/render.js';
import { toGoValue } from '../../src/go/template/value.js';

const data = toGoValue({ Name: 'web', List: ['a', 'b', 'c'], Map: { y: 2, x: 1 }, None: [], NoMap: {} });

/** Renders with Go's built-in functions only, and the data above. */
export function renderExample(text: string): string {
  return renderGoTemplate(parseGoTemplate(text), { functions: new Map(), data });
}
