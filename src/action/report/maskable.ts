import { escaped, fitsCodeSpan, LONGEST_INLINE_TEXT, mermaidLabel, verbatimCode } from './markdown.js';

/** Shorter text is no usable secret, and would match all over the summary. */
const SHORTEST_SECRET = 3;
/** Whether these are escaped depends on the characters around them. */
const SOMETIMES_ESCAPED = new Set(['_', ':', '.']);

/**
 * The runner masks a job's secret only where it stands unchanged, and a browser would show an escaped one in full. So
 * wherever one of `values` was escaped, this puts it back in a code span, or leaves it out if a span cannot hold it.
 */
export function keptMaskable(markdown: string, values: readonly string[]): string {
  let result = markdown;
  for (const text of possibleSecrets(values).filter(({ length }) => length <= LONGEST_INLINE_TEXT)) {
    const replacement = fitsCodeSpan(text) ? verbatimCode(text) : '…';
    result = result.replace(patternOfEscaped(text), (found) => (found === text ? found : replacement));
  }
  return result;
}

/** Makes the labels of a chart. They leave out each of `values` that a label would change, or could cut at a space. */
export function chartLabeller(values: readonly string[]): (text: string) => string {
  const fragile = possibleSecrets(values).filter((text) => text.includes(' ') || mermaidLabel(text) !== text);
  return (text) => mermaidLabel(fragile.reduce((rest, secret) => rest.replaceAll(secret, ' '), text));
}

/** The longest come first, since a text could no longer be found once a part of it was replaced. */
function possibleSecrets(values: readonly string[]): string[] {
  const texts = [...new Set(values.flatMap(maskedFormsOf))].filter(({ length }) => length >= SHORTEST_SECRET);
  return texts.sort((first, second) => second.length - first.length);
}

/** The runner masks each line of a secret, and its form in JSON. A list or a map may hold a secret between quotes. */
function maskedFormsOf(value: string): string[] {
  const lines = value.split('\n').map((line) => line.trim());
  const quoted = [...value.matchAll(/"((?:[^"\\\n]|\\.)*)"/g)].map(([, text = '']) => text);
  return [...lines, ...quoted, JSON.stringify(value).slice(1, -1)];
}

function patternOfEscaped(text: string): RegExp {
  const source = text.replace(/[^A-Za-z\d]/g, (character) => {
    if (SOMETIMES_ESCAPED.has(character)) return `(?:[${character}]|&#${character.charCodeAt(0)};)`;
    return escaped(character).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  });
  return new RegExp(source, 'g');
}
