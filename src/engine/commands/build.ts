import { setMaxListeners } from 'node:events';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import { Journal } from '../cleanup/journal.js';
import { defaultJournalFolder } from '../cleanup/journal-file.js';
import { plan, type PlannedBuild } from '../plan/plan.js';
import { Workspace } from '../plan/workspace.js';
import type { BuildRequest } from './requests.js';
import type { BuildResult, RunResult } from '../session/results.js';
import { notRun, runBuild } from '../run/run-build.js';
import { announceSelected } from './selected-builds.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';

const FOR_BUILDING = { readDatasources: true, askSecretStores: true, mayBeUnset: 'none' } as const;

/** Checks every selected build and, only if all are sound, runs them. */
export async function build(request: BuildRequest, session: Session): Promise<RunResult> {
  const diagnostics = new Diagnostics();
  const result = await Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(FOR_BUILDING, diagnostics);
    const planned = (await plan(template, request, workspace, diagnostics)).builds;
    announceSelected(template, request);
    const checked = session.report(diagnostics, request);
    const builds = checked.ok ? await runAll(planned, request, workspace) : [];
    const ok = checked.ok && builds.every(({ status }) => status === 'succeeded' || status === 'skipped');
    return { ...checked, ok, runUuid: workspace.runUuid, builds };
  });
  return {
    ...(result ?? { ...session.report(diagnostics), runUuid: '', builds: [] }),
    cancelled: session.signal.aborted,
  };
}

async function runAll(
  planned: readonly PlannedBuild[],
  request: BuildRequest,
  workspace: Workspace,
): Promise<BuildResult[]> {
  const { session } = workspace;
  const journalFolder = request.journalFolder ?? defaultJournalFolder(session.host);
  const journal = new Journal(journalFolder, workspace.runUuid, new SessionUi(session), request.keepSecrets);
  const skipped = await chooseSkipped(planned, request, workspace, journal);
  const queue = planned.filter((build) => !skipped.has(build));
  const parallel = request.debug ? 1 : Math.min(request.parallelBuilds || Infinity, queue.length);
  session.emit({ kind: 'builds-planned', builds: queue.map((build) => shownName(build, session)), parallel });

  const failFast = new AbortController();
  const signal = AbortSignal.any([session.signal, failFast.signal]);
  setMaxListeners(0, signal);

  const results = new Map<PlannedBuild, BuildResult>();
  const takeBuilds = async (): Promise<void> => {
    for (let next = queue.shift(); next !== undefined && !signal.aborted; next = queue.shift()) {
      const onFailure = (): void => {
        if (request.failFast) failFast.abort(new Failure('Cancelled, because another build failed.'));
      };
      results.set(next, await runBuild(next, { workspace, journal, signal, onFailure, onProduct: request.onProduct }));
    }
  };
  await Promise.all(Array.from({ length: parallel }, takeBuilds));
  return planned.map(
    (build) => results.get(build) ?? notRun(build, skipped.has(build) ? 'skipped' : 'cancelled', session),
  );
}

async function chooseSkipped(
  planned: readonly PlannedBuild[],
  request: BuildRequest,
  workspace: Workspace,
  journal: Journal,
): Promise<Set<PlannedBuild>> {
  if (request.chooseSkipped === undefined) return new Set();
  const { fingerprintBuilds } = await import('../records/fingerprint/fingerprint.js');
  const positions = await request.chooseSkipped(
    await fingerprintBuilds(planned, request, FOR_BUILDING, workspace, journal),
  );
  return new Set(planned.filter(({ build }) => positions.has(build.position)));
}

function shownName({ info }: PlannedBuild, session: Session): string {
  return session.redactor.redact(info.fullName);
}
