import { Failure } from '../diagnostics/failure.js';

/** A failure that waiting will not cure. Retry loops pass it on at once. */
export class Refusal extends Failure {
  override readonly name = 'Refusal';
}

const PERMANENT_PROBLEM = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;

/** Turns the guest's error about a file into a failure. A wrong path is not retried, but a busy file or a read-only disk is. */
export function transferFailure(message: string): Failure {
  return PERMANENT_PROBLEM.test(message) ? new Refusal(message) : new Failure(message);
}
