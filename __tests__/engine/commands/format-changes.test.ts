import { expect, test } from 'vitest';
import { linesOf, misformattedStretches } from '../../../src/engine/commands/format-changes.js';

test.each([
  ['', []],
  ['ab\r\n\ncd\ref', ['ab\r\n', '\n', 'cd\ref']],
  ['ab\r\rcd', ['ab\r', '\r', 'cd']],
])('%j has the lines %j', (text, expected) => {
  expect(linesOf(text)).toEqual(expected);
});

test.each(['\n', '\r\n', '\r'])('changed lines that end in %j are grouped, without their ends', (end) => {
  const original = ['a=1', 'b=2', 'same', 'c=3', ' '].join(end);
  const formatted = ['a = 1', 'b = 2', 'same', 'c = 3', ''].join(end);
  expect(misformattedStretches({ original, formatted })).toEqual([
    { firstLine: 1, lastLine: 2, corrected: ['a = 1', 'b = 2'] },
    { firstLine: 4, lastLine: 5, corrected: ['c = 3', ''] },
  ]);
});
