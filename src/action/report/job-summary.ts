import { messageOf } from '../../diagnostics/failure.js';
import type { BuildResult } from '../../engine/session/results.js';
import type { Session } from '../../engine/session/session.js';
import { walkValue } from '../../hcl/values/value.js';
import type { Inputs } from '../inputs/inputs.js';
import type { StepContext, StepOutcome } from '../step.js';
import { Links } from './links.js';
import { summaryMarkdown } from './summary.js';

/** Adds this step's part to the job summary. A summary that cannot be written is only a warning. */
export async function writeSummary(outcome: StepOutcome, step: StepContext): Promise<void> {
  const { ok, builds = [], records = [], unfinished, graph, plan, uploaded } = outcome;
  const { runner, reporter, session, inputs } = step;
  // A build's failures have sections of their own.
  const diagnostics = reporter.diagnostics.filter(({ code }) => builds.length === 0 || code !== 'build-failed');
  const tools = await toolsUsedBy(builds, session);
  const { checks } = step;
  const { label } = inputs.recording;
  // A secret may have become known after a diagnostic was shown.
  const facts = session.redacted(
    { ok, builds, records, unfinished, graph, plan, uploaded, checks, label, diagnostics, tools },
    { redactsPaths: true },
  );
  const links = new Links(runner.env, (text) => session.redactor.holdsSecret(text));
  try {
    const title = [...inputs.commands].join(', ');
    await runner.appendSummary(summaryMarkdown({ ...facts, title }, links, plainTextsOf(inputs.request.variables)));
  } catch (error) {
    step.warn(`Cannot write the job summary: ${messageOf(error)}.`);
  }
}

/** The texts of the `vars` input. Any of them may be a secret of the job, which only the runner knows. */
function plainTextsOf(variables: Inputs['request']['variables'] = []): string[] {
  return variables.flatMap((variable) => {
    if (variable.kind !== 'assignment' || variable.sensitive) return [];
    if (typeof variable.value === 'string') return [variable.value];
    return [...walkValue(variable.value)].flatMap((part) => (part.kind === 'string' ? [part.value] : []));
  });
}

async function toolsUsedBy(builds: readonly BuildResult[], { signal, host }: Session): Promise<string[]> {
  const ran = builds.filter(({ steps }) => steps.length > 0);
  // A cancelled step has no time to spare.
  if (signal.aborted || ran.length === 0) return [];
  const { toolVersions } = await import('./tool-versions.js');
  return toolVersions(ran, host.env);
}
