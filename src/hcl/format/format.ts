import { Failure } from '../../diagnostics/failure.js';
import { useMemory, useMemoryForText, watchingMemory } from '../../diagnostics/memory.js';
import { layOutLines, type Line } from './lines.js';

/** One very long line among many short ones that align with it could otherwise ask for gigabytes of spaces. */
const MAX_PADDING = 2 ** 26;

/**
 * The text as `packer fmt` writes it. Only spaces and tabs between tokens change, so every line keeps its number and
 * its line end. The text is expected to parse.
 */
export function formatHcl(text: string): string {
  return watchingMemory(
    () => alignedText(text),
    ({ message }) => {
      throw new Failure(`The file is too large to format. ${message}`);
    },
  );
}

function alignedText(text: string): string {
  const lines = layOutLines(text);
  // Comments are aligned second, because aligning the values moves the comments that follow them.
  const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
  if (padding > MAX_PADDING) {
    throw new Failure(
      `Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`,
    );
  }
  useMemoryForText(text.length + padding);
  return lines
    .map((line) => {
      useMemory();
      return line.toString();
    })
    .join('');
}

/** Starts a cell in the same column on consecutive lines that have it. Returns the number of spaces added. */
function alignRuns(lines: readonly Line[], cell: 'assignment' | 'comment'): number {
  let added = 0;
  for (const run of runsWith(lines, cell)) {
    const columns = run.map((line) => line.columnOf(cell));
    const rightmost = columns.reduce((a, b) => Math.max(a, b));
    for (const [index, line] of run.entries()) {
      line.padding[cell] = rightmost - (columns[index] ?? 0);
      added += line.padding[cell];
    }
  }
  return added;
}

function* runsWith(lines: readonly Line[], cell: 'assignment' | 'comment'): Generator<readonly Line[]> {
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (lines[end]?.has(cell)) end++;
    if (end - start > 1) yield lines.slice(start, end);
  }
}
