import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Journal } from '../cleanup/journal.js';
import { defaultJournalFolder } from '../cleanup/journal-file.js';
import { plan as planBuilds } from '../plan/plan.js';
import { Workspace } from '../plan/workspace.js';
import type { BuildRecord } from '../records/build-record.js';
import { fingerprintBuilds } from '../records/fingerprint/fingerprint.js';
import { decideSkip } from '../records/skip-policy.js';
import type { CheckResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';
import type { SkipPlanRequest } from './requests.js';

const FOR_PLANNING = { readDatasources: true, askSecretStores: true, mayBeUnset: 'sensitive' } as const;

/** What would become of one template. Only the diagnostics are redacted, so this must not leave the engine as it is. */
export interface TemplatePlan extends CheckResult {
  /** In template order. It is empty when the template is invalid. */
  readonly builds: readonly BuildPlan[];
}

export interface BuildPlan {
  readonly name: string;
  readonly action: 'build' | 'skip';
  readonly reasons: readonly string[];
  /** For a build that would be skipped, the record that stands for it. */
  readonly record: BuildRecord | undefined;
}

/** Says what `buildTemplate` would do with the same request. Variables may be given unknown values. */
export async function planTemplate(request: SkipPlanRequest, session: Session): Promise<TemplatePlan> {
  const diagnostics = new Diagnostics();
  const builds = await Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(FOR_PLANNING, diagnostics);
    const planned = (await planBuilds(template, request, workspace, diagnostics)).builds;
    if (diagnostics.hasErrors) return [];
    const folder = request.journalFolder ?? defaultJournalFolder(session.host);
    const journal = new Journal(folder, workspace.runUuid, new SessionUi(session), session.keepForRecovery);
    const plans: BuildPlan[] = [];
    for (const fingerprint of await fingerprintBuilds(planned, request, FOR_PLANNING, workspace, journal)) {
      const decision = await decideSkip(fingerprint, request.recording.skipUnchanged);
      const record = decision.action === 'skip' ? decision.record : undefined;
      plans.push({ name: fingerprint.build, action: decision.action, reasons: [decision.reason], record });
    }
    return plans;
  });
  return { ...session.report(diagnostics, request), builds: builds ?? [] };
}
