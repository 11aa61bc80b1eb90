import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range, SourceFile } from '../diagnostics/source-file.js';
import { walkValue, type Value } from '../hcl/values/value.js';
import type { SecretRegistry } from './load-context.js';

/** Masking anything shorter would blank out letters all over a log, and so give the secret away. */
export const SHORTEST_SECRET = 3;

/** Has every string and number in a value masked. */
export function declareSecret(value: Value, secrets: SecretRegistry): void {
  for (const part of walkValue(value)) {
    if (part.kind === 'string' || part.kind === 'number') secrets.add(part.value.toString());
  }
}

/** A secret that does not parse has no value to mask, yet the error would show its line. */
export function secretLinesIn({ text }: SourceFile, isSensitive: (name: string) => boolean): string[] {
  return [...text.matchAll(/^[ \t{]*"?([\w-]+)"?[ \t]*[=:](.+)$/gm)].flatMap(([, name = '', rest = '']) =>
    isSensitive(name) ? [rest.trim(), /[^\s"',].*[^\s"',]/.exec(rest)?.[0] ?? ''] : [],
  );
}

export function warnIfUnmaskable(name: string, value: Value, range: Range, diagnostics: Diagnostics): void {
  const length = value.kind === 'string' ? value.value.trim().length : 0;
  if (length === 0 || length >= SHORTEST_SECRET) return;
  const detail = `"${name}" is sensitive, but a value of fewer than ${SHORTEST_SECRET} characters is not masked in the output of programs.`;
  diagnostics.warning('Secret too short to mask', detail, range);
}

export function noteMissingSecret(name: string, range: Range, diagnostics: Diagnostics): void {
  const detail = `The sensitive variable "${name}" has no value here, so what depends on it was not checked.`;
  diagnostics.notice('Secret not available', detail, range);
}
