import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { evaluate } from '../../src/hcl/eval/evaluate.js';
import { whenReady } from '../../src/hcl/eval/not-ready.js';
import { standardFunctions } from '../../src/hcl/functions/standard.js';
import { parseExpression } from '../../src/hcl/syntax/parse.js';
import type { Value } from '../../src/hcl/values/value.js';

export const FUNCTIONS = standardFunctions({} as never);

export function evaluateText(text: string, variables: Record<string, Value> = {}) {
  const diagnostics = new Diagnostics();
  const expression = parseExpression(new SourceFile('test', text), diagnostics);
  const scope = { variables: new Map(Object.entries(variables)), functions: FUNCTIONS };
  return whenReady(() => ({ value: evaluate(expression, scope, diagnostics), problems: diagnostics.all }));
}
