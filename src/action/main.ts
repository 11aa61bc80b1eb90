import { CANCEL_SIGNALS } from '../cli/supervise.js';
import { Failure } from '../diagnostics/failure.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { toolkitArtifacts } from './artifact-service.js';
import { toolkitCache } from './cache-service.js';
import { workspaceOf } from './job-host.js';
import { runStep } from './run-step.js';
import { toolkitRunner } from './runner.js';

/** Connects the step to this process and to the real runner. Resolves to the exit code. */
export async function runMain(watchdog: Watchdog, installDir: string): Promise<number> {
  // Later signals change nothing: clean-up goes on until the runner kills us.
  for (const signal of CANCEL_SIGNALS) {
    process.on(signal, () => watchdog.cancel(new Failure('The step was cancelled.')));
  }
  const runner = toolkitRunner();
  // The toolkit's cache resolves relative paths against the working folder.
  process.chdir(workspaceOf(runner.env));
  const services = { runner, openCache: toolkitCache, artifacts: toolkitArtifacts(runner.env) };
  return (await runStep(services, watchdog, installDir)) ? 0 : 1;
}
