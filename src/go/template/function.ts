import { Failure } from '../../diagnostics/failure.js';
import { describeKind, type GoValue } from './value.js';

/** Throws `Failure`, with a sentence, for arguments that it cannot take. */
export type GoFunction = (args: readonly GoValue[]) => GoValue;
export type GoFunctions = ReadonlyMap<string, GoFunction>;

interface ParameterTypes {
  string: string;
  'string?': string | undefined;
  int: bigint;
  'int?': bigint | undefined;
  any: GoValue;
}

type Parameter = keyof ParameterTypes;
type Arguments<P extends readonly Parameter[]> = { -readonly [Index in keyof P]: ParameterTypes[P[Index]] };

/** A function whose arguments are counted and checked. A `?` marks an optional one. */
export function typed<const P extends readonly Parameter[]>(
  parameters: P,
  call: (...args: Arguments<P>) => GoValue,
): GoFunction {
  const fewest = parameters.filter((parameter) => !parameter.endsWith('?')).length;
  return (args) => {
    if (args.length < fewest || args.length > parameters.length) {
      const count = fewest === parameters.length ? `${fewest}` : `${fewest} to ${parameters.length}`;
      throw new Failure(`It takes ${count} argument${count === '1' ? '' : 's'}, not ${args.length}.`);
    }
    return call(...(args.map((value, index) => checked(parameters[index] ?? 'any', value, index)) as Arguments<P>));
  };
}

function checked(parameter: Parameter, value: GoValue, index: number): GoValue {
  const wantsString = parameter.startsWith('string');
  if (parameter === 'any' || typeof value === (wantsString ? 'string' : 'bigint')) return value;
  if (!wantsString && typeof value === 'number' && Number.isInteger(value)) return BigInt(value);
  const wanted = wantsString ? 'a string' : 'a whole number';
  throw new Failure(`Argument ${index + 1} must be ${wanted}, not ${describeKind(value)}.`);
}
