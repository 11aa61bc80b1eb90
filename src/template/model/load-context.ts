import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Value } from '../../hcl/values/value.js';
import type { SecretStores } from '../../secrets/secret-stores.js';
import type { Host } from '../../sdk/host.js';
import type { ComponentUse } from './template.js';

export interface LoadContext {
  readonly host: Host;
  readonly diagnostics: Diagnostics;
  readonly secrets: SecretRegistry;
}

export interface EvaluationContext extends LoadContext {
  readonly entropy: Entropy;
  /** Undefined when the stores are not to be asked, which leaves their values unknown. */
  readonly secretStores: SecretStores | undefined;
  /** A data source's result, or an unknown where data sources are not run. `address` is `data.type.name`. */
  readonly readDatasource: (address: string, use: ComponentUse) => Promise<Value>;
  /** Which variables may lack a value, and are then unknown: for looking at a template, or checking it with no secrets. */
  readonly mayBeUnset: 'none' | 'sensitive' | 'all';
  /** Which undeclared names in a var-file get a warning. `near` is for those that look like a misspelt one. */
  readonly warnOnUndeclared: 'all' | 'near' | 'none';
}

/** Where secrets are told to the redactor, as soon as they exist. */
export interface SecretRegistry {
  add(secret: string): void;
  holdsSecret(text: string): boolean;
  /** A string computed from `sources`. It is masked, unless it still holds each of their secrets as it was. */
  addDerived(text: string, sources: readonly string[]): void;
}

/** All that differs between two evaluations of the same template. A fingerprint pins it. */
export interface Entropy {
  /** When the run began; `{{timestamp}}` and its relatives are the same throughout a run. */
  readonly startedAt: Date;
  now(): Date;
  randomBytes(length: number): Uint8Array;
}
