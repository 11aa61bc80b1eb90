import { createHash } from 'node:crypto';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { fileProblem, withoutFullStop } from '../../diagnostics/failure.js';
import type { Inputs, RunContext } from '../../sdk/component.js';
import { isKnown } from '../../sdk/schema/settings.js';
import { COMMON_BUILD_VALUES } from '../../template/model/build-values.js';
import type { BuildValues, EvaluatedUse, ProvisionerUse } from '../../template/model/template.js';
import type { PlannedBuild } from '../plan/plan.js';
import type { Workspace } from '../plan/workspace.js';
import { textsIn } from '../records/fingerprint/material.js';
import { PortablePaths } from '../records/fingerprint/portable-paths.js';
import { findWatchedFiles } from '../records/fingerprint/watched-files.js';
import { blockTitle, stepTitle } from '../run/step-title.js';
import { withFirstScripts } from './first-scripts.js';
import { StepDigest, type StepSource } from './step-digest.js';

/** A place in a build at which a checkpoint may be taken: after the builder, a provisioner, or one of its scripts. */
export interface Stop {
  /** Covers the step before this place, and all earlier ones. */
  readonly key: string;
  /** Undefined for the builder's stop, which is the first. */
  readonly provisioner: ProvisionerUse | undefined;
  readonly script: string | undefined;
  /** What the summary would have called the provisioner or script, if it had run. */
  readonly title: string | undefined;
  /** Whether the step still has the options and files that the key was made from. */
  isUnchanged(): Promise<boolean>;
  holdsSecret(signal: AbortSignal): Promise<boolean>;
}

export interface Chain {
  readonly stops: readonly Stop[];
  /** Why there are no more stops, if the build goes on after the last. */
  readonly end?: { readonly provisioner: ProvisionerUse | undefined; readonly reason: string };
}

/** A resumed build cannot skip this step. The message completes a sentence that starts with the step's name. */
class Obstacle extends Error {}

interface KeyedStep extends StepSource, Pick<Stop, 'provisioner' | 'script' | 'title'> {
  /** It covers the provisioner's earlier scripts itself, so its key follows on from the stop before the provisioner. */
  readonly coversEarlierScripts?: boolean;
}

/**
 * Stored checkpoints have one key for all the scripts of these provisioners, and it must stay the same. So the key after
 * a script is the one that the whole provisioner would have if that script were its last.
 */
const KEYED_AS_A_WHOLE = new Set(['powershell', 'windows-shell']);

/** Finds a build's stops, up to the first step that a resumed build could not safely pass over. */
export async function chainOf(
  planned: PlannedBuild,
  watch: readonly string[],
  workspace: Workspace,
  context: RunContext,
): Promise<Chain> {
  const paths = new PortablePaths(context.host, planned.info.templatePath);
  const stops: Stop[] = [];
  for (const provisioner of [undefined, ...planned.build.provisioners]) {
    try {
      const steps = provisioner
        ? await provisionerSteps(provisioner, planned, workspace, context)
        : [await builderStep(planned, watch, context)];
      const found: Stop[] = [];
      for (const step of steps) {
        const before = step.coversEarlierScripts ? stops.at(-1) : (found.at(-1) ?? stops.at(-1));
        found.push(await stopAfter(step, before, new StepDigest(step, workspace.session, paths)));
      }
      stops.push(...found);
    } catch (error) {
      context.signal.throwIfAborted();
      const reason = error instanceof Obstacle ? error.message : unseen(withoutFullStop(fileProblem(error)));
      return { stops, end: { provisioner, reason } };
    }
  }
  return { stops };
}

async function stopAfter(
  { provisioner, script, title }: KeyedStep,
  before: Stop | undefined,
  step: StepDigest,
): Promise<Stop> {
  // The stamp comes first, so that it also notices a change during the digest.
  const stamp = await step.stamp();
  const hash = createHash('sha256').update(before?.key ?? '');
  return {
    key: hash.update(await step.digest()).digest('hex'),
    provisioner,
    script,
    title,
    isUnchanged: async () => stamp === (await step.stamp()),
    holdsSecret: (signal) => step.holdsSecret(signal),
  };
}

async function builderStep(
  { build, builder, info }: PlannedBuild,
  watch: readonly string[],
  context: RunContext,
): Promise<KeyedStep> {
  const inputs = await builder.inputs(context);
  const watched = findWatchedFiles(watch, context.host);
  const [unmatched] = watched.unmatched;
  if (unmatched !== undefined) throw new Obstacle(unseen(`the watched "${unmatched}" matches no file`));
  return {
    use: build.builder,
    values: { known: false, names: [] },
    optionsLeftOut: new Set(builder.resumption?.optionsOutsideKey),
    files: [...visibleFiles(inputs), ...watched.files],
    // Scripts see the name as PACKER_BUILD_NAME. A base that cannot be seen yet is part of the builder's platform.
    texts: [info.name, inputs.base ?? ''],
    provisioner: undefined,
    script: undefined,
    title: undefined,
  };
}

async function provisionerSteps(
  use: ProvisionerUse,
  { builder, info }: PlannedBuild,
  workspace: Workspace,
  context: RunContext,
): Promise<KeyedStep[]> {
  const values: BuildValues = { known: false, names: builder.generatedNames };
  const diagnostics = new Diagnostics();
  const { configured, isBuiltIn } = await workspace.configure('provisioner', use, { build: info, values, diagnostics });
  if (!isBuiltIn) throw new Obstacle('comes from a plugin, which may do more than change the guest');
  const evaluated = await use.evaluate(values, diagnostics);
  if (usesBuildValue(evaluated, values)) {
    throw new Obstacle('uses a value of this one machine, such as build.ID');
  }
  const resumption = configured?.resumption;
  if (configured === undefined || resumption === undefined) throw new Obstacle('can have effects outside the guest');
  if (resumption.obstacle !== undefined) throw new Obstacle(resumption.obstacle);

  const files = visibleFiles(await configured.inputs(context));
  const whole = { use, values, provisioner: use };
  const { scripts = [] } = resumption;
  if (scripts.length === 0) {
    const title = stepTitle('provisioner', use, evaluated, workspace.session.redactor);
    return [{ ...whole, title, optionsLeftOut: new Set(), files, texts: [], script: undefined }];
  }
  const otherFiles = files.filter((file) => !scripts.includes(file));
  return scripts.map((script, index): KeyedStep => {
    const step = { ...whole, title: `${blockTitle('provisioner', use)}: ${script}`, script };
    if (!KEYED_AS_A_WHOLE.has(use.type)) {
      return { ...step, optionsLeftOut: new Set(['scripts']), files: [script, ...otherFiles], texts: [String(index)] };
    }
    const count = index + 1;
    return {
      ...step,
      use: count === scripts.length ? use : withFirstScripts(use, count),
      optionsLeftOut: new Set(),
      files: [...scripts.slice(0, count), ...otherFiles],
      texts: [],
      coversEarlierScripts: true,
    };
  });
}

function visibleFiles({ files = [], blindSpots: [blindSpot] = [] }: Inputs): readonly string[] {
  if (blindSpot !== undefined) throw new Obstacle(unseen(blindSpot));
  return files;
}

function unseen(why: string): string {
  return `has inputs that cannot be seen: ${why}`;
}

/** In `{{ }}` a value can be reached in many ways, also through a legacy variable. So any mention of its name counts. */
function usesBuildValue({ settings, interpolator }: EvaluatedUse, { names = [] }: BuildValues): boolean {
  if (!isKnown(settings)) return true;
  const callsIn = (text: string): string[] => text.match(/\{\{.*?\}\}/gs) ?? [];
  const calls = textsIn(settings).flatMap(callsIn);
  const variables = [...(interpolator.userVariables ?? [])].filter(([name]) => calls.join().includes(name));
  const words = [...calls, ...variables.flatMap(([, value]) => callsIn(value))].flatMap((call) => call.split(/\W+/));
  return [...COMMON_BUILD_VALUES, ...names].some((name) => words.includes(name));
}
