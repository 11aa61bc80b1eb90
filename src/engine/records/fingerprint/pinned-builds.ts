import { Diagnostics } from '../../../diagnostics/diagnostic.js';
import { boolValue, numberValue, objectValue, stringValue, tupleValue, type Value } from '../../../hcl/values/value.js';
import { COMMON_BUILD_VALUES } from '../../../template/model/build-values.js';
import type { Entropy } from '../../../template/model/load-context.js';
import type { Build, BuildValues, EvaluatedUse, Template, Variable } from '../../../template/model/template.js';
import type { BuildRequest } from '../../commands/requests.js';
import type { PlannedBuild } from '../../plan/plan.js';
import { selectBuilds } from '../../plan/selection.js';
import type { EvaluationOptions, Workspace } from '../../plan/workspace.js';
import { stepsOf, type BuildStep } from './steps.js';

const PINNED_TIME = new Date('2020-01-02T03:04:05Z');
export const PINNED_ENTROPY: Entropy = {
  startedAt: PINNED_TIME,
  now: () => PINNED_TIME,
  randomBytes: (length) => new Uint8Array(length).fill(0x5a),
};

/** Stand-ins for an ignored string. The first with which the template can be evaluated is used. */
export const STAND_IN_TEXTS = ['1'.repeat(40), '1.1.1', PINNED_TIME.toISOString(), 'v1.1.1-a/a/a'];

/** A template whose builds have been checked, with what it took to evaluate it. */
export interface CheckedTemplate {
  readonly builds: readonly PlannedBuild[];
  readonly variables: readonly Variable[];
  readonly request: BuildRequest;
  readonly options: EvaluationOptions;
  readonly workspace: Workspace;
}

/** A build's options with the clock, the random source and the ignored variables pinned to fixed values. */
export interface PinnedBuild {
  readonly real: PlannedBuild;
  /** Without the request's prefix. */
  readonly name: string;
  readonly steps: readonly PinnedStep[];
  /** False if the template cannot be evaluated that way. The options are then the real ones. */
  readonly isPinned: boolean;
  /** The evaluation of the template that gave this build's pinned options. */
  readonly pinnedTemplate?: Template;
}

/** Its `use` is the real block. */
export interface PinnedStep extends BuildStep {
  readonly pinned: EvaluatedUse;
}

export async function pinBuilds(template: CheckedTemplate): Promise<PinnedBuild[]> {
  const { builds, variables, request, options, workspace } = template;
  const ignored = variables.filter(({ name }) => request.recording?.ignoreVars?.includes(name));
  const found = new Map<PlannedBuild, PinnedBuild>();
  for (const text of STAND_IN_TEXTS.slice(0, ignored.length === 0 ? 1 : undefined)) {
    if (found.size === builds.length) break;
    const standIns = new Map(request.recording?.standIns);
    for (const variable of ignored) standIns.set(variable.name, standInFor(variable, text));
    const problems = new Diagnostics();
    const evaluated = await workspace.evaluate({ ...options, standIns }, problems, PINNED_ENTROPY);
    // A stand-in can change a build's name, so the builds are found by position and not by `only`.
    const all = evaluated.groups.flatMap((group) => group.builds);
    const cut = selectBuilds(evaluated, { except: request.except }, new Diagnostics());
    if (problems.all.some(({ severity, code }) => severity === 'error' && code !== 'datasource-failed')) continue;
    for (const real of builds) {
      const { position } = real.build;
      const twin = cut.find((build) => build.position === position) ?? all[position];
      if (twin === undefined || found.has(real) || shapeOf(twin) !== shapeOf(real.build)) continue;
      const pinned = await evaluateSteps(real, twin);
      if (pinned.isPinned) found.set(real, { ...pinned, pinnedTemplate: evaluated });
    }
  }
  const unpinned = async (real: PlannedBuild): Promise<PinnedBuild> => ({
    ...(await evaluateSteps(real, real.build)),
    isPinned: false,
  });
  return Promise.all(builds.map(async (real) => found.get(real) ?? unpinned(real)));
}

/** It names the blocks by their places, since a condition can put one block in place of another of the same type. */
function shapeOf(build: Build): string {
  const places = stepsOf(build).map(({ title, startsChain, use: { range } }) => {
    return [title, startsChain, range.file.name, range.start];
  });
  return JSON.stringify(places);
}

async function evaluateSteps(real: PlannedBuild, twin: Build): Promise<PinnedBuild> {
  const problems = new Diagnostics();
  const values = placeholderValues(real);
  const twinSteps = stepsOf(twin);
  const steps: PinnedStep[] = [];
  for (const [index, step] of stepsOf(real.build).entries()) {
    steps.push({ ...step, pinned: await (twinSteps[index] ?? step).use.evaluate(values, problems) });
  }
  return { real, name: twin.fullName, steps, isPinned: !problems.hasErrors };
}

/**
 * Each `build.*` value gets a placeholder, because an unknown value would make the text around it unknown too.
 * The placeholders are digits, so that they also work where a number is needed.
 */
export function placeholderValues({ builder: { generatedNames: names } }: PlannedBuild): BuildValues {
  const all = [...COMMON_BUILD_VALUES, ...(names ?? [])];
  return { known: true, names, generated: Object.fromEntries(all.map((name, index) => [name, `${index + 1}`])) };
}

export function standInFor({ value, default: fallback }: Variable, text: string): Value {
  const { kind } = value.type;
  if (kind === 'string' || kind === 'dynamic') return stringValue(text);
  if (kind === 'number') return numberValue(1);
  if (fallback !== undefined && fallback.kind !== 'null') return fallback;
  if (kind === 'bool') return boolValue(false);
  return kind === 'map' || kind === 'object' ? objectValue([]) : tupleValue([]);
}
