import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { JsonNode, JsonProperty } from '../../hcl/syntax/ast.js';
import { jsonExpression } from '../../hcl/syntax/json-expression.js';
import { objectValue, tupleValue, unknownValue, type Value } from '../../hcl/values/value.js';
import type { Setting, Settings } from '../../sdk/schema/settings.js';
import { placeOf } from '../model/place.js';
import { namesUsedIn } from './user-calls.js';
import type { UserVariables } from './user-variables.js';

/**
 * Turns options into settings. The component renders their `{{ }}` calls later, but text that uses an unknown variable
 * is unknown already.
 */
export function optionSettings(
  options: readonly JsonProperty[],
  range: Range,
  variables: UserVariables,
  diagnostics: Diagnostics,
): Settings {
  function valueOf(node: JsonNode): Value {
    if (node.kind === 'array') return tupleValue(node.items.map(valueOf));
    if (node.kind === 'object') return objectValue(node.properties.map(({ name, value }) => [name, valueOf(value)]));
    const used = node.kind === 'string' ? namesUsedIn(node.value) : [];
    for (const name of used.filter((other) => !variables.values.has(other) && !variables.unknown.has(other))) {
      const hint = variables.suggester.didYouMean(name) || ' Declare it under "variables", or set it.';
      diagnostics.warning(
        'undeclared-variable',
        'Undeclared variable',
        `No variable is called "${name}", so this call gives nothing.${hint}`,
        node.range,
      );
    }
    return used.some((name) => variables.unknown.has(name))
      ? unknownValue()
      : evaluate(jsonExpression(node), undefined, diagnostics);
  }

  const entries = options.map(({ name, nameRange, value }): [string, Setting] => [
    name,
    { kind: 'value', value: valueOf(value), nameRange, place: placeOf(jsonExpression(value)), notation: 'loose' },
  ]);
  return { range, entries: new Map(entries) };
}
