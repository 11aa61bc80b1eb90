import path from 'node:path';
import { CANCEL_SIGNALS } from '../cli/supervise.js';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure, messageOf } from '../diagnostics/failure.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { Session } from '../engine/session/session.js';
import { identifyProcess } from '../system/process/identity.js';
import { statIfPresent } from '../system/fs/stat-if-present.js';
import { toolkitCache } from './cache-service.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { jobHost, workspaceOf } from './job-host.js';
import { Reporter } from './report/reporter.js';
import { summaryMarkdown } from './report/summary.js';
import { reportFault, reportRecovery } from './report/trouble.js';
import { runCommands } from './run-commands.js';
import { toolkitRunner, type Runner } from './runner.js';
import { decodeSecrets, JOURNAL_STATE, MAIN_STATE, SECRETS_STATE } from './state.js';
import type { Step } from './step.js';

/** Resolves to the exit code. */
export async function runMain(watchdog: Watchdog, installDir: string): Promise<number> {
  // Later signals change nothing: clean-up goes on until the runner kills us.
  for (const signal of CANCEL_SIGNALS)
    process.on(signal, () => watchdog.cancel(new Failure('The step was cancelled.')));
  const runner = toolkitRunner();
  // The toolkit's cache reads relative paths from here.
  process.chdir(workspaceOf(runner.env));
  return (await runStep(runner, watchdog, installDir)) ? 0 : 1;
}

/** Resolves to whether the step succeeded. */
async function runStep(runner: Runner, watchdog: Watchdog, installDir: string): Promise<boolean> {
  const { signal } = watchdog;
  const reporter = new Reporter(runner);
  const problems = new Diagnostics();
  const reader = new InputReader(runner.env, problems);
  const inputs = await readInputs(reader);
  const folder = reader.text('working-directory') ?? '.';
  const cwd = path.resolve(workspaceOf(runner.env), folder);
  if (!statIfPresent(cwd)?.isDirectory()) reader.reject('working-directory', `is "${folder}", which is no folder.`);

  const session = new Session({
    host: jobHost(runner.env, cwd, installDir),
    onEvent: reporter.onEvent,
    log: runner.log,
    signal,
  });
  for (const secret of inputs.secrets) session.redactor.add(secret);
  const cache = toolkitCache((message) => reporter.warn(session.redactor.redact(message)));
  const step: Step = { runner, inputs, session, reporter, cache, builds: [], records: [] };
  watchdog.handler = { report: (fault) => reportFault(fault, session, reporter), recover: () => recoverStep(step) };
  runner.setOutput('cache-hit', 'false');

  const hasAllOutputs = (): boolean => runner.lostOutputs.length === 0;
  // A step whose outputs are lost from the start would build for nothing.
  const hasSucceeded = session.report(problems).ok && hasAllOutputs() && (await attemptCommands(step));
  setCounts(step);
  const ok = hasSucceeded && hasAllOutputs();
  if (!ok && reporter.count('error') === 0) {
    runner.annotate(
      'error',
      signal.aborted ? 'The step was cancelled.' : 'There are warnings, and "strict" is set.',
      {},
    );
  }
  if (inputs.summary && !inputs.commands.has('setup')) await writeSummary(step);
  return ok;
}

async function attemptCommands(step: Step): Promise<boolean> {
  const { runner, session, reporter } = step;
  try {
    // `post` stops this process where the runner's signals miss it, in a container job. Windows has no such jobs.
    if (process.platform !== 'win32') runner.saveState(MAIN_STATE, JSON.stringify(identifyProcess(process.pid)));
    return await runCommands(step);
  } catch (error) {
    reportFault(error, session, reporter);
    return false;
  }
}

/** Sets the last outputs. A lost output is an error that they count, and they can be lost themselves. */
function setCounts({ runner, reporter }: Step): void {
  const reportLoss = (): void => {
    const [first] = runner.lostOutputs;
    if (first !== undefined)
      reporter.diagnostic({ severity: 'error', code: 'write-failed', summary: 'Outputs are missing', detail: first });
  };
  reportLoss();
  runner.setOutput('errors', String(reporter.count('error')));
  runner.setOutput('warnings', String(reporter.count('warning')));
  reportLoss();
}

/** Ends a step that is stuck for good. It does not leave this to `post`, which may be hours away. */
async function recoverStep(step: Step): Promise<void> {
  const { runner, session, reporter } = step;
  const journalFolder = runner.savedState.get(JOURNAL_STATE);
  if (journalFolder !== undefined) {
    const { recoverOwnJournal } = await import('../engine/session/faults/own-journal.js');
    const keptSecrets = decodeSecrets(runner.savedState.get(SECRETS_STATE));
    reportRecovery(await recoverOwnJournal({ session, keptSecrets, journalFolder }), reporter);
  }
  setCounts(step);
}

async function writeSummary({ runner, reporter, session, inputs, builds, records }: Step): Promise<void> {
  const ofBuilds = new Set(builds.flatMap(({ failures }) => failures.map(({ diagnostic }) => diagnostic.location)));
  const diagnostics = reporter.diagnostics.filter(({ location }) => location === undefined || !ofBuilds.has(location));
  // A cancelled step has no time to spare.
  const ran = session.signal.aborted ? [] : builds.filter(({ steps }) => steps.length > 0);
  const tools =
    ran.length === 0 ? [] : await (await import('./report/tool-versions.js')).toolVersions(ran, session.host.env);
  // Once more, for a secret that became known after the text did.
  const facts = session.redactor.redactData({ builds, records, diagnostics, tools });
  await runner
    .appendSummary(summaryMarkdown({ ...facts, title: [...inputs.commands].join(', ') }))
    .catch((error: unknown) => {
      reporter.warn(`Cannot write the job summary: ${messageOf(error)}.`);
    });
}
