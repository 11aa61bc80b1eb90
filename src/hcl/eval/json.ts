import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { JsonExpression } from '../syntax/expression.js';
import { jsonExpression, jsonStringSource, type JsonString } from '../syntax/json-expression.js';
import { parseTemplate } from '../syntax/parse.js';
import { objectItems } from '../syntax/static.js';
import { HclNumber } from '../values/number.js';
import { boolValue, nullValue, numberValue, stringValue, type Value } from '../values/value.js';
import type { Context } from './context.js';
import { buildObject, evaluateTuple } from './literals.js';

const TEMPLATE_SEQUENCE = /[$%]\{/;

export function evaluateJson(expression: JsonExpression, context: Context): Value {
  const { node, range } = expression;
  switch (node.kind) {
    case 'null':
      return nullValue();
    case 'bool':
      return boolValue(node.value);
    case 'number': {
      const number = HclNumber.parse(node.text);
      return number
        ? numberValue(number)
        : context.fail('syntax-error', 'Invalid number', 'This number is out of range.', range);
    }
    case 'string':
      return evaluateString(node, context);
    case 'array':
      return evaluateTuple(node.items.map(jsonExpression), range, context);
    case 'object':
      return buildObject(objectItems(expression) ?? [], range, 'refused', context);
  }
}

function evaluateString(node: JsonString, context: Context): Value {
  if (context.scope === undefined || !TEMPLATE_SEQUENCE.test(node.value)) return stringValue(node.value);
  const syntaxErrors = new Diagnostics();
  const template = parseTemplate(jsonStringSource(node), syntaxErrors);
  context.report(syntaxErrors.all);
  return context.evaluate(template);
}
