import { Diagnostics } from '../diagnostics/diagnostic.js';
import { recover } from '../engine/cleanup/recover.js';
import { Session } from '../engine/session.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { jobHost, workspaceOf } from './job-host.js';
import { Reporter } from './report/reporter.js';
import { toolkitRunner } from './runner.js';

/** Resolves to whether everything is gone. */
export async function finishCleanup(journalFolder: string): Promise<boolean> {
  const runner = toolkitRunner();
  const reporter = new Reporter(runner);
  const signal = new AbortController().signal;
  const session = new Session({
    host: jobHost(runner.env, workspaceOf(runner.env)),
    onEvent: reporter.onEvent,
    signal,
  });
  for (const secret of (await readInputs(new InputReader(runner.env, new Diagnostics()))).secrets)
    session.redactor.add(secret);

  const { removed, leftovers, untouched } = await recover({ journalFolder }, session);
  for (const resource of removed) reporter.log(`Removed ${resource}`);
  for (const reason of untouched) reporter.warn(`Not cleaned up: ${reason}.`);
  if (leftovers.length > 0)
    reporter.diagnostic({ severity: 'error', summary: 'These could not be removed', detail: leftovers.join('\n') });
  return leftovers.length === 0;
}
