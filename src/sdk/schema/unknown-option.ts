import { Failure } from '../../diagnostics/failure.js';

/** Thrown by a decoded configuration when an option is read whose value is not known. */
export class UnknownOption extends Failure {
  constructor(name: string) {
    super(`The value of "${name}" is not known yet.`);
  }
}

/** Throws again whatever is not an `UnknownOption`. */
export function unlessUnknown(thrown: unknown): void {
  if (!(thrown instanceof UnknownOption)) throw thrown;
}

/** The result of `read`, or undefined if it needs an unknown option. */
export function ifKnown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    unlessUnknown(thrown);
    return undefined;
  }
}
