import { structuredPatch } from 'diff';
import { expect, test } from 'vitest';
import { misformattedStretches } from '../../../src/engine/commands/format-changes.js';
import { unifiedDiff } from '../../../src/engine/commands/format-diff.js';

const fileOf = (original: string, formatted: string) => ({ name: 'a', original, formatted, bytes: new Uint8Array() });

function generalDiff(original: string, formatted: string) {
  const span = (start: number, count: number) => (count === 1 ? `${start}` : `${start},${count}`);
  const body = structuredPatch('', '', original, formatted, '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return ['--- old/a', '+++ new/a', ...body, ''].join('\n');
}

test.each([
  { name: 'with a last line end', end: '\n' },
  { name: 'without a last line end', end: '' },
])('equals a general diff for every choice of changed lines, $name', ({ end }) => {
  for (const length of [1, 9]) {
    const text = (changed: number) =>
      Array.from({ length }, (_, line) => (changed & (1 << line) ? `a${line}=1` : `a${line} = 1`)).join('\n') + end;
    for (let changed = 1; changed < 2 ** length; changed++) {
      expect(unifiedDiff(fileOf(text(changed), text(0)))).toBe(generalDiff(text(changed), text(0)));
    }
  }
});

test('names the changed line of a file with CR line ends', () => {
  expect(misformattedStretches(fileOf('a = 1\rb=2\r', 'a = 1\rb = 2\r'))).toEqual([
    { firstLine: 2, lastLine: 2, corrected: ['b = 2'] },
  ]);
});
