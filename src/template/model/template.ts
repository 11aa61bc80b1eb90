import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range, SourceFile } from '../../diagnostics/source-file.js';
import type { Value } from '../../hcl/values/value.js';
import type { GeneratedData } from '../../sdk/component.js';
import type { Interpolator } from '../../sdk/schema/interpolation.js';
import type { Settings } from '../../sdk/schema/settings.js';
import type { TemplateFormat } from './request.js';

/** An evaluated template. HCL2 and legacy JSON templates both take this form. */
export interface Template {
  /**
   * The format that the template was written in. Avoid branching on it, except where Packer treats the two
   * differently.
   */
  readonly format: TemplateFormat;
  /** As the user wrote it. */
  readonly path: string;
  readonly description: string | undefined;
  readonly variables: readonly Variable[];
  readonly locals: readonly NamedValue[];
  /** One for each `build` block; a legacy template has one. */
  readonly groups: readonly BuildGroup[];
  /** Evaluates a line that was typed into `console`: an expression, or text with `{{ }}` calls. */
  readonly evaluateText: (text: SourceFile, diagnostics: Diagnostics) => Promise<Value>;
}

export interface NamedValue {
  readonly name: string;
  readonly value: Value;
  readonly sensitive: boolean;
  readonly range: Range;
}

export interface Variable extends NamedValue {
  readonly description: string | undefined;
  /**
   * The default as written, so a legacy default still has its `{{ }}` calls. It is undefined for a required variable.
   */
  readonly default: Value | undefined;
}

export interface BuildGroup {
  readonly name: string | undefined;
  readonly description: string | undefined;
  readonly builds: readonly Build[];
  /** Every step as written, before `only` and `except`; for `inspect`. */
  readonly provisionerTypes: readonly StepName[];
  readonly postProcessorTypes: readonly (readonly StepName[])[];
}

export interface StepName {
  readonly type: string;
  readonly name: string | undefined;
}

/** One source with the steps that apply to it. */
export interface Build {
  /** The name that `-only` matches and the log shows: `[build name.]type.name`, or a legacy builder's name. */
  readonly fullName: string;
  /** A legacy builder's name with its `{{ }}` calls, as `inspect` lists it. */
  readonly nameAsWritten?: string;
  /** The value of `PACKER_BUILD_NAME`. */
  readonly name: string;
  readonly builder: ComponentUse;
  readonly provisioners: readonly ProvisionerUse[];
  readonly errorCleanupProvisioner: ProvisionerUse | undefined;
  readonly postProcessorChains: readonly (readonly PostProcessorUse[])[];
}

/** One block that configures a component. */
export interface ComponentUse extends StepName {
  /** The block's header. */
  readonly range: Range;
  readonly typeRange: Range;
  /** Evaluates the block's options, with `override` applied and without the options that the engine handles. */
  evaluate(values: BuildValues, diagnostics: Diagnostics): Promise<EvaluatedUse>;
}

/** The `build.*` values: just their names when planning, and the real ones once the builder has run. */
export type BuildValues =
  /**
   * `names` lists the values that the builder adds. It is undefined if any name may be right, as with a missing
   * plugin.
   */
  | { readonly known: false; readonly names: readonly string[] | undefined }
  | { readonly known: true; readonly names: readonly string[] | undefined; readonly generated: GeneratedData };

export interface EvaluatedUse {
  readonly settings: Settings;
  readonly interpolator: Interpolator;
}

export interface ProvisionerUse extends ComponentUse {
  readonly pauseBeforeMilliseconds: number;
  readonly timeoutMilliseconds: number | undefined;
  readonly maxRetries: number;
  readonly continueOnError: boolean;
}

export interface PostProcessorUse extends ComponentUse {
  readonly keepInputArtifact: boolean | undefined;
}
