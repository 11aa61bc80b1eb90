import { parseGoTemplate } from '../../src/gotemplate/parser.js';
import { renderGoTemplate } from '../../src/gotemplate/render.js';
import { toGoValue } from '../../src/gotemplate/value.js';

const data = toGoValue({ Name: 'web', List: ['a', 'b', 'c'], Map: { y: 2, x: 1 }, None: [], NoMap: {} });

/** Renders with Go's built-in functions only, and the data above. */
export function renderExample(text: string): string {
  return renderGoTemplate(parseGoTemplate(text), { functions: new Map(), data });
}
