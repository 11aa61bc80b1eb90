import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { build } from '../../engine/commands/build.js';
import { rememberBuilds } from '../../engine/records/earlier-builds.js';
import type { RunResult } from '../../engine/session/results.js';
import { cacheRecordStore } from '../caches/build-records.js';
import { withDownloadCache } from '../caches/downloads.js';
import { reportFault } from '../report/faults.js';
import { checkManifestPath, publishRecords } from '../results/outputs.js';
import { uploadAttachments, uploadManifest } from '../results/upload.js';
import { JOURNAL_STATE } from '../state.js';
import type { StepContext, StepOutcome } from '../step.js';

export async function buildCommand(template: string, step: StepContext): Promise<StepOutcome> {
  const { inputs, session, runner } = step;
  await checkManifestPath(step);
  const journalFolder = path.join(session.host.tempDir, `packwright-journal-${randomBytes(6).toString('hex')}`);
  runner.saveState(JOURNAL_STATE, journalFolder);

  const store = cacheRecordStore(step);
  const skipUnchanged = inputs.skipUnchanged ? { store, maxAgeMilliseconds: inputs.maxAgeMilliseconds } : undefined;
  const recording = { manifest: inputs.manifest, skipUnchanged };
  const result = await withDownloadCache(step, () =>
    build({ ...inputs.request, path: template, journalFolder, recording }, session),
  );
  if (result.builds.length === 0) return result;

  try {
    await publishRun(result, step);
    if (inputs.skipUnchanged) await rememberBuilds(result, store);
    for (const finished of result.builds) await uploadAttachments(finished, step);
    return result;
  } catch (error) {
    // The images exist, so the summary must still show them.
    reportFault(error, session);
    return { ...result, ok: false };
  }
}

async function publishRun({ builds, records, unredacted }: RunResult, step: StepContext): Promise<void> {
  for (const resource of builds.flatMap(({ leftovers }) => leftovers)) {
    step.warn(`Could not remove ${resource}. The end of the job tries again.`);
  }
  await publishRecords(unredacted.reveal(), step);
  if (step.inputs.uploadManifest && records.length > 0) await uploadManifest(records, step);
}
