// Just enough of Jinja's syntax to take an expression apart at its outermost operators.

/** Replaces what is inside quotes and brackets with filler of the same length. */
function outline(expression: string): string {
  let depth = 0;
  return expression.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|./gs, (token) => {
    if (/^[)\]}]$/.test(token)) depth--;
    const isHidden = depth > 0 || token.length > 1;
    if (/^[([{]$/.test(token)) depth++;
    return isHidden ? '_'.repeat(token.length) : token;
  });
}

/** Splits at a separator, which must be a global pattern, wherever it is outside quotes and brackets. */
export function splitOutside(expression: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of outline(expression).matchAll(separator)) {
    parts.push(expression.slice(start, match.index));
    start = match.index + match[0].length;
  }
  return [...parts, expression.slice(start)].map((part) => part.trim());
}

/** The comma-separated items in the brackets with which `text` starts. */
export function bracketedItems(text: string): string[] {
  const end = outline(text).search(/[)\]}]/);
  return splitOutside(text.slice(1, end < 0 ? undefined : end), /,/g).filter((item) => item !== '');
}

/** The text of a string literal; undefined for any other expression. */
export function stringLiteral(expression: string): string | undefined {
  return /^(?:"[^"]*"|'[^']*')$/.test(expression) ? expression.slice(1, -1) : undefined;
}

/** Takes `community.general.filetree` to `filetree`. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export interface LookupCall {
  /** Without its collection. Undefined if a variable names the plugin. */
  readonly plugin: string | undefined;
  /** The expressions after the plugin's name. */
  readonly terms: readonly string[];
  /** Where the call starts in the text. */
  readonly index: number;
}

/** The calls of `lookup`, `query` and `q` in an expression. */
export function lookupCalls(expression: string): LookupCall[] {
  return Array.from(expression.matchAll(/(?<![\w.])(?:lookup|query|q)\s*(?=\()/g), (match) => {
    const [first = '', ...terms] = bracketedItems(expression.slice(match.index + match[0].length));
    const name = stringLiteral(first);
    return { plugin: name === undefined ? undefined : shortName(name), terms, index: match.index };
  });
}
