import { Failure } from '../../diagnostics/failure.js';

/** The plugin sent something that the protocol does not allow. */
export class ProtocolError extends Failure {
  override readonly name = 'ProtocolError';

  constructor(what: string) {
    super(`The plugin sent ${what}.`);
  }
}
