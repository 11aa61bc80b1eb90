import type { OnError } from '../../sdk/component.js';
import type { TemplateRequest } from '../../template/model/request.js';
import type { BuildProduct, BuildResult } from '../session/results.js';

export interface PlanRequest extends TemplateRequest {
  /** Globs over build names. `except` also matches post-processors. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  readonly preferBuiltin?: boolean;
  readonly ignorePrereleasePlugins?: boolean;
  /** Warnings fail. */
  readonly strict?: boolean;
  /** Warn of every undeclared name in a var-file, or of none. By default, of those near a declared one. */
  readonly warnOnUndeclared?: boolean;
  /** Told the selected builds in template order, with names that have not been through the redactor. */
  readonly onSelected?: (builds: readonly BuildNames[]) => void;
}

export type BuildNames = Pick<BuildResult, 'fullName' | 'position' | 'name' | 'builderType'>;

export interface ValidateRequest extends PlanRequest {
  readonly syntaxOnly?: boolean;
  readonly evaluateDatasources?: boolean;
  readonly skipMissingPlugins?: boolean;
  /** A sensitive variable that is unset or empty is unknown, with a notice, and the secret stores are not asked. */
  readonly withoutSecrets?: boolean;
}

export interface BuildRequest extends PlanRequest {
  readonly force?: boolean;
  readonly debug?: boolean;
  readonly onError?: OnError;
  /** 0 or absent for no limit. */
  readonly parallelBuilds?: number;
  /** The first failure cancels the other builds. */
  readonly failFast?: boolean;
  /** Where the clean-up journal goes; by default a new folder that `packwright cleanup` finds. */
  readonly journalFolder?: string;
  /** Given variables that recovery from that journal needs in its environment, and that the journal may not hold. */
  readonly keepSecrets?: (variables: Readonly<Record<string, string>>) => void;
  /** Told what each build has made, secrets and all, for a file that a later step reads. */
  readonly onProduct?: (product: BuildProduct) => void;
  /** Asked before anything starts, with each selected build's fingerprint. It gives the positions of those to skip. */
  readonly chooseSkipped?: (fingerprints: readonly Fingerprint[]) => Promise<ReadonlySet<number>>;
}

export interface Fingerprint {
  /** The name, redacted. Two builds may then have the same one, so `position` tells them apart. */
  readonly build: string;
  readonly position: number;
  /** Hex. No secret can be recovered from it. */
  readonly digest: string;
  /** Why the digest might stay the same although the image would change; empty when we saw everything. */
  readonly blindSpots: readonly string[];
}
