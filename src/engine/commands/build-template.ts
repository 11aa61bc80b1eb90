import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { Journal } from '../cleanup/journal.js';
import { defaultJournalFolder } from '../cleanup/journal-file.js';
import { plan, type PlannedBuild } from '../plan/plan.js';
import { Workspace } from '../plan/workspace.js';
import type { TracedBuild } from '../provenance/trace.js';
import type { BuildHistory } from '../records/earlier-builds.js';
import type { CheckedTemplate } from '../records/fingerprint/pinned-builds.js';
import { BuildLimiter } from '../run/build-limiter.js';
import { notRun } from '../run/run-build.js';
import { runBuilds } from '../run/run-builds.js';
import type { BuildResult, CheckResult, RunOutputs, RunResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';
import type { BuildRequest } from './requests.js';

const FOR_BUILDING = { readDatasources: true, askSecretStores: true, mayBeUnset: 'none' } as const;

interface Run extends Omit<RunOutputs, 'builds'> {
  readonly builds: readonly BuildResult[];
}

const NOTHING_RAN: Run = { builds: [], records: [] };

/** What became of one template. Only the diagnostics are redacted, so this must not leave the engine as it is. */
export interface TemplateRun extends Run, CheckResult, Pick<RunResult, 'runUuid' | 'graph'> {}

/** What the templates of one run have in common. */
export interface SharedRun {
  readonly limiter: BuildLimiter;
  readonly journal: Journal;
}

/** Checks every selected build of one template and, only if all are sound, runs them. Several calls may run at once. */
export async function buildTemplate(request: BuildRequest, session: Session, shared?: SharedRun): Promise<TemplateRun> {
  const diagnostics = new Diagnostics();
  const outcome = await Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(FOR_BUILDING, diagnostics);
    const { builds } = await plan(template, request, workspace, diagnostics);
    const planned = { builds, variables: template.variables, request, options: FOR_BUILDING, workspace };
    if (request.recording !== undefined) {
      const { checkRecording } = await import('../records/earlier-builds.js');
      checkRecording(planned, diagnostics);
    }
    if (request.resuming !== undefined) {
      const { checkResuming } = await import('../checkpoints/check-resuming.js');
      checkResuming(builds, workspace, diagnostics);
    }
    const checked = session.report(diagnostics, request);
    const ending = checked.ok ? await runPlanned(planned, checked, shared) : { checked, run: NOTHING_RAN };
    return { ...ending, runUuid: workspace.runUuid };
  });
  const { checked, run, runUuid } = outcome ?? { checked: session.report(diagnostics), run: NOTHING_RAN, runUuid: '' };
  const ok = checked.ok && run.builds.every(({ status }) => status === 'succeeded' || status === 'skipped');
  return { ok, diagnostics: checked.diagnostics, runUuid, ...run };
}

async function runPlanned(
  template: CheckedTemplate,
  checked: CheckResult,
  shared: SharedRun | undefined,
): Promise<{ checked: CheckResult; run: Run }> {
  const { builds: planned, request, workspace } = template;
  const { session, runUuid } = workspace;
  const limiter = shared?.limiter ?? new BuildLimiter(request, session.signal);
  const journal = shared?.journal ?? openJournal(request, runUuid, session);

  const histories = await lookUpHistories(template, journal);
  const isSkipped = ({ build }: PlannedBuild): boolean => histories.get(build.position)?.earlier !== undefined;
  const toRun = planned.filter((build) => !isSkipped(build));
  const errors = toRun.flatMap(({ errorsIfRun }) => errorsIfRun);
  if (errors.length > 0) return { checked: withLateErrors(checked, errors, session), run: NOTHING_RAN };

  const traced = await traceIfRecording(template, histories);
  const ran = await runBuilds(toRun, limiter, { workspace, journal, resuming: request.resuming });
  const finished = planned.map((build) => ran.get(build) ?? notRun(build, isSkipped(build) ? 'skipped' : 'cancelled'));

  if (request.recording === undefined) {
    return { checked, run: { builds: finished.map(({ result }) => result), records: [] } };
  }
  const builds = finished.map(({ result }) => ({ ...result, madeFrom: traced.get(result.position)?.forResult }));
  const { recordRun } = await import('../records/run-records.js');
  const recorded = await recordRun({ finished, histories, traced, runUuid }, request.recording.manifest, session.host);
  return { checked, run: { builds, ...recorded } };
}

/** Reports errors that have turned up after the first report, and adds them to its result. */
export function withLateErrors(checked: CheckResult, errors: readonly Diagnostic[], session: Session): CheckResult {
  const late = new Diagnostics();
  late.addAll(errors);
  return { ok: false, diagnostics: [...checked.diagnostics, ...session.report(late).diagnostics] };
}

export function openJournal({ journalFolder }: BuildRequest, runUuid: string, session: Session): Journal {
  const folder = journalFolder ?? defaultJournalFolder(session.host);
  return new Journal(folder, runUuid, new SessionUi(session), session.keepForRecovery);
}

async function traceIfRecording(
  template: CheckedTemplate,
  histories: ReadonlyMap<number, BuildHistory>,
): Promise<Map<number, TracedBuild>> {
  if (template.request.recording === undefined) return new Map();
  const { traceBuilds } = await import('../provenance/trace.js');
  return traceBuilds(template, histories);
}

/** Tells the front why each build runs or is skipped. The keys are the builds' positions. */
async function lookUpHistories(template: CheckedTemplate, journal: Journal): Promise<Map<number, BuildHistory>> {
  if (template.request.recording === undefined) return new Map();
  const { examineBuilds } = await import('../records/earlier-builds.js');
  const examined = await examineBuilds(template, journal);
  for (const { build, blindSpots, decision } of examined) {
    if (decision !== undefined) template.workspace.session.emit({ kind: 'skip-decided', build, blindSpots, decision });
  }
  return new Map(examined.map((build) => [build.position, build]));
}
