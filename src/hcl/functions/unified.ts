import { CallError } from '../eval/scope.js';
import { convert } from '../values/convert.js';
import type { Type } from '../values/type.js';
import { unify } from '../values/unify.js';
import type { Value } from '../values/value.js';

/** Converts a value or throws `CallError`. `position` is the argument that the error points at. */
export function converted(value: Value, type: Type, position?: number): Value {
  const result = convert(value, type);
  if ('value' in result) return result.value;
  throw new CallError(`A value does not fit: ${result.problem}.`, position);
}

export function commonType(types: readonly Type[], position?: number): Type {
  const type = unify(types);
  if (type === undefined) throw new CallError('The values must all have one type, or convert to one.', position);
  return type;
}
