import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Value } from '../../hcl/values/value.js';
import type { SecretStores } from '../../secrets/secret-stores.js';
import type { Host } from '../../sdk/host.js';
import type { ComponentUse } from './template.js';

export interface LoadContext {
  readonly host: Host;
  readonly diagnostics: Diagnostics;
  readonly secrets: SecretRegistry;
  /** See `TemplateRequest.userFolder`. */
  readonly userFolder?: string | undefined;
}

export interface EvaluationContext extends LoadContext {
  readonly entropy: Entropy;
  /** Undefined if secret stores must not be read. Their values are then unknown. */
  readonly secretStores: SecretStores | undefined;
  /** A data source's result, or an unknown where data sources are not run. `address` is `data.type.name`. */
  readonly readDatasource: (address: string, use: ComponentUse) => Promise<Value>;
  /**
   * Which variables may be unset, and are then unknown. This serves to inspect a template, or to validate it without
   * its secrets.
   */
  readonly mayBeUnset: 'none' | 'sensitive' | 'all';
  /** Which undeclared names in a var-file get a warning. `near` is for those that look like a misspelt one. */
  readonly warnOnUndeclared: 'all' | 'near' | 'none';
  /** Values that take the place of these variables' own, unchecked. A fingerprint ignores a variable this way. */
  readonly standIns?: ReadonlyMap<string, Value> | undefined;
}

/** Registers secrets with the redactor as soon as they are known. */
export interface SecretRegistry {
  add(secret: string): void;
  holdsSecret(text: string): boolean;
  /**
   * Registers a string that was computed from `sources`. It is masked, unless it still holds each of their secrets
   * unchanged.
   */
  addDerived(text: string, sources: readonly string[]): void;
}

/**
 * The clock and the random bytes, which are all that differs between two evaluations of a template. Fingerprinting
 * uses fixed ones.
 */
export interface Entropy {
  /** When the run began; `{{timestamp}}` and its relatives are the same throughout a run. */
  readonly startedAt: Date;
  now(): Date;
  randomBytes(length: number): Uint8Array;
}
