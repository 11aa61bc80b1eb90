import { useMemory } from '../../diagnostics/memory.js';
import { describePlace } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { CallExpression, Expression } from '../syntax/expression.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { unknownValue, type Value } from '../values/value.js';
import type { Context } from './context.js';
import { derivedFrom } from './marks.js';
import { CallError, scopeChain, type HclFunction, type LazyArgument } from './scope.js';

const EXPANDABLE = ['list', 'set', 'tuple', 'dynamic'];
const BYTES_PER_ARGUMENT = 200;

export function evaluateCall(call: CallExpression, context: Context): Value {
  const { scope } = context;
  const callee = findFunction(call.name, context);
  if (callee === undefined || scope === undefined) return unknownFunction(call, context);
  const problemsBefore = context.problemCount;
  const args = call.expandsLast ? expandLast(call.args, context) : call.args;
  if ('kind' in args) return args;
  const values = callee.kind === 'value' ? args.map((arg) => context.evaluate(arg)) : [];
  if (context.problemCount > problemsBefore) return unknownValue();
  try {
    if (callee.kind === 'lazy')
      return callee.call(
        args.map((arg) => deferred(arg, context)),
        args,
      );
    return context.budget.admitResult(callee.call(values, scope), call.range);
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    if (error.problems.length > 0) {
      const origin = ` The file is read by "${call.name}" on ${describePlace(call.range)}.`;
      context.report(error.problems.map((problem) => ({ ...problem, detail: problem.detail + origin })));
      return unknownValue();
    }
    const atFault = error.argument === undefined ? undefined : args[error.argument];
    const summary = atFault ? 'Invalid function argument' : 'Error in function call';
    return context.fail(
      'function-failed',
      summary,
      `The call to "${call.name}" failed. ${error.message}`,
      (atFault ?? call).range,
    );
  }
}

function findFunction(name: string, context: Context): HclFunction | undefined {
  for (let scope = context.scope; scope !== undefined; scope = scope.parent) {
    const found = scope.functions.get(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function unknownFunction({ name, nameRange }: CallExpression, context: Context): Value {
  const known = scopeChain(context.scope).flatMap((scope) => [...scope.functions.keys()]);
  if (known.length === 0) {
    return context.fail(
      'functions-not-allowed',
      'Function calls not allowed',
      `"${name}" cannot be called here, nor can any function.`,
      nameRange,
    );
  }
  const detail = `No function called "${name}" can be used here.${didYouMean(name, known)}`;
  return context.fail('unknown-function', 'Call to unknown function', detail, nameRange);
}

/**
 * Expands a final `list...` argument into its elements. If that is not possible, it returns the unknown result of the
 * call instead.
 */
function expandLast(args: readonly Expression[], context: Context): readonly Expression[] | Value {
  const last = args.at(-1);
  if (last === undefined) return args;
  const { range } = last;
  const list = context.evaluate(last);
  if (list.kind === 'sequence') {
    useMemory(BYTES_PER_ARGUMENT * list.items.length);
    const elements = list.items.map((item): Expression => ({ kind: 'literal', value: derivedFrom(item, list), range }));
    return [...args.slice(0, -1), ...elements];
  }
  if (list.kind === 'unknown' && EXPANDABLE.includes(list.type.kind)) return derivedFrom(unknownValue(), list);
  const found = list.kind === 'null' ? 'null' : describeTypeWithArticle(list.type);
  return context.fail(
    'function-failed',
    'Invalid function argument',
    `"..." expands a list, set or tuple, but this is ${found}.`,
    range,
  );
}

function deferred(expression: Expression, context: Context): LazyArgument {
  return () => {
    const { value, problems } = context.attempt(expression);
    const [first] = problems;
    return first === undefined ? { value } : { problem: first.detail };
  };
}
