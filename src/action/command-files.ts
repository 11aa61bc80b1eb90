import fs from 'node:fs';
import { Failure, fileProblem } from '../diagnostics/failure.js';

type CommandFile = 'GITHUB_OUTPUT' | 'GITHUB_STATE' | 'GITHUB_PATH';

/**
 * Runs `append`, which adds one entry to a file that the runner reads after the step. If that fails, throws a `Failure`
 * that starts "Cannot `what`", and takes back the part that was written: the runner would use half a path, or reject the file.
 */
export function appendWhole(variable: CommandFile, what: string, append: () => void): void {
  const file = process.env[variable];
  let sizeBefore: number | undefined;
  try {
    if (file) sizeBefore = fs.statSync(file).size;
    append();
  } catch (error) {
    if (file && sizeBefore !== undefined) cutBack(file, sizeBefore);
    throw new Failure(`Cannot ${what} in "${file ?? ''}" (${variable}): ${fileProblem(error)}.`, { cause: error });
  }
}

function cutBack(file: string, size: number): void {
  try {
    fs.truncateSync(file, size);
  } catch {
    // The failed write is what the user needs to hear of.
  }
}
