import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import { recover } from '../engine/cleanup/recover.js';
import { Session } from '../engine/session.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { jobHost, workspaceOf } from './job-host.js';
import { SECRETS_STATE } from './post.js';
import { Reporter } from './report/reporter.js';
import { toolkitRunner } from './runner.js';

/** Resolves to whether everything is gone. */
export async function finishCleanup(journalFolder: string): Promise<boolean> {
  const runner = toolkitRunner();
  const reporter = new Reporter(runner);
  const signal = new AbortController().signal;
  const kept = JSON.parse(
    Buffer.from(runner.env[`STATE_${SECRETS_STATE}`] ?? '', 'base64').toString() || '{}',
  ) as object;
  const reader = new InputReader(runner.env, new Diagnostics());
  const cwd = path.resolve(workspaceOf(runner.env), reader.text('working-directory') ?? '.');
  const host = jobHost({ ...runner.env, ...kept }, fs.existsSync(cwd) ? cwd : workspaceOf(runner.env));
  const session = new Session({ host, onEvent: reporter.onEvent, signal });
  for (const secret of (await readInputs(reader)).secrets) session.redactor.add(secret);

  const { removed, leftovers, untouched } = await recover({ journalFolder }, session);
  for (const resource of removed) reporter.log(`Removed ${resource}`);
  for (const reason of untouched) reporter.warn(`Not cleaned up: ${reason}.`);
  if (leftovers.length > 0)
    reporter.diagnostic({ severity: 'error', summary: 'These could not be removed', detail: leftovers.join('\n') });
  return leftovers.length === 0;
}
