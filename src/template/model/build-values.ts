import { fromPlain } from '../../hcl/values/plain.js';
import { NUMBER, STRING } from '../../hcl/values/type.js';
import { objectValue, stringValue, unknownValue, type Value } from '../../hcl/values/value.js';
import type { BuildValues } from './template.js';

/** The `build.*` names that every builder has. */
export const COMMON_BUILD_VALUES: readonly string[] = [
  'ID',
  'Host',
  'Port',
  'User',
  'Password',
  'ConnType',
  'PackerRunUUID',
  'PackerHTTPPort',
  'PackerHTTPIP',
  'PackerHTTPAddr',
  'SSHPublicKey',
  'SSHPrivateKey',
  'WinRMPassword',
];

export function withCommonNames(values: BuildValues): BuildValues {
  return { ...values, names: values.names && [...COMMON_BUILD_VALUES, ...values.names] };
}

/**
 * Makes the `build` object of an HCL2 template. If the builder's names are not known, the names that the step mentions
 * are used instead.
 */
export function buildObject(groupName: Value, values: BuildValues, mentioned: () => readonly string[]): Value {
  const names = [...COMMON_BUILD_VALUES, ...(values.names ?? mentioned())];
  const entries = new Map<string, Value>(
    names.map((name) => [name, values.known ? stringValue('') : unknownValue(name === 'Port' ? NUMBER : STRING)]),
  );
  for (const [name, value] of Object.entries(values.known ? values.generated : {})) {
    if (value !== undefined && value !== null) entries.set(name, fromPlain(value));
  }
  return objectValue(entries.set('name', groupName));
}
