import { findProjectFile } from '../../project/project-file.js';
import type { PlannedAction, PlanResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { Unredacted } from '../session/unredacted.js';
import { planTemplate } from './plan-template.js';
import type { SkipPlanRequest } from './requests.js';

/** Says what `build` would do with the same request, and why. It starts no build and changes no record. */
export async function plan(request: SkipPlanRequest, session: Session): Promise<PlanResult> {
  const planned = await planTemplateOrProject(request, session);
  const { builds, stages } = planned;
  const names = { builds: namesTo('build', builds), skipped: namesTo('skip', builds), stages };
  return session.redacted({ ...planned, unredacted: new Unredacted(names) });
}

async function planTemplateOrProject(
  request: SkipPlanRequest,
  session: Session,
): Promise<Omit<PlanResult, 'unredacted'>> {
  const projectFile = findProjectFile(request, session.host);
  if (projectFile !== undefined) {
    const { planProject } = await import('../project/plan-project.js');
    return planProject({ ...request, path: projectFile }, session);
  }
  const { builds: plans, ...checked } = await planTemplate(request, session);
  const builds = plans.map(({ name, action, reasons }) => ({ name, action, reasons, needs: [] }));
  return { ...checked, builds, stages: [namesTo('build', builds)].filter((stage) => stage.length > 0) };
}

function namesTo(wanted: PlannedAction['action'], builds: readonly PlannedAction[]): string[] {
  return builds.filter(({ action }) => action === wanted).map(({ name }) => name);
}
