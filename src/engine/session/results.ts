import type { ReportedDiagnostic } from '../../diagnostics/report.js';
import type { ArtifactDetails } from '../../sdk/artifact.js';
import type { Attachment } from '../../sdk/component.js';
import type { ProvenanceWithVariables } from '../provenance/provenance.js';
import type { BuildRecord } from '../records/build-record.js';
import type { BuildFailure, StepResult } from './step-results.js';
import type { Unredacted } from './unredacted.js';

// Results are plain data. A command returns them through `Session.redacted`.

export interface CheckResult {
  /** No error, and under `strict` no warning. */
  readonly ok: boolean;
  /** Each was also sent as an event. */
  readonly diagnostics: readonly ReportedDiagnostic[];
}

export interface ValidateResult extends CheckResult {
  /** The names of the selected builds, in template order. */
  readonly builds: readonly string[];
  readonly unredacted: Unredacted<TemplateNames>;
}

export interface TemplateNames {
  /** The selected builds, in template order. */
  readonly builds: readonly string[];
  /** The variables that the template declares. */
  readonly variables: readonly string[];
}

export interface RunResult extends CheckResult {
  readonly runUuid: string;
  readonly cancelled: boolean;
  /** In template order; empty when the template was invalid and nothing started. */
  readonly builds: readonly BuildResult[];
  /** One for each build that succeeded or was skipped, if the request had `recording`. These may be stored and shared. */
  readonly records: readonly BuildRecord[];
  /** Only the run of a project has one. */
  readonly graph?: readonly BuildNode[];
  readonly unredacted: Unredacted<RunOutputs>;
}

export interface BuildNode {
  readonly name: string;
  /** The builds of the images that it is built on. */
  readonly needs: readonly string[];
}

/** The names, ids and paths that the later steps of a workflow need unredacted. */
export interface RunOutputs {
  /** The names of the selected builds, in template order. */
  readonly builds: readonly string[];
  readonly records: readonly BuildRecord[];
  /** The text to write to `recording.manifest`. It is absent if that file is to be left as it is. */
  readonly manifest?: string | undefined;
}

export interface PlanResult extends CheckResult {
  /** It is empty when the template is invalid. */
  readonly builds: readonly PlannedAction[];
  /** The names of the builds that would run. Each list needs only the results of earlier ones. */
  readonly stages: readonly (readonly string[])[];
  readonly unredacted: Unredacted<PlanOutputs>;
}

export interface PlannedAction extends BuildNode {
  readonly action: 'build' | 'skip';
  /** Why it would run. It is empty for a build that would be skipped. */
  readonly reasons: readonly string[];
}

/** The builds' names, unredacted, for the later steps of a workflow. */
export interface PlanOutputs extends Pick<PlanResult, 'stages'> {
  /** The builds that would run. */
  readonly builds: readonly string[];
  readonly skipped: readonly string[];
}

export interface BuildResult {
  readonly fullName: string;
  /** Its index among all the template's builds, selected or not. */
  readonly position: number;
  /** The source's name and type, as a manifest has them. */
  readonly name: string;
  readonly builderType: string;
  readonly status: 'succeeded' | 'failed' | 'cancelled' | 'skipped';
  /** Milliseconds since the epoch. */
  readonly startedAt: number;
  readonly endedAt: number;
  readonly steps: readonly StepResult[];
  /** Those that were kept: the builder's first, then the post-processors' in order. The last is the final one. */
  readonly artifacts: readonly ArtifactResult[];
  /** Several when more than one post-processor chain failed. */
  readonly failures: readonly BuildFailure[];
  readonly attachments: readonly Attachment[];
  /** Temporary resources that could not be removed, each named by its id. */
  readonly leftovers: readonly string[];
  /** Only for a build that started from a checkpoint. */
  readonly resumed?: Resumed | undefined;
  /** Only in the result of a run with `recording`, for a build whose template could be evaluated. */
  readonly madeFrom?: ProvenanceWithVariables | undefined;
}

export interface Resumed {
  /** The steps that did not run again: the builder's, and then provisioners or their single scripts. */
  readonly steps: readonly string[];
  /** The time that those steps took, less the time that it took to restore their result. */
  readonly savedMilliseconds: number;
  /** When the first of them ran, in milliseconds since the epoch. */
  readonly startedAt: number;
}

export interface ArtifactResult extends ArtifactDetails {
  readonly id: string;
  readonly builderId: string;
  readonly description: string;
  readonly files: readonly string[];
}
