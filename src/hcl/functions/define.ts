import { CallError, type HclFunction, type Scope, type ValueFunction } from '../eval/scope.js';
import { convert } from '../values/convert.js';
import { describeType } from '../values/describe.js';
import { ArithmeticError } from '../values/number.js';
import { DYNAMIC, STRING, type Type } from '../values/type.js';
import {
  boolValue,
  containsSensitive,
  isWhollyKnown,
  markSensitive,
  stringValue,
  unknownValue,
  type Value,
} from '../values/value.js';
import { param, type Parameter } from './parameter.js';
import { reportDerivedSecrets } from './sensitivity.js';

export { param };

/** A function's entry in the manual. */
export interface FunctionReference {
  readonly doc: string;
  readonly parameters: readonly { readonly name: string; readonly type: string; readonly count: Parameter['count'] }[];
  /** A call and its result, both as HCL. `result` is left out where it depends on the machine or the time. */
  readonly example: { readonly call: string; readonly result?: string };
}

export type Documented<F extends HclFunction = HclFunction> = F & { readonly reference: FunctionReference };

type Arguments<P extends readonly Parameter[]> = { [Index in keyof P]: ReturnType<P[Index]['read']> };

interface FunctionDefinition<P extends readonly Parameter[]> extends Pick<FunctionReference, 'doc' | 'example'> {
  readonly parameters: P;
  /** The type of the result when it is unknown. Left out where it depends on the arguments. */
  readonly returns?: Type;
  /**
   * Computes the result or throws `CallError`. Pass any text from an argument through `quote` before it goes into a
   * message.
   */
  run(args: Arguments<P>, scope: Scope): Value | string | boolean;
}

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const LONGEST_QUOTE = 200;

/** Quotes text from an argument for a message. The text is removed from the message if the argument is sensitive. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/**
 * Adds what all functions share to `run`: it counts and converts the arguments, and makes the result unknown or
 * sensitive if an argument is.
 */
export function defineFunction<const P extends readonly Parameter[]>(
  definition: FunctionDefinition<P>,
): Documented<ValueFunction> {
  const { doc, example, parameters, returns = DYNAMIC } = definition;

  function compute(args: readonly BoundArgument[], scope: Scope): Value {
    if (!args.every(isKnownEnough)) {
      const unknown = unknownValue(returns);
      return args.some(({ value }) => containsSensitive(value)) ? markSensitive(unknown) : unknown;
    }
    const values = args.map(({ value }) => value);
    const read = parameters.map((parameter, position) => parameter.read(values.slice(position), position));
    const result = definition.run(read as Arguments<P>, scope);
    if (typeof result === 'string') return stringValue(result);
    return typeof result === 'boolean' ? boolValue(result) : result;
  }

  return {
    kind: 'value',
    reference: { doc, example, parameters: parameters.map(describeParameter) },
    call(given, scope) {
      const args = bind(parameters, given);
      let result: Value;
      try {
        result = compute(args, scope);
      } catch (error) {
        throw fitToShow(error, given);
      }
      const secrets = args.flatMap(({ parameter, value }) =>
        !parameter.keepsMarks && containsSensitive(value) ? [value] : [],
      );
      if (secrets.length === 0) return result;
      // A secret that only selects a part of another argument, as a key does, is not revealed by that part. So the
      // part needs no masking.
      if (!parameters.some((parameter) => parameter.keepsMarks)) reportDerivedSecrets(result, secrets, scope);
      return markSensitive(result);
    },
  };
}

/** A function from one string to another. */
export function defineTextFunction(
  definition: Pick<FunctionReference, 'doc' | 'example'> & { readonly run: (text: string) => string },
): Documented<ValueFunction> {
  const parameters = [param.string('text')] as const;
  return defineFunction({ ...definition, parameters, returns: STRING, run: ([text]) => definition.run(text) });
}

interface BoundArgument {
  readonly parameter: Parameter;
  readonly value: Value;
}

function bind(parameters: readonly Parameter[], given: readonly Value[]): BoundArgument[] {
  const missing = parameters[given.length];
  if (missing?.count === 'one') throw new CallError(`The ${missing.name} argument is missing.`);
  const repeated = parameters.find(({ count }) => count === 'many');
  return given.map((value, position) => {
    const parameter = parameters[position] ?? repeated;
    if (parameter === undefined) {
      throw new CallError(`There are too many arguments: it takes ${describeCount(parameters)}.`, position);
    }
    if (value.kind === 'null' && !parameter.allowsNull) {
      throw new CallError(`The ${parameter.name} argument must not be null.`, position);
    }
    const converted = convert(value, parameter.type);
    if ('value' in converted) return { parameter, value: converted.value };
    throw new CallError(`The ${parameter.name} argument does not fit: ${converted.problem}.`, position);
  });
}

function isKnownEnough({ parameter, value }: BoundArgument): boolean {
  if (parameter.allowsUnknown === 'whole') return true;
  // A set with unknown items has an unknown order and size.
  if (parameter.allowsUnknown === 'parts' && value.type.kind !== 'set') return value.kind !== 'unknown';
  return isWhollyKnown(value);
}

function fitToShow(error: unknown, given: readonly Value[]): unknown {
  if (error instanceof ArithmeticError) return new CallError(error.message);
  if (!(error instanceof CallError)) return error;
  const atFault = given.filter((_, position) => position === (error.argument ?? position));
  if (!atFault.some(containsSensitive)) return error;
  return new CallError(error.message.replace(QUOTED, '(sensitive)'), error.argument, error.problems);
}

function describeCount(parameters: readonly Parameter[]): string {
  if (parameters.length === 0) return 'none';
  return `${parameters.every(({ count }) => count === 'one') ? '' : 'at most '}${parameters.length}`;
}

function describeParameter({ name, type, typeName, count }: Parameter): FunctionReference['parameters'][number] {
  return { name, type: typeName ?? (type.kind === 'dynamic' ? 'any' : describeType(type)), count };
}
