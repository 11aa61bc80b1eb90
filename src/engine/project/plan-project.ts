import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { asWarning, lacksSecret, withoutSomeSecret } from '../commands/plan-template.js';
import type { SkipPlanRequest } from '../commands/requests.js';
import type { PlannedAction, PlanResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { checkProject, type CheckedProject } from './check-project.js';
import { Forecast, redactedRecordReason, type Comparison, type ImageForecast } from './forecast.js';
import { buildNames } from './image-selection.js';
import { checkIgnoredVariables, ProjectRequests } from './project-requests.js';

/**
 * Says what `buildProject` would do with the same request, and in which stages separate jobs could do it. Only the
 * diagnostics are redacted, so the result must not leave the engine as it is.
 */
export async function planProject(request: SkipPlanRequest, session: Session): Promise<Omit<PlanResult, 'unredacted'>> {
  const { project, diagnostics } = await checkWithWhatIsAtHand(request, session);
  if (project !== undefined) checkIgnoredVariables(request, project, diagnostics);
  if (project === undefined || diagnostics.hasErrors) return { ...session.report(diagnostics), builds: [], stages: [] };

  const asked = lacksSecret(project.options, diagnostics) ? withoutSomeSecret(request) : request;
  const planned = await planImages(asked, project, session);
  const checked = session.report(project.problems.moveTo(diagnostics), request);
  const isInvalid = checked.diagnostics.some(({ severity }) => severity === 'error');
  return isInvalid ? { ...checked, builds: [], stages: [] } : { ...checked, ...planned };
}

/** Adds what goes wrong to the project's problems. */
async function planImages(
  request: SkipPlanRequest,
  project: CheckedProject,
  session: Session,
): Promise<Pick<PlanResult, 'builds' | 'stages'>> {
  const forecast = new Forecast(project.selected, new ProjectRequests(request, project, session), session);
  await forecast.decide();
  session.signal.throwIfAborted();
  const namesByImage = new Map<string, readonly string[]>();
  const stageByImage = new Map<string, number>();
  const builds: PlannedAction[] = [];
  const stages: string[][] = [];
  for (const expected of forecast.images) {
    const { image } = expected.target;
    const rebuiltNeeds = image.needs.map(({ name }) => name).filter((name) => stageByImage.has(name));
    const comparison =
      (rebuiltNeeds.length === 0 ? expected.comparison : undefined) ?? (await forecast.compare(expected));
    // What goes wrong without the result of another image may go well once that image is there.
    if (rebuiltNeeds.length === 0) project.problems.add(image, comparison.diagnostics);
    const needs = image.needs.flatMap(({ name }) => namesByImage.get(name) ?? []);
    const actions = actionsOf(expected, comparison, rebuiltNeeds).map((action) => ({ ...action, needs }));
    builds.push(...actions);
    namesByImage.set(
      image.name,
      actions.map(({ name }) => name),
    );

    const toBuild = actions.filter(({ action }) => action === 'build').map(({ name }) => name);
    if (toBuild.length === 0) continue;
    for (const name of toBuild) project.problems.add(image, project.errorsIfRun.get(name)?.map(asWarning) ?? []);
    const stage = rebuiltNeeds.reduce((first, name) => Math.max(first, (stageByImage.get(name) ?? 0) + 1), 0);
    stageByImage.set(image.name, stage);
    stages[stage] ??= [];
    stages[stage].push(...toBuild);
  }
  return { builds, stages };
}

/** A plan needs no secrets. If a secret store refuses, its values are unknown. */
async function checkWithWhatIsAtHand(
  request: SkipPlanRequest,
  session: Session,
): Promise<{ project: CheckedProject | undefined; diagnostics: Diagnostics }> {
  const attempt = async (askSecretStores: boolean): ReturnType<typeof checkWithWhatIsAtHand> => {
    const diagnostics = new Diagnostics();
    const options = { readDatasources: false, askSecretStores, mayBeUnset: 'sensitive' } as const;
    return { project: await checkProject(request, options, session, diagnostics), diagnostics };
  };
  const asking = await attempt(true);
  const failures = asking.diagnostics.all.filter(({ severity }) => severity === 'error');
  if (failures.length === 0) return asking;
  const without = await attempt(false);
  if (!without.diagnostics.hasErrors) {
    without.diagnostics.addAll(failures.map((failure) => ({ ...failure, severity: 'notice' })));
  }
  return without;
}

function actionsOf(
  { target, redactedFor }: Readonly<ImageForecast>,
  { builds }: Comparison,
  rebuiltNeeds: readonly string[],
): Omit<PlannedAction, 'needs'>[] {
  const forAll = rebuiltNeeds.map((name) => `${name} is rebuilt`);
  if (redactedFor !== undefined) forAll.push(redactedRecordReason(redactedFor));
  const compared =
    builds.length > 0 ? builds : buildNames([target]).map((name) => ({ name, action: 'build', reasons: [] }) as const);
  return compared.map(({ name, action, reasons }) => ({
    name,
    action: forAll.length > 0 ? 'build' : action,
    reasons: [...new Set([...forAll, ...reasons])],
  }));
}
