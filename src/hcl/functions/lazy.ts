import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { CallError, type LazyFunction } from '../eval/scope.js';
import { readTypeConstraint } from '../eval/type-constraint.js';
import { BOOL } from '../values/type.js';
import { boolValue, isWhollyKnown, unknownValue } from '../values/value.js';
import type { Documented } from './define.js';
import { converted } from './unified.js';

/** Functions that are handed their arguments unevaluated. */
export const LAZY_FUNCTIONS: Readonly<Record<string, Documented<LazyFunction>>> = {
  can: {
    kind: 'lazy',
    reference: {
      doc: 'Whether an expression can be evaluated without an error.',
      parameters: [{ name: 'expression', type: 'any', count: 'one' }],
      example: { call: 'can(regex("^ami-", "img-1"))', result: 'false' },
    },
    call([argument, ...extra]) {
      if (argument === undefined || extra.length > 0) throw new CallError('It takes one argument.');
      const outcome = argument();
      if ('problem' in outcome) return boolValue(false);
      return isWhollyKnown(outcome.value) ? boolValue(true) : unknownValue(BOOL);
    },
  },
  convert: {
    kind: 'lazy',
    reference: {
      doc: 'Converts a value to a type, written as in a `variable` block.',
      parameters: [
        { name: 'value', type: 'any', count: 'one' },
        { name: 'type', type: 'type', count: 'one' },
      ],
      example: { call: 'convert(["b", "a", "b"], set(string))', result: '["a", "b"]' },
    },
    call([argument], [, written, ...extra]) {
      if (!argument || !written || extra.length > 0) throw new CallError('It takes a value and a type.');
      const problems = new Diagnostics();
      const constraint = readTypeConstraint(written, problems);
      if (constraint === undefined) throw new CallError(problems.all[0]?.detail ?? 'This is not a type.', 1);
      const outcome = argument();
      if ('problem' in outcome) throw new CallError(outcome.problem, 0);
      return converted(constraint.applyDefaults(outcome.value), constraint.type, 0);
    },
  },
  try: {
    kind: 'lazy',
    reference: {
      doc: 'The first argument that can be evaluated without an error.',
      parameters: [{ name: 'expressions', type: 'any', count: 'many' }],
      example: { call: 'try({ a = 1 }.b, "none")', result: '"none"' },
    },
    call(args) {
      const problems: string[] = [];
      for (const argument of args) {
        const outcome = argument();
        // A value with an unknown part may still fail once that part is known.
        if ('value' in outcome) return isWhollyKnown(outcome.value) ? outcome.value : unknownValue();
        problems.push(`\n- ${outcome.problem}`);
      }
      throw new CallError(
        args.length === 0 ? 'It needs an argument.' : `Every argument has an error:${problems.join('')}`,
      );
    },
  },
};
