import type { FormattedFile } from './format.js';

/** Consecutive lines that formatting changes. */
export interface Stretch {
  /** One-based and inclusive. */
  readonly firstLine: number;
  readonly lastLine: number;
  /** What should stand there, without line ends. */
  readonly corrected: readonly string[];
}

const CONTEXT_LINES = 3;

/** Formatting only changes spaces within lines, so line N of the result always answers to line N of the original. */
export function misformattedStretches({ original, formatted }: FormattedFile): Stretch[] {
  const before = linesOf(original);
  const after = linesOf(formatted);
  const stretches: { firstLine: number; lastLine: number; corrected: string[] }[] = [];
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    if (before[index] === after[index]) continue;
    const corrected = (after[index] ?? '').replace(/\r?\n$/, '');
    const last = stretches.at(-1);
    if (last?.lastLine === index) {
      last.lastLine++;
      last.corrected.push(corrected);
    } else {
      stretches.push({ firstLine: index + 1, lastLine: index + 1, corrected: [corrected] });
    }
  }
  return stretches;
}

/** As `diff -u` writes it. */
export async function unifiedDiff({ name, original, formatted }: FormattedFile): Promise<string> {
  const { structuredPatch } = await import('diff');
  const { hunks } = structuredPatch('', '', original, formatted, '', '', { context: CONTEXT_LINES });
  const span = (start: number, count: number): string => (count === 1 ? `${start}` : `${start},${count}`);
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
    ...lines,
  ]);
  return [`--- old/${name}`, `+++ new/${name}`, ...body, ''].join('\n');
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/);
}
