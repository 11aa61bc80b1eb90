// Nothing that a template, a guest or a plugin wrote reaches the summary except through these.
// They cut long text, so they must be given text that is already redacted.

const MARKUP = /[&<>[\]*`~|\\$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/)|(?<=www)\./g;
const CONTROL_CHARACTERS = /[^\P{Cc}\n\t]/gu;

export const LONGEST_INLINE_TEXT = 2000;
const LONGEST_BLOCK = 20_000;
const LONGEST_CHART_LABEL = 40;
/** Keeps one table from taking the room of everything else. */
const MOST_TABLE_BYTES = 300 * 1024;

export function escaped(text: string): string {
  return text.replace(CONTROL_CHARACTERS, '').replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * Cuts after a whole word. The runner masks the job's secrets in the summary, also those that we do not know, and it
 * would not recognize half of one.
 */
export function shortened(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const start = text.slice(0, longest + 1);
  const lastBreak = Math.max(...[' ', '\n', ','].map((separator) => start.lastIndexOf(separator)));
  return `${start.slice(0, Math.max(0, lastBreak))}… (${text.length} characters)`;
}

export function plainText(text: string): string {
  return escaped(shortened(text, LONGEST_INLINE_TEXT)).replaceAll('\n', '<br>');
}

export function inlineCode(text: string): string {
  return text === '' ? '' : `<code>${plainText(text)}</code>`;
}

/** Like `inlineCode`, but leaves the text as it is where Markdown allows that, so that the runner can mask it. */
export function verbatimCode(text: string): string {
  return fitsCodeSpan(text) ? `\`${text}\`` : inlineCode(text);
}

/** Whether `verbatimCode` leaves the text as it is. */
export function fitsCodeSpan(text: string): boolean {
  return text.trim() !== '' && text.length <= LONGEST_INLINE_TEXT && !/[`|<\p{Cc}]/u.test(text);
}

/**
 * Leaves the text as it is, so that the runner can mask the job's secrets that we do not know. The fence is longer than
 * any run of backticks in the text, so that no line can end the block.
 */
export function codeBlock(text: string): string {
  const shown = shortened(text, LONGEST_BLOCK).replace(CONTROL_CHARACTERS, '');
  const runs = shown.match(/`+/g) ?? [];
  const fence = '`'.repeat(Math.max(2, ...runs.map(({ length }) => length)) + 1);
  return [fence, shown, fence].join('\n');
}

/** `label` is markup already. Without an address it stands alone. */
export function link(label: string, address: string | undefined): string {
  return address === undefined ? label : `<a href="${address.replace(/[&<>"|]/g, encodeURIComponent)}">${label}</a>`;
}

/** The cells are markup already. Rows that would make it too large are counted in a last one. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const lineOf = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  let bytes = 0;
  const fitting = rows.map(lineOf).filter((line) => {
    bytes += Buffer.byteLength(line);
    return bytes <= MOST_TABLE_BYTES;
  });
  const rest = fitting.length < rows.length ? [lineOf([`… and ${rows.length - fitting.length} more`])] : [];
  return [lineOf(headings), lineOf(headings.map(() => ':--')), ...fitting, ...rest].join('\n');
}

/** The first few of some items, and how many more there are. It escapes nothing. */
export function firstFew(items: readonly string[], most: number, separator = '<br>'): string {
  const shown = items.length > most ? [...items.slice(0, most), `… and ${items.length - most} more`] : items;
  return shown.join(separator);
}

/** `title` is HTML, since Markdown has no effect there. */
export function folded(title: string, sections: readonly string[], { isOpen = false } = {}): string {
  return [`<details${isOpen ? ' open' : ''}><summary>${title}</summary>`, ...sections, '</details>'].join('\n\n');
}

/** Only plain characters, since Mermaid has no reliable way to escape the others. */
export function mermaidLabel(text: string): string {
  const plain = text.replace(/[^\p{L}\p{N}_./+-]+/gu, ' ').trim();
  return plain.length > LONGEST_CHART_LABEL ? `${shortened(plain, LONGEST_CHART_LABEL).replace(/….*/, '')}…` : plain;
}
