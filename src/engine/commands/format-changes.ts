import type { FormattedFile } from './format.js';

/** Consecutive lines that formatting changes. */
export interface Stretch {
  /** One-based and inclusive. */
  readonly firstLine: number;
  readonly lastLine: number;
  /** What should stand there, without line ends. */
  readonly corrected: readonly string[];
}

/** Formatting only changes spaces within lines, so line N of the result always corresponds to line N of the original. */
export function misformattedStretches({ original, formatted }: FormattedFile): Stretch[] {
  const before = linesOf(original);
  const after = linesOf(formatted);
  const stretches: { firstLine: number; lastLine: number; corrected: string[] }[] = [];
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    if (before[index] === after[index]) continue;
    const corrected = (after[index] ?? '').replace(/\r?\n$|\r$/, '');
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

/** Splits text into lines that keep their line ends. A lone carriage return ends a line only in text with no line feed. */
export function linesOf(text: string): string[] {
  return text.match(text.includes('\n') ? /[^\n]*\n|[^\n]+/g : /[^\r]*\r|[^\r]+/g) ?? [];
}
