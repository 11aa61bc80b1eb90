import type { BuildRecord, UnfinishedBuild } from '../engine/records/build-record.js';
import type { RunEvent } from '../engine/session/events.js';
import type { BuildNode, BuildResult, PlannedAction } from '../engine/session/results.js';
import type { Session } from '../engine/session/session.js';
import type { ArtifactService, WorkflowArtifact } from './artifact-service.js';
import type { CacheService } from './cache-service.js';
import type { Inputs } from './inputs/inputs.js';
import type { Check } from './report/checks-made.js';
import type { Reporter } from './report/reporter.js';
import type { Runner } from './runner.js';

/** What the commands of one `uses:` step share. */
export interface StepContext {
  readonly runner: Runner;
  readonly inputs: Inputs;
  readonly session: Session;
  readonly reporter: Reporter;
  /** These get each of the engine's events after the reporter. */
  readonly listeners: Set<(event: RunEvent) => void>;
  readonly cache: CacheService;
  readonly artifacts: ArtifactService;
  /** What the checking commands have looked at so far. It is not in the outcome, since a later command may throw. */
  readonly checks: Check[];
  /** Redacts and shows a warning that says nothing about the template, and so does not fail a strict step. */
  readonly warn: (message: string) => void;
}

/** How a step's commands ended, with what the job summary shows of them. */
export interface StepOutcome {
  readonly ok: boolean;
  readonly builds?: readonly BuildResult[];
  readonly records?: readonly BuildRecord[];
  /** The builds of other jobs that made no image. */
  readonly unfinished?: readonly UnfinishedBuild[];
  readonly graph?: readonly BuildNode[] | undefined;
  readonly plan?: readonly PlannedAction[];
  /** The workflow artifact that holds the build's manifest. */
  readonly uploaded?: WorkflowArtifact | undefined;
}

/** A copy of the step in which some inputs differ. */
export function withInputs(step: StepContext, changes: Partial<Inputs>): StepContext {
  return { ...step, inputs: { ...step.inputs, ...changes } };
}
