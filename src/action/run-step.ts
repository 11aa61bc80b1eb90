import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { Session } from '../engine/session/session.js';
import { statIfPresent } from '../system/fs/stat-if-present.js';
import { identifyProcess } from '../system/process/identity.js';
import type { ArtifactService } from './artifact-service.js';
import type { CacheService } from './cache-service.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { withoutSecretFileSources } from './inputs/secret-files.js';
import { jobHost, workspaceOf } from './job-host.js';
import { reportFault, reportRecovery } from './report/faults.js';
import { writeSummary } from './report/job-summary.js';
import { Reporter } from './report/reporter.js';
import { uploadManifest } from './results/upload.js';
import { runCommands } from './run-commands.js';
import type { Runner } from './runner.js';
import { encodeSecrets, JOURNAL_STATE, MAIN_STATE, SECRETS_STATE } from './state.js';
import type { StepContext, StepOutcome } from './step.js';

/** All that a step needs from GitHub. */
export interface GitHubServices {
  readonly runner: Runner;
  readonly openCache: (warn: (message: string) => void) => CacheService;
  readonly artifacts: ArtifactService;
}

/** Runs one `uses:` step, from its inputs to its summary. Resolves to whether it succeeded. */
export async function runStep(services: GitHubServices, watchdog: Watchdog, installDir: string): Promise<boolean> {
  const inputProblems = new Diagnostics();
  const step = await openStep(services, watchdog.signal, installDir, inputProblems);
  const { runner, session, inputs } = step;
  watchdog.handler = { report: (fault) => reportFault(fault, session), recover: () => recoverStep(step) };
  runner.setOutput('cache-hit', 'false');

  // A step whose outputs are lost from the start would build for nothing.
  const canStart = session.report(inputProblems).ok && hasAllOutputs(runner);
  const outcome = canStart ? await attemptCommands(step) : { ok: false };

  if (!outcome.ok && !outcome.builds?.length) await uploadFalseStart(step);

  setCounts(step);
  const ok = outcome.ok && hasAllOutputs(runner);
  if (!ok) explainSilentFailure(step);
  if (inputs.summary && !inputs.commands.has('setup')) await writeSummary(outcome, step);
  step.reporter.close(session.redacted(outcome.builds ?? []));
  return ok;
}

/** Reads the inputs and masks their secrets. Mistakes in them go to `problems`. */
async function openStep(
  { runner, openCache, artifacts }: GitHubServices,
  signal: AbortSignal,
  installDir: string,
  problems: Diagnostics,
): Promise<StepContext> {
  const reader = new InputReader(runner.env, problems);
  const inputs = await readInputs(reader);
  const folder = reader.text('working-directory') ?? '.';
  const cwd = path.resolve(workspaceOf(runner.env), folder);
  if (!statIfPresent(cwd)?.isDirectory()) reader.reject('working-directory', `is "${folder}", which is no folder.`);

  const reporter = new Reporter(runner);
  const listeners: StepContext['listeners'] = new Set();
  const session = new Session({
    host: jobHost(withoutSecretFileSources(runner.env), cwd, installDir),
    onEvent(event) {
      reporter.onEvent(event);
      for (const listener of listeners) listener(event);
    },
    log: runner.log,
    signal,
    recoverySecretStore: { save: (variables) => runner.saveState(SECRETS_STATE, encodeSecrets(variables)) },
  });
  for (const secret of inputs.secrets) session.redactor.add(secret);
  const warn = (message: string): void => runner.annotate('warning', session.redacted(message), {});
  return { runner, inputs, session, reporter, listeners, artifacts, cache: openCache(warn), checks: [], warn };
}

async function attemptCommands(step: StepContext): Promise<StepOutcome> {
  try {
    // In a container job the runner's signals miss this process, so `post` stops it. Windows has no such jobs.
    if (process.platform !== 'win32') step.runner.saveState(MAIN_STATE, JSON.stringify(identifyProcess(process.pid)));
    return await runCommands(step);
  } catch (error) {
    reportFault(error, step.session);
    return { ok: false };
  }
}

/** Tells `collect` of a step that failed before any build began. The template stands for its builds. */
async function uploadFalseStart(step: StepContext): Promise<void> {
  const { inputs, session } = step;
  if (!inputs.commands.has('build') || !inputs.uploadManifest) return;
  const name = session.redacted(inputs.request.only?.join(', ') || `template ${inputs.templates.join(', ')}`);
  const status = session.signal.aborted ? 'cancelled' : 'failed';
  await uploadManifest({ builds: [], unfinished: [{ name, position: 0, status }] }, step).catch((error: unknown) =>
    reportFault(error, session),
  );
}

function hasAllOutputs(runner: Runner): boolean {
  return runner.lostOutputs.length === 0;
}

/** Sets the `errors` and `warnings` outputs. An output that was lost counts as an error, and these two can be lost too. */
function setCounts({ runner, reporter }: StepContext): void {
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

/** A failed step needs at least one error annotation, or the run's page gives no reason. */
function explainSilentFailure({ runner, reporter, session }: StepContext): void {
  if (reporter.count('error') > 0) return;
  const reason = session.signal.aborted ? 'The step was cancelled.' : 'There are warnings, and "strict" is set.';
  runner.annotate('error', reason, {});
}

/** Cleans up after a step that is stuck for good. It does not leave this to `post`, which may be hours away. */
async function recoverStep(step: StepContext): Promise<void> {
  const { runner, session, reporter } = step;
  const journalFolder = runner.savedState.get(JOURNAL_STATE);
  if (journalFolder !== undefined) {
    const { recoverOwnJournal } = await import('../engine/session/faults/own-journal.js');
    reportRecovery(await recoverOwnJournal({ session, journalFolder }), reporter);
  }
  setCounts(step);
}
