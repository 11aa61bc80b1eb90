import { Failure } from '../diagnostics/failure.js';

/** A communicator's answer that waiting will not change, so nobody tries again. */
export class Refusal extends Failure {
  override readonly name = 'Refusal';
}

const LASTING = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;

/** For what the guest said about a file. A busy file or a read-only disk may pass; a wrong path does not. */
export function transferFailure(message: string): Failure {
  return LASTING.test(message) ? new Refusal(message) : new Failure(message);
}
