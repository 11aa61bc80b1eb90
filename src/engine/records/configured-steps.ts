import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { ArtifactChecks, BuildInfo, Inputs, RunContext } from '../../sdk/component.js';
import { sensitiveOptionsOf } from '../../sdk/official-plugin.js';
import { isKnown } from '../../sdk/schema/settings.js';
import type { EvaluatedUse } from '../../template/model/template.js';
import { CleanupStack } from '../cleanup/cleanup-stack.js';
import type { Journal } from '../cleanup/journal.js';
import type { Workspace } from '../plan/workspace.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';
import { textsIn } from './fingerprint/material.js';
import { placeholderValues, type PinnedBuild, type PinnedStep } from './fingerprint/pinned-builds.js';
import { rendered } from './fingerprint/rendered-text.js';

/** A step with its real options, and the component that would run it. */
export interface ConfiguredStep extends PinnedStep, EvaluatedUse {
  readonly component: (ArtifactChecks & { inputs(context: RunContext): Promise<Inputs> }) | undefined;
  /** For a step that uses `build.*` values: the same with placeholders for them, which shows what else it reads. */
  readonly withPlaceholders: { inputs(context: RunContext): Promise<Inputs> } | undefined;
  /** The options that only say how to log in. */
  readonly loginOptions: ReadonlySet<string>;
}

/** Configures each step as planning did, so a block that was handed to a plugin goes to that plugin again. */
export async function configureSteps(
  { real, steps }: PinnedBuild,
  workspace: Workspace,
  diagnostics: Diagnostics,
): Promise<ConfiguredStep[]> {
  const values = { known: false, names: real.builder.generatedNames } as const;
  const configuredSteps: ConfiguredStep[] = [];
  for (const step of steps) {
    const block = await workspace.configure(step.kind, step.use, { build: real.info, values, diagnostics });
    const { settings, schema = {} } = block;
    const component = block.configured ?? (step.kind === 'builder' ? real.builder : undefined);
    const ownLoginOptions = Object.keys(schema).filter((name) => schema[name]?.sensitive);
    const loginOptions = new Set([...ownLoginOptions, ...(await sensitiveOptionsOf(component))]);
    const { interpolator } = await step.use.evaluate(values, diagnostics);
    const request = { build: real.info, values: placeholderValues(real), diagnostics: new Diagnostics() };
    const filledIn = hidesInputs(step, { settings, interpolator })
      ? await workspace.configure(step.kind, step.use, request)
      : undefined;
    const withPlaceholders = filledIn?.configured;
    configuredSteps.push({ ...step, settings, interpolator, component, withPlaceholders, loginOptions });
  }
  return configuredSteps;
}

/** Whether a `build.*` value may keep the component from telling what else it reads. */
function hidesInputs({ kind, use }: PinnedStep, evaluated: EvaluatedUse): boolean {
  const { settings } = evaluated;
  // Any other post-processor names such a path as a blind spot, or has its options searched one by one.
  if (kind !== 'provisioner' && use.type !== 'shell-local') return false;
  if (!isKnown(settings)) return true;
  const isLate = (text: string): boolean => text.includes('{{') && rendered(text, evaluated) === undefined;
  return use.type === 'shell-local' && textsIn(settings).some(isLate);
}

/** All that the step's component reads. Undefined if the step could not be configured. */
export async function inputsOf(
  { component, withPlaceholders }: ConfiguredStep,
  context: RunContext,
): Promise<Inputs | undefined> {
  const inputs: Inputs | undefined = await component?.inputs(context);
  const more = await withPlaceholders?.inputs(context);
  if (inputs === undefined || more === undefined) return inputs;
  const files = new Set([...(inputs.files ?? []), ...(more.files ?? [])]);
  const likelyFiles = new Set([...(inputs.likelyFiles ?? []), ...(more.likelyFiles ?? [])]);
  // A blind spot found here may name a placeholder, so it is added only where there is none yet.
  const blindSpots = inputs.blindSpots?.length ? inputs.blindSpots : more.blindSpots;
  return { ...inputs, files: [...files], likelyFiles: [...likelyFiles], blindSpots, writes: more.writes };
}

/** Where a component is asked something outside a running build. */
export interface QuestionPlace {
  readonly session: Session;
  readonly journal: Journal;
  readonly build: BuildInfo;
}

/** Runs `ask` with a clean-up stack of its own, for such things as a temporary log-in. */
export async function withRunContext<T>(
  { session, journal, build }: QuestionPlace,
  ask: (context: RunContext) => Promise<T>,
): Promise<T> {
  const { host, signal } = session;
  const ui = new SessionUi(session, { build: build.fullName });
  const neverAborted = new AbortController().signal;
  const cleanups = new CleanupStack(journal, session.redacted(build.fullName), { host, ui, signal: neverAborted });
  try {
    return await ask({ host, ui, signal, build, cleanups });
  } finally {
    await cleanups.unwind('succeeded');
  }
}
