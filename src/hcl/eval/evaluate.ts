import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Expression } from '../syntax/expression.js';
import { unknownValue, type Value } from '../values/value.js';
import { evaluateCall } from './call.js';
import { evaluateConditional } from './conditional.js';
import { Context } from './context.js';
import { evaluateFor } from './for.js';
import { evaluateJson } from './json.js';
import { withinLimits } from './limits.js';
import { evaluateObject, evaluateTuple } from './literals.js';
import { evaluateOperators, evaluateUnary } from './operators.js';
import type { Scope } from './scope.js';
import { evaluateTemplate } from './template.js';
import { evaluateTraversal } from './traversal.js';
import { evaluateVariable } from './variable.js';

const MAX_PROBLEMS = 100;

/**
 * The value of an expression. What an error leaves open is unknown, so one mistake is reported once.
 * Without a scope there are no variables or functions, and a JSON string is plain text rather than a template.
 * Lets `NotReady` through, with nothing reported.
 */
export function evaluate(expression: Expression, scope: Scope | undefined, diagnostics: Diagnostics): Value {
  const result = withinLimits(expression.range, scope, diagnostics, (budget) => {
    const context = new Context({ dispatch, budget, problems: [] }, scope);
    const { value, problems } = context.attempt(expression);
    diagnostics.addAll(problems.slice(0, MAX_PROBLEMS));
    const firstLeftOut = problems[MAX_PROBLEMS];
    if (firstLeftOut !== undefined) {
      const detail = `Only the first ${MAX_PROBLEMS} errors of an expression are shown, and this one has ${problems.length}.`;
      diagnostics.error('too-many-errors', 'Too many errors', detail, firstLeftOut.subject);
    }
    return value;
  });
  return result ?? unknownValue();
}

function dispatch(expression: Expression, context: Context): Value {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'variable':
      return evaluateVariable(expression, context);
    case 'traversal':
      return evaluateTraversal(expression, context);
    case 'group':
      return dispatch(expression.inner, context);
    case 'unary':
      return evaluateUnary(expression, context);
    case 'operators':
      return evaluateOperators(expression, context);
    case 'conditional':
      return evaluateConditional(expression, context);
    case 'template':
      return evaluateTemplate(expression, context);
    case 'json':
      return evaluateJson(expression, context);
    case 'tuple':
      return evaluateTuple(expression.items, expression.range, context);
    case 'object':
      return evaluateObject(expression, context);
    case 'for':
      return evaluateFor(expression, context);
    case 'call':
      return evaluateCall(expression, context);
    case 'invalid':
      return unknownValue();
  }
}
