import { setMaxListeners } from 'node:events';
import { Failure } from '../../diagnostics/failure.js';
import type { BuildRequest } from '../commands/requests.js';
import type { PlannedBuild } from '../plan/plan.js';
import type { RunEnvironment } from './build-state.js';
import { runBuild, type FinishedBuild } from './run-build.js';

/** Runs builds side by side, as many at once as the request allows. A build that a cancel kept from starting is absent. */
export async function runBuilds(
  builds: readonly PlannedBuild[],
  request: Pick<BuildRequest, 'debug' | 'parallelBuilds' | 'failFast'>,
  { workspace, journal }: Pick<RunEnvironment, 'workspace' | 'journal'>,
): Promise<Map<PlannedBuild, FinishedBuild>> {
  const { session } = workspace;
  const parallel = request.debug ? 1 : Math.min(request.parallelBuilds || Infinity, builds.length);
  session.emit({ kind: 'builds-planned', builds: builds.map(({ info }) => info.fullName), parallel });

  const cancellation = new AbortController();
  const cancelOthers = (): void => cancellation.abort(new Failure('Cancelled, because another build failed.'));
  const signal = AbortSignal.any([session.signal, cancellation.signal]);
  setMaxListeners(0, signal);
  const onFailure = (): void => {
    if (request.failFast) cancelOthers();
  };

  const queue = [...builds];
  const finished = new Map<PlannedBuild, FinishedBuild>();
  const takeBuilds = async (): Promise<void> => {
    for (let next = queue.shift(); next !== undefined && !signal.aborted; next = queue.shift()) {
      finished.set(next, await runBuild(next, { workspace, journal, signal, onFailure }));
    }
  };
  const workers = Array.from({ length: parallel }, takeBuilds);
  try {
    await Promise.all(workers);
  } catch (fault) {
    // The caller stops the plugins next, and the other builds need them in order to clean up.
    cancelOthers();
    await Promise.allSettled(workers);
    throw fault;
  }
  return finished;
}
