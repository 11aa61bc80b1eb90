import { linesOf, misformattedStretches, type Stretch } from './format-changes.js';
import type { FormattedFile } from './format.js';

const CONTEXT_LINES = 3;

/** As `diff -u` writes it. Formatting keeps each line at its number, so no search for matching lines is needed. */
export function unifiedDiff(file: FormattedFile): string {
  const before = linesOf(file.original);
  const after = linesOf(file.formatted);
  const output = [`--- old/${file.name}\n+++ new/${file.name}\n`];
  const write = (mark: string, lines: readonly string[]): void => {
    output.push(lines.map((line) => mark + ended(line)).join(''));
  };
  for (const hunk of hunksOf(misformattedStretches(file))) {
    let written = Math.max(0, (hunk[0]?.firstLine ?? 1) - 1 - CONTEXT_LINES);
    const end = Math.min(before.length, (hunk.at(-1)?.lastLine ?? 0) + CONTEXT_LINES);
    const span = end - written === 1 ? `${end}` : `${written + 1},${end - written}`;
    output.push(`@@ -${span} +${span} @@\n`);
    for (const { firstLine, lastLine } of hunk) {
      write(' ', before.slice(written, firstLine - 1));
      write('-', before.slice(firstLine - 1, lastLine));
      write('+', after.slice(firstLine - 1, lastLine));
      written = lastLine;
    }
    write(' ', before.slice(written, end));
  }
  return output.join('');
}

/** Groups the stretches whose context lines would touch or overlap. */
function hunksOf(stretches: readonly Stretch[]): Stretch[][] {
  const hunks: Stretch[][] = [];
  let lastLine = -Infinity;
  for (const stretch of stretches) {
    if (stretch.firstLine - lastLine - 1 > 2 * CONTEXT_LINES) hunks.push([]);
    hunks.at(-1)?.push(stretch);
    ({ lastLine } = stretch);
  }
  return hunks;
}

function ended(line: string): string {
  if (line.endsWith('\n')) return line;
  return line.endsWith('\r') ? `${line}\n` : `${line}\n\\ No newline at end of file\n`;
}
