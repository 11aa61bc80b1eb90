import type { ValueFunction } from '../../hcl/eval/scope.js';
import { defineFunction, param, type Documented } from '../../hcl/functions/define.js';
import { STRING } from '../../hcl/values/type.js';
import { environmentValue } from '../../system/environment.js';
import type { Environment } from '../../sdk/host.js';

export function envFunction(env: Environment): Documented<ValueFunction> {
  return defineFunction({
    doc: 'An environment variable, or `""` if it is unset. Only the default of a variable can call it.',
    example: { call: 'env("AWS_REGION")' },
    parameters: [param.string('name')],
    returns: STRING,
    run: ([name]) => environmentValue(env, name) ?? '',
  });
}
