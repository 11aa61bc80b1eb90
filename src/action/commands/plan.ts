import { plan } from '../../engine/commands/plan.js';
import { planText } from '../../presentation/plan-text.js';
import { CacheRecordStore, isPullRequest } from '../caches/build-records.js';
import { newJournalFolder } from '../journal-folder.js';
import type { StepContext, StepOutcome } from '../step.js';

export async function planCommand(template: string, step: StepContext): Promise<StepOutcome> {
  const { inputs, session, runner, reporter } = step;
  const store = new CacheRecordStore(step, template, 'plan');
  const recording = { ...inputs.recording, skipUnchanged: { store, maxAgeMilliseconds: inputs.maxAgeMilliseconds } };
  const request = { ...inputs.request, path: template, journalFolder: newJournalFolder(step), recording };
  const { ok, builds, unredacted } = await plan(request, session);
  if (builds.length === 0) return { ok };

  if (isPullRequest(step))
    reporter.log('This is a pull request, so it is compared with the records of its base branch.');
  reporter.log(planText(builds));
  const names = unredacted.reveal();
  for (const output of ['builds', 'skipped', 'stages'] as const)
    runner.setOutput(output, JSON.stringify(names[output]));
  return { ok, plan: builds };
}
