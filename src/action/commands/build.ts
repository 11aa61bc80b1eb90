import { build } from '../../engine/commands/build.js';
import { savedOnce } from '../../engine/project/record-stores.js';
import type { BuildRecord } from '../../engine/records/build-record.js';
import { rememberBuilds } from '../../engine/records/record-store.js';
import type { RunResult } from '../../engine/session/results.js';
import type { WorkflowArtifact } from '../artifact-service.js';
import { CacheRecordStore } from '../caches/build-records.js';
import type { ActionsCheckpointCache } from '../caches/checkpoints.js';
import { withDownloadCache } from '../caches/downloads.js';
import { newJournalFolder } from '../journal-folder.js';
import { reportFault } from '../report/faults.js';
import { checkManifestPath, publishRecords } from '../results/outputs.js';
import { trackUnfinishedBuilds } from '../results/unfinished-builds.js';
import { uploadAttachments, uploadManifest } from '../results/upload.js';
import type { StepContext, StepOutcome } from '../step.js';

export async function buildCommand(template: string, step: StepContext): Promise<StepOutcome> {
  await checkManifestPath(step);
  const checkpoints = await openCheckpointCache(step);
  const stopTracking = trackUnfinishedBuilds(step);
  try {
    return await buildAndPublish(template, checkpoints, stopTracking, step);
  } finally {
    stopTracking();
    // This comes last, because it can take minutes. After a cancel it is left to `post`.
    await checkpoints?.sendOffered();
  }
}

async function openCheckpointCache(step: StepContext): Promise<ActionsCheckpointCache | undefined> {
  const { cacheCheckpoints, request } = step.inputs;
  if (!cacheCheckpoints) return undefined;
  if (request.resuming === undefined) {
    step.reporter.diagnostic({
      severity: 'notice',
      code: 'unused-setting',
      summary: 'No checkpoints',
      detail:
        '"resume" is false, so this build neither uses nor takes checkpoints, although "cache-checkpoints" is true.',
    });
    return undefined;
  }
  const checkpoints = await import('../caches/checkpoints.js');
  return new checkpoints.ActionsCheckpointCache(step);
}

async function buildAndPublish(
  template: string,
  cache: ActionsCheckpointCache | undefined,
  onUploaded: () => void,
  step: StepContext,
): Promise<StepOutcome> {
  const { inputs, session } = step;
  const journalFolder = newJournalFolder(step);

  const store = savedOnce(new CacheRecordStore(step, template, 'build'));
  const skipUnchanged = inputs.skipUnchanged ? { store, maxAgeMilliseconds: inputs.maxAgeMilliseconds } : undefined;
  const recording = {
    ...inputs.recording,
    manifest: inputs.manifest,
    skipUnchanged,
    recordsOfEarlierJobs: () => earlierJobs(step),
  };
  const resuming = inputs.request.resuming && { ...inputs.request.resuming, cache };
  const result = await withDownloadCache(step, () =>
    build({ ...inputs.request, path: template, journalFolder, recording, resuming }, session),
  );
  if (result.builds.length === 0) return result;

  try {
    const uploaded = await publishRun(result, step);
    onUploaded();
    if (inputs.skipUnchanged) await rememberBuilds(result, store);
    for (const finished of result.builds) await uploadAttachments(finished, step);
    return { ...result, uploaded };
  } catch (error) {
    // The images exist, so the summary must still show them.
    reportFault(error, session);
    return { ...result, ok: false };
  }
}

/** Only a project asks for these, so the code that downloads them is loaded then. */
async function earlierJobs(step: StepContext): Promise<BuildRecord[]> {
  const { recordsOfEarlierJobs } = await import('../results/download.js');
  return recordsOfEarlierJobs(step);
}

async function publishRun(
  { builds, records, unredacted }: RunResult,
  step: StepContext,
): Promise<WorkflowArtifact | undefined> {
  for (const resource of builds.flatMap(({ leftovers }) => leftovers)) {
    step.warn(`Could not remove ${resource}. The end of the job tries again.`);
  }
  await publishRecords(unredacted.reveal(), step);
  const unfinished = builds.flatMap(({ fullName, position, status }) =>
    status === 'failed' || status === 'cancelled' ? [{ name: fullName, position, status }] : [],
  );
  return step.inputs.uploadManifest ? uploadManifest({ builds: records, unfinished }, step) : undefined;
}
