import { spanning, type Range } from '../../diagnostics/source-file.js';
import type { BinaryOperator, Expression, OperatorChain, UnaryExpression } from '../syntax/expression.js';
import { valuesEqual } from '../values/equality.js';
import { ArithmeticError, type HclNumber } from '../values/number.js';
import { BOOL, NUMBER, type PrimitiveType } from '../values/type.js';
import { boolValue, numberValue, unknownValue, type Value } from '../values/value.js';
import type { Context, Role } from './context.js';
import { derivedFrom } from './marks.js';

type NumberOperator = Exclude<BinaryOperator, '&&' | '||' | '==' | '!='>;

interface Operand {
  readonly value: Value;
  readonly range: Range;
}

const ON_NUMBERS: Record<NumberOperator, readonly [result: PrimitiveType, (a: HclNumber, b: HclNumber) => Value]> = {
  '+': [NUMBER, (a, b) => numberValue(a.add(b))],
  '-': [NUMBER, (a, b) => numberValue(a.subtract(b))],
  '*': [NUMBER, (a, b) => numberValue(a.multiply(b))],
  '/': [NUMBER, (a, b) => numberValue(a.divide(b))],
  '%': [NUMBER, (a, b) => numberValue(a.modulo(b))],
  '<': [BOOL, (a, b) => boolValue(a.compare(b) < 0)],
  '>': [BOOL, (a, b) => boolValue(a.compare(b) > 0)],
  '<=': [BOOL, (a, b) => boolValue(a.compare(b) < 0 || a.equals(b))],
  '>=': [BOOL, (a, b) => boolValue(a.compare(b) > 0 || a.equals(b))],
};

export function evaluateUnary({ operator, operand }: UnaryExpression, context: Context): Value {
  const value = context.evaluateAs(operand, operandRole(operator, operator === '!' ? BOOL : NUMBER));
  return value.kind === 'number' ? derivedFrom(numberValue(value.value.negate()), value) : not(value);
}

export function evaluateOperators({ first, rest }: OperatorChain, context: Context): Value {
  const problemsBefore = context.problemCount;
  let left: Operand = { value: context.evaluate(first), range: first.range };
  for (const { operator, operand } of rest) {
    const value =
      operator === '&&' || operator === '||'
        ? applyLogic(operator, left, operand, problemsBefore, context)
        : apply(operator, left, { value: context.evaluate(operand), range: operand.range }, context);
    left = { value, range: spanning(first.range, operand.range) };
  }
  return left.value;
}

function apply(operator: NumberOperator | '==' | '!=', left: Operand, right: Operand, context: Context): Value {
  if (operator === '==') return valuesEqual(left.value, right.value);
  if (operator === '!=') return not(valuesEqual(left.value, right.value));
  const [resultType, compute] = ON_NUMBERS[operator];
  const role = operandRole(operator, NUMBER);
  const a = context.cast(left.value, role, left.range);
  const b = context.cast(right.value, role, right.range);
  try {
    if (a.kind === 'number' && b.kind === 'number') return derivedFrom(compute(a.value, b.value), a, b);
  } catch (error) {
    if (!(error instanceof ArithmeticError)) throw error;
    context.fail('invalid-operation', 'Operation failed', error.message, spanning(left.range, right.range));
  }
  return derivedFrom(unknownValue(resultType), a, b);
}

/**
 * Evaluates `&&` and `||`. If either operand decides the result alone, errors in the other are dropped, so `x != null
 * && x.a` works.
 */
function applyLogic(
  operator: '&&' | '||',
  left: Operand,
  operand: Expression,
  problemsBefore: number,
  context: Context,
): Value {
  const role = operandRole(operator, BOOL);
  const leftProblemsEnd = context.problemCount;
  const right = context.attempt(operand);
  // Packer treats a null as false wherever that decides the result.
  const asBool = (value: Value, range: Range): Value =>
    value.kind === 'null' ? derivedFrom(boolValue(false), value) : context.cast(value, role, range);
  const a = asBool(left.value, left.range);
  const b = asBool(right.value, operand.range);
  const settling = operator === '||';
  const settles = (value: Value): boolean => value.kind === 'bool' && value.value === settling;

  const bothFit = context.problemCount === leftProblemsEnd;
  if (bothFit && (settles(a) || settles(b))) {
    if (!settles(a)) context.withdrawSince(problemsBefore);
    return derivedFrom(boolValue(settling), a, b);
  }
  const leftMaySettle = a.kind === 'unknown' && context.problemCount === problemsBefore;
  if (!leftMaySettle) context.report(right.problems);
  if (a.kind === 'unknown' || b.kind === 'unknown') return derivedFrom(unknownValue(BOOL), a, b);
  const operands = [context.cast(left.value, role, left.range), context.cast(right.value, role, operand.range)];
  return derivedFrom(operands.find(({ kind }) => kind === 'unknown') ?? boolValue(!settling), a, b);
}

function not(value: Value): Value {
  return value.kind === 'bool' ? derivedFrom(boolValue(!value.value), value) : value;
}

function operandRole(operator: string, type: PrimitiveType): Role {
  return { type, code: 'invalid-operation', summary: 'Invalid operand', name: `This operand of "${operator}"` };
}
