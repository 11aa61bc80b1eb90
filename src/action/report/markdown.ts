// Nothing that a template, a guest or a plugin wrote reaches the summary except through these.

const MARKUP = /[&<>[\]*`~|\\$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/)|(?<=www)\./g;

function escaped(text: string): string {
  return text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`).replace(/[^\P{Cc}\n\t]/gu, '');
}

export function plainText(text: string): string {
  return escaped(text).replaceAll('\n', '<br>');
}

export function inlineCode(text: string): string {
  return text === '' ? '' : `<code>${plainText(text)}</code>`;
}

/** On one line, so that no blank line in it can end the HTML block. */
export function codeBlock(text: string): string {
  return `<pre>${escaped(text).replaceAll('\n', '&#10;')}</pre>`;
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Only plain characters, since Mermaid has no reliable way to escape the others. */
export function mermaidLabel(text: string): string {
  return text
    .replace(/[^\w .-]+/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
}
