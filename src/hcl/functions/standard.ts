import type { Documented } from './define.js';
import type { FunctionEnvironment } from './environment.js';

/** Packer's functions by name, apart from those that reach a secret store or the process environment. */
export function standardFunctions(environment: FunctionEnvironment): ReadonlyMap<string, Documented> {
  return new Map(Object.entries({}));
}
