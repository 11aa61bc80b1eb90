import { didYouMean } from '../../diagnostics/suggestion.js';
import type { VariableExpression } from '../syntax/expression.js';
import type { Value } from '../values/value.js';
import type { Context } from './context.js';
import { scopeChain } from './scope.js';

export function evaluateVariable(expression: VariableExpression, context: Context): Value {
  const { name, range } = expression;
  for (let scope = context.scope; scope !== undefined; scope = scope.parent) {
    const value = scope.variables.get(name);
    if (value !== undefined) return value;
  }
  const visible = scopeChain(context.scope).flatMap((scope) => [...scope.variables]);
  const advice = adviceOn(expression, visible);
  return visible.length === 0
    ? context.fail(
        'variables-not-allowed',
        'Variables not allowed',
        `"${name}" cannot be used here, nor can any variable.${advice}`,
        range,
      )
    : context.fail('unknown-variable', 'Unknown variable', `Nothing is called "${name}" here.${advice}`, range);
}

function adviceOn({ name, range }: VariableExpression, visible: readonly [string, Value][]): string {
  const holder = visible.find(([, value]) => value.kind === 'mapping' && !value.sensitive && value.entries.has(name));
  if (holder !== undefined) return ` Did you mean "${holder[0]}.${name}"?`;
  const suggestion = didYouMean(name, [...visible.map(([known]) => known), 'true', 'false', 'null']);
  const { text } = range.file;
  if (suggestion !== '' || text[range.end] === '.' || text[range.end] === '[') return suggestion;
  return text.endsWith('${', range.start) && text[range.end] === '}'
    ? ` If "\${${name}}" is meant as text, such as for a shell, write "$\${${name}}".`
    : ' If it is meant as text, put it in double quotes.';
}
