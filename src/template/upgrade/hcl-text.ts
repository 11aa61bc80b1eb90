import { isName } from '../../hcl/syntax/characters.js';

/** Text as it must stand between the quotes of an HCL string. */
function escapeText(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\[\\bf]/g, (escape) => ({ '\\b': '\\u0008', '\\f': '\\u000c' })[escape] ?? escape)
    .replace(/[$%]\{/g, (start) => start.charAt(0) + start);
}

export function quoted(text: string): string {
  return `"${escapeText(text)}"`;
}

export type Part = string | { readonly expression: string };

/** One string from plain text and expressions. */
export function joinParts(parts: readonly Part[]): string {
  const merged: Part[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === 'string' && typeof last === 'string') merged[merged.length - 1] = last + part;
    else if (part !== '') merged.push(part);
  }
  const [only] = merged;
  if (merged.length === 1 && typeof only === 'object') return only.expression;
  // A "$" right before an interpolation would escape it.
  const text = (part: string, index: number): string =>
    escapeText(part).replace(/\$+$/, (marks) => (index < merged.length - 1 ? `\${"${marks}"}` : marks));
  return `"${merged.map((part, index) => (typeof part === 'string' ? text(part, index) : `\${${part.expression}}`)).join('')}"`;
}

export function asName(text: string): string {
  const name = text.replace(/[^\p{L}\p{N}_-]+/gu, '_');
  return isName(name) ? name : `_${name}`;
}

/** Returns `wanted`, with a number added if that name is taken, and adds the result to `taken`. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}

/** The lines are not indented, because the formatter does that afterwards. */
export function blockText(header: string, lines: readonly string[]): string {
  return [`${header} {`, ...lines, '}'].join('\n');
}

export function commentText(text: string): string {
  return text.replace(/^/gm, '# ').replace(/ +$/gm, '');
}
