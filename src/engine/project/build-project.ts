import { randomUUID } from 'node:crypto';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { untilAborted } from '../../system/waiting.js';
import { openJournal, withLateErrors, type TemplateRun } from '../commands/build-template.js';
import type { BuildRequest } from '../commands/requests.js';
import { rememberBuilds } from '../records/record-store.js';
import { BuildLimiter } from '../run/build-limiter.js';
import type { Session } from '../session/session.js';
import { checkProject } from './check-project.js';
import { Forecast, type ImageForecast } from './forecast.js';
import { ImageRunner, notRun, type ImageRun } from './image-runner.js';
import { buildGraph, buildNames } from './image-selection.js';
import { combineRuns } from './project-outputs.js';
import { checkIgnoredVariables, ProjectRequests } from './project-requests.js';

/** Data sources are read at each image's turn, since one may look for an image that this run makes. */
const BEFORE_BUILDING = { readDatasources: false, askSecretStores: true, mayBeUnset: 'none' } as const;

/** Checks every selected image and, only if all are sound, builds each as soon as those that it needs are built. */
export async function buildProject(projectRequest: BuildRequest, session: Session): Promise<TemplateRun> {
  const runUuid = randomUUID();
  const request = { ...projectRequest, runUuid };
  const diagnostics = new Diagnostics();
  const project = await checkProject(request, BEFORE_BUILDING, session, diagnostics);
  if (project !== undefined) checkIgnoredVariables(request, project, diagnostics);
  const checked = session.report(diagnostics, request);
  if (project === undefined || !checked.ok) return { ...checked, runUuid, builds: [], records: [] };

  const { selected, problems, errorsIfRun } = project;
  const hasUnwanted = selected.some(({ isWanted }) => !isWanted);
  const ofEarlierJobs = hasUnwanted ? await request.recording?.recordsOfEarlierJobs?.() : undefined;
  const requests = new ProjectRequests(request, project, session, ofEarlierJobs);
  const forecast = new Forecast(selected, requests, session);
  await forecast.decide({ leavesOutLoneImages: errorsIfRun.size === 0 });
  for (const expected of forecast.images) {
    for (const name of forecast.buildsToRun(expected)) problems.add(expected.target.image, errorsIfRun.get(name) ?? []);
  }
  const errors = problems.moveTo().all;
  if (errors.length > 0) return { ...withLateErrors(checked, errors, session), runUuid, builds: [], records: [] };

  const onFault = new AbortController();
  const limiter = new BuildLimiter(request, AbortSignal.any([session.signal, onFault.signal]));
  const names = buildNames(selected);
  session.emit({ kind: 'builds-planned', builds: names, parallel: Math.min(limiter.limit, names.length) });
  const runner = new ImageRunner({
    session,
    requests,
    problems,
    limiter,
    journal: openJournal(request, runUuid, session),
  });
  // An open template may hold plugin processes, so no more images are open than builds may run.
  const openImages = new BuildLimiter(request, limiter.signal);
  const runs = await inDependencyOrder(forecast.images, async (expected) => {
    try {
      const run = (await openImages.run(() => runner.run(expected))) ?? notRun(expected.target, 'cancelled');
      await rememberAtOnce(run, request, session);
      return run;
    } catch (fault) {
      onFault.abort(fault);
      throw fault;
    }
  });

  const combined = await combineRuns(runs, project, request, session.host);
  return {
    ...combined,
    ok: combined.builds.every(({ status }) => status === 'succeeded' || status === 'skipped'),
    diagnostics: [...checked.diagnostics, ...runs.flatMap((run) => run.diagnostics)],
    runUuid,
    graph: buildGraph(selected),
  };
}

/**
 * Saves an image's records without waiting for the end of the run, so that a run that is killed later does not lose
 * them. A store can be slow, so after a cancel this is left to the front, which first hands on the results.
 */
async function rememberAtOnce({ records }: ImageRun, { recording }: BuildRequest, session: Session): Promise<void> {
  const { signal } = session;
  const store = recording?.skipUnchanged?.store;
  if (store === undefined || signal.aborted) return;
  await untilAborted(rememberBuilds(session.redacted({ records }), store), signal).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}

/** Starts each image when those that it needs have ended. After a fault it still waits for all, so that they clean up. */
async function inDependencyOrder(
  images: readonly Readonly<ImageForecast>[],
  run: (image: Readonly<ImageForecast>) => Promise<ImageRun>,
): Promise<ImageRun[]> {
  const runs = new Map<string, Promise<ImageRun>>();
  for (const expected of images) {
    const { name, needs } = expected.target.image;
    const needed = Promise.allSettled(needs.flatMap((need) => runs.get(need.name) ?? []));
    runs.set(
      name,
      needed.then(() => run(expected)),
    );
  }
  await Promise.allSettled(runs.values());
  return Promise.all(runs.values());
}
