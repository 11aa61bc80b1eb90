import { Failure } from '../../diagnostics/failure.js';

/** Of parentheses, of `if`, `range` and `with`, and of `template` calls. */
export const MAX_NESTING = 100;

/** Of the output, and of any string on the way to it. */
const MAX_TEXT_LENGTH = 16 * 1024 * 1024;

/** Commands and turns of a loop in one rendering. */
export const MAX_STEPS = 1_000_000;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw new Failure(`The text would be longer than ${MAX_TEXT_LENGTH / 2 ** 20} MiB.`);
}
