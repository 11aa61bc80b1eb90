import { Failure } from '../../diagnostics/failure.js';
import { CallError, type ValueFunction } from '../../hcl/eval/scope.js';
import { defineFunction, param, type Documented } from '../../hcl/functions/define.js';
import { STRING } from '../../hcl/values/type.js';
import { markSensitive, stringValue, unknownValue, type Value } from '../../hcl/values/value.js';
import type { Parameter } from '../../hcl/functions/parameter.js';
import type { SecretStores } from '../../secrets/secret-stores.js';

const NULLABLE_KEY: Parameter<string> = {
  name: 'key',
  type: STRING,
  count: 'optional',
  allowsNull: true,
  read: ([value]) => (value?.kind === 'string' ? value.value : ''),
};

/** The HCL functions that read secret stores. With no `stores` their results are unknown. */
export function secretFunctions(stores: SecretStores | undefined): ReadonlyMap<string, Documented<ValueFunction>> {
  function read(ask: (stores: SecretStores) => string): Value {
    try {
      return stores === undefined ? unknownValue(STRING) : stringValue(ask(stores));
    } catch (error) {
      throw error instanceof Failure ? new CallError(error.message) : error;
    }
  }

  return new Map(
    Object.entries({
      vault: defineFunction({
        doc: 'One key of a secret in Vault. With version 2 of the kv engine the path has `data/` after the mount. The result is sensitive.',
        example: { call: 'vault("secret/data/builds", "password")' },
        parameters: [param.string('path'), param.string('key')],
        returns: STRING,
        run: ([path, key]) => markSensitive(read((from) => from.vault(path, key))),
      }),
      consul_key: defineFunction({
        doc: "The value of a key in Consul's key-value store.",
        example: { call: 'consul_key("images/base/version")' },
        parameters: [param.string('key')],
        returns: STRING,
        run: ([key]) => read((from) => from.consulKey(key)),
      }),
      aws_secretsmanager: defineFunction({
        doc: 'One key of a JSON secret in AWS Secrets Manager, or a plain-text secret. A null key stands for the only one. The result is sensitive.',
        example: { call: 'aws_secretsmanager("builds/database", "password")' },
        parameters: [param.string('name'), NULLABLE_KEY],
        returns: STRING,
        run: ([name, key]) => markSensitive(read((from) => from.secretsManager(name, key))),
      }),
      aws_secretsmanager_raw: defineFunction({
        doc: 'The whole text of a secret in AWS Secrets Manager. The result is sensitive.',
        example: { call: 'jsondecode(aws_secretsmanager_raw("builds/database"))' },
        parameters: [param.string('name')],
        returns: STRING,
        run: ([name]) => markSensitive(read((from) => from.secretsManagerRaw(name))),
      }),
    }),
  );
}
