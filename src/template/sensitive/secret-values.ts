import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import type { RenderOptions } from '../../go/template/render.js';
import { markSensitive, walkValue, type Value } from '../../hcl/values/value.js';
import type { SecretRegistry } from '../model/load-context.js';

/** Masking anything shorter would blank out letters all over a log, and so give the secret away. */
export const SHORTEST_SECRET = 3;

/** Registers every string and number in a value for masking. */
export function declareSecret(value: Value, secrets: SecretRegistry): void {
  for (const part of walkValue(value)) {
    if (part.kind === 'string' || part.kind === 'number') secrets.add(part.value.toString());
  }
}

/**
 * These functions look a value up by name. If the name contains a secret's text, that does not make the result a
 * secret.
 */
const LOOK_UPS = new Set([
  'user',
  'env',
  'build',
  'consul_key',
  'vault',
  'aws_secretsmanager',
  'aws_secretsmanager_raw',
]);

/** Masks the result of a `{{ }}` function that was given a secret. */
export function followSecrets(secrets: SecretRegistry): RenderOptions['onCall'] {
  return (name, args, result) => {
    const sources = args.filter((text): text is string => typeof text === 'string' && secrets.holdsSecret(text));
    if (typeof result === 'string' && sources.length > 0 && !LOOK_UPS.has(name)) secrets.addDerived(result, sources);
  };
}

/**
 * Marks the strings that hold a secret as sensitive. This is for values from a component, which cannot mark them
 * itself.
 */
export function withSecretsMarked(value: Value, secrets: SecretRegistry): Value {
  if (value.kind === 'string') return secrets.holdsSecret(value.value) ? markSensitive(value) : value;
  if (value.kind === 'sequence')
    return { ...value, items: value.items.map((item) => withSecretsMarked(item, secrets)) };
  if (value.kind !== 'mapping') return value;
  return {
    ...value,
    entries: new Map(Array.from(value.entries, ([key, entry]) => [key, withSecretsMarked(entry, secrets)])),
  };
}

export function warnIfUnmaskable(name: string, value: Value, range: Range, diagnostics: Diagnostics): void {
  const length = value.kind === 'string' ? value.value.trim().length : 0;
  if (length === 0 || length >= SHORTEST_SECRET) return;
  const detail = `"${name}" is sensitive, but a value of fewer than ${SHORTEST_SECRET} characters is not masked in the output of programs.`;
  diagnostics.warning('secret-too-short', 'Secret too short to mask', detail, range);
}

export function noteMissingSecret(name: string, range: Range, diagnostics: Diagnostics): void {
  const detail = `The sensitive variable "${name}" has no value here, so what depends on it was not checked.`;
  diagnostics.notice('secret-unavailable', 'Secret not available', detail, range);
}
