import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Template } from '../../template/model/template.js';
import { Journal } from '../cleanup/journal.js';
import { defaultJournalFolder } from '../cleanup/journal-file.js';
import { plan as planBuilds } from '../plan/plan.js';
import { Workspace, type EvaluationOptions } from '../plan/workspace.js';
import type { BuildRecord } from '../records/build-record.js';
import { checkRecording, examineBuilds } from '../records/earlier-builds.js';
import type { CheckResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';
import type { SkipPlanRequest } from './requests.js';

/** What would become of one template. Only the diagnostics are redacted, so this must not leave the engine as it is. */
export interface TemplatePlan extends CheckResult {
  /** In template order. It is empty when the template is invalid. */
  readonly builds: readonly BuildPlan[];
}

export interface BuildPlan {
  readonly name: string;
  readonly action: 'build' | 'skip';
  readonly reasons: readonly string[];
  /** For a build that would be skipped, the record that stands for it. */
  readonly record: BuildRecord | undefined;
}

/** Says what `buildTemplate` would do with the same request. Variables may be given unknown values. */
export async function planTemplate(request: SkipPlanRequest, session: Session): Promise<TemplatePlan> {
  const diagnostics = new Diagnostics();
  const builds = await Workspace.use(request, session, diagnostics, async (workspace) => {
    const plans = await planWith('sensitive', request, workspace, diagnostics);
    const hasUnsetSecret = diagnostics.all.some(({ code }) => code === 'secret-unavailable');
    if (!hasUnsetSecret || plans.every(({ action }) => action === 'skip')) return plans;
    // An empty secret was taken for a missing one. If it is meant to be empty, a record was made with it that way.
    const asBuilt = await planWith('none', request, workspace, new Diagnostics());
    return plans.map((build) => asBuilt.find(({ name, action }) => name === build.name && action === 'skip') ?? build);
  });
  return { ...session.report(diagnostics, request), builds: builds ?? [] };
}

async function planWith(
  mayBeUnset: EvaluationOptions['mayBeUnset'],
  request: SkipPlanRequest,
  workspace: Workspace,
  diagnostics: Diagnostics,
): Promise<BuildPlan[]> {
  const { session } = workspace;
  const { template, options } = await evaluateWithWhatIsAtHand(mayBeUnset, workspace, diagnostics);
  const { builds } = await planBuilds(template, request, workspace, diagnostics);
  const asked = lacksSecret(options, diagnostics) ? withoutSomeSecret(request) : request;
  const checked = { builds, variables: template.variables, request: asked, options, workspace };
  checkRecording(checked, diagnostics);
  if (diagnostics.hasErrors) return [];
  const folder = request.journalFolder ?? defaultJournalFolder(session.host);
  const journal = new Journal(folder, workspace.runUuid, new SessionUi(session), session.keepForRecovery);
  const examined = await examineBuilds(checked, journal);
  const toRun = builds.filter((_build, index) => examined[index]?.earlier === undefined);
  diagnostics.addAll(toRun.flatMap(({ errorsIfRun }) => errorsIfRun.map(asWarning)));
  return examined.map(({ build, decision, earlier }, index) => ({
    name: builds[index]?.info.fullName ?? build,
    action: earlier === undefined ? 'build' : 'skip',
    reasons: decision?.action === 'build' ? decision.reasons : [],
    record: earlier,
  }));
}

/** Whether an evaluation had to do without a sensitive variable, a secret store or a data source. */
export function lacksSecret(
  { askSecretStores }: Pick<EvaluationOptions, 'askSecretStores'>,
  { all }: Diagnostics,
): boolean {
  return !askSecretStores || all.some(({ code }) => code === 'secret-unavailable' || code === 'datasource-failed');
}

/** The same request, marked so that its reasons allow for a secret that cannot be masked. */
export function withoutSomeSecret(request: SkipPlanRequest): SkipPlanRequest {
  const { recording } = request;
  return { ...request, recording: { ...recording, skipUnchanged: { ...recording.skipUnchanged, lacksSecret: true } } };
}

/** A plan needs no secrets. What a secret store or a data source does not give is unknown, with a notice. */
async function evaluateWithWhatIsAtHand(
  mayBeUnset: EvaluationOptions['mayBeUnset'],
  workspace: Workspace,
  diagnostics: Diagnostics,
): Promise<{ template: Template; options: EvaluationOptions }> {
  const attempt = async (askSecretStores: boolean): Promise<Attempt> => {
    const options = { readDatasources: true, askSecretStores, mayBeUnset };
    const found = new Diagnostics();
    const template = await workspace.evaluate(options, found);
    const problems = found.all.map((problem) => (problem.code === 'datasource-failed' ? asNotice(problem) : problem));
    return { template, options, problems, errors: problems.filter(({ severity }) => severity === 'error') };
  };
  const asking = await attempt(true);
  const chosen = asking.errors.length === 0 ? asking : await attempt(false);
  diagnostics.addAll(chosen.problems);
  if (chosen.errors.length === 0) diagnostics.addAll(asking.errors.map(asNotice));
  return chosen;
}

interface Attempt {
  readonly template: Template;
  readonly options: EvaluationOptions;
  readonly problems: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];
}

/** What would stop a build does not stop its plan. */
export function asWarning(problem: Diagnostic): Diagnostic {
  return { ...problem, severity: 'warning' };
}

function asNotice(problem: Diagnostic): Diagnostic {
  return { ...problem, severity: 'notice' };
}
