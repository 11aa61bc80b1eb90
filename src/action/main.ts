import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure, messageOf } from '../diagnostics/failure.js';
import { Session } from '../engine/session.js';
import { statIfPresent } from '../sdk/stat-if-present.js';
import { toolkitCache } from './cache-service.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { jobHost, workspaceOf } from './job-host.js';
import { Reporter } from './report/reporter.js';
import { summaryMarkdown } from './report/summary.js';
import { runCommands } from './run-commands.js';
import { cancellation, toolkitRunner, type Runner } from './runner.js';
import type { Step } from './step.js';

export async function runMain(installDir: string): Promise<void> {
  const runner = toolkitRunner();
  // The toolkit's cache reads relative paths from here.
  process.chdir(workspaceOf(runner.env));
  process.exitCode = (await runStep(runner, cancellation(), installDir)) ? 0 : 1;
}

/** Resolves to whether the step succeeded. */
async function runStep(runner: Runner, signal: AbortSignal, installDir?: string): Promise<boolean> {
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
  runner.setOutput('cache-hit', 'false');

  const ok =
    session.report(problems).ok && (await runCommands(step).catch((error: unknown) => reportThrown(error, step)));
  runner.setOutput('errors', String(reporter.count('error')));
  runner.setOutput('warnings', String(reporter.count('warning')));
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

function reportThrown(error: unknown, { session, reporter }: Step): false {
  const isExpected = error instanceof Failure || session.signal.aborted;
  if (!isExpected && error instanceof Error) session.host.debug(error.stack ?? error.message);
  const summary = isExpected ? 'The step cannot go on' : 'A fault in Packwright; debug logging shows where';
  reporter.diagnostic({ severity: 'error', summary, detail: session.redactor.redact(messageOf(error)) });
  return false;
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
