import { Failure } from '../../diagnostics/failure.js';

/** How deep parentheses, `if`, `range`, `with` and `template` calls may nest. */
export const MAX_NESTING = 100;

/** The greatest length of the output, and of any string that is computed on the way. */
const MAX_TEXT_LENGTH = 16 * 1024 * 1024;

/** The most commands and loop iterations in one rendering. */
export const MAX_STEPS = 1_000_000;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw new Failure(`The text would be longer than ${MAX_TEXT_LENGTH / 2 ** 20} MiB.`);
}
