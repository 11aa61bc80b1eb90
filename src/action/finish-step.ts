import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { Session } from '../engine/session/session.js';
import { toolkitArtifacts, type ArtifactService } from './artifact-service.js';
import { toolkitCache, type CacheService } from './cache-service.js';
import { finishCleanup, type UnfinishedCleanup } from './finish-cleanup.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { withoutSecretFileSources } from './inputs/secret-files.js';
import { jobHost, workspaceOf } from './job-host.js';
import { Reporter } from './report/reporter.js';
import { uploadUnfinishedBuilds } from './results/unfinished-builds.js';
import { toolkitRunner, type Runner } from './runner.js';
import { removeSecretFiles } from './secret-files.js';
import { decodeSecrets, SECRETS_STATE } from './state.js';
import type { StepContext } from './step.js';
import { ToolkitProcess } from './toolkit/toolkit-process.js';

/** Each defaults to the real one. */
export interface PostServices {
  readonly runner: Runner | undefined;
  readonly openCache: ((warn: (message: string) => void) => CacheService) | undefined;
  readonly artifacts: ArtifactService | undefined;
}

interface Unfinished extends UnfinishedCleanup {
  /** These three are as the state holds them. */
  readonly secretFiles: string | undefined;
  readonly unsentCheckpoints: string | undefined;
  readonly unfinishedBuilds: string | undefined;
}

/** Does what `main` has left undone, and resolves to whether the clean-up succeeded. */
export async function finishStep(
  unfinished: Unfinished,
  watchdog: Watchdog,
  { runner = toolkitRunner(), openCache, artifacts }: PostServices,
): Promise<boolean> {
  const reporter = new Reporter(runner);
  const { session, inputs } = await cleanupSession(runner, reporter);
  // The clean-up comes first: a cancelled job has five minutes left, and a machine that stays costs money.
  const isClean = await cleanUp(unfinished, watchdog, { session, reporter });

  const warn = (message: string): void => runner.annotate('warning', session.redacted(message), {});
  const toolkit = new ToolkitProcess(mainLauncher(), runner);
  if (unfinished.unfinishedBuilds !== undefined) {
    const service = artifacts ?? toolkitArtifacts(toolkit, runner.env);
    await uploadUnfinishedBuilds(unfinished.unfinishedBuilds, { session, reporter, inputs, warn, artifacts: service });
  }
  if (unfinished.unsentCheckpoints !== undefined) {
    const cache = openCache?.(warn) ?? toolkitCache(toolkit, warn);
    const { sendUnsent } = await import('./caches/checkpoints.js');
    await sendUnsent(unfinished.unsentCheckpoints, { session, reporter, cache, warn });
  }
  return isClean;
}

async function cleanUp(
  unfinished: Unfinished,
  watchdog: Watchdog,
  step: Pick<StepContext, 'session' | 'reporter'>,
): Promise<boolean> {
  const { secretFiles = '[]' } = unfinished;
  const outcomes: boolean[] = [];
  try {
    outcomes.push(await finishCleanup(unfinished, watchdog, step));
  } finally {
    // The secret files go last, since a plugin may log in with one to remove its machine.
    outcomes.push(await removeSecretFiles(secretFiles, step));
  }
  return !outcomes.includes(false);
}

/** It lies beside post.js, which is the script that runs now. */
function mainLauncher(): string {
  return path.join(path.dirname(process.argv[1] ?? ''), 'main.js');
}

/** Nothing cancels it: clean-up goes on until the runner kills us. */
async function cleanupSession(runner: Runner, reporter: Reporter): Promise<Pick<StepContext, 'session' | 'inputs'>> {
  const keptSecrets = decodeSecrets(runner.env[`STATE_${SECRETS_STATE}`]);
  const reader = new InputReader(runner.env, new Diagnostics());
  const cwd = path.resolve(workspaceOf(runner.env), reader.text('working-directory') ?? '.');
  const env = { ...withoutSecretFileSources(runner.env), ...keptSecrets };
  const host = jobHost(env, fs.existsSync(cwd) ? cwd : workspaceOf(runner.env));
  const session = new Session({ host, onEvent: reporter.onEvent, signal: new AbortController().signal });
  const inputs = await readInputs(reader);
  for (const secret of inputs.secrets) session.redactor.add(secret);
  return { session, inputs };
}
