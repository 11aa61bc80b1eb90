import { TemplateError } from '../../go/template/error.js';
import { parseGoTemplate } from '../../go/template/parser.js';

/**
 * Lists the variable names that a text passes to `{{user}}` as literals. Text that does not parse is reported later,
 * when it is rendered.
 */
export function namesUsedIn(text: string): string[] {
  if (!text.includes('{{')) return [];
  try {
    return parseGoTemplate(text).calls.flatMap(({ name, literal }) =>
      name === 'user' && literal !== undefined ? [literal] : [],
    );
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}
