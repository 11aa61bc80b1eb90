import { Failure } from '../../diagnostics/failure.js';
import { mergeRecords, mergeUnfinished } from '../../engine/records/merge.js';
import { manifestText } from '../../engine/records/run-manifest.js';
import { downloadRecordFiles } from '../results/download.js';
import { checkManifestPath, publishRecords } from '../results/outputs.js';
import { MANIFEST_PREFIX } from '../results/upload.js';
import type { StepContext, StepOutcome } from '../step.js';

const NOTHING_BUILT = {
  severity: 'error',
  code: 'step-failed',
  summary: 'Nothing to collect',
  detail: 'No job of this run has made an image.',
} as const;

/** Merges what the other jobs of this workflow run have uploaded. */
export async function collectCommand(step: StepContext): Promise<StepOutcome> {
  const pattern = step.inputs.artifactName ?? `${MANIFEST_PREFIX}*`;
  await checkManifestPath(step);
  const files = await downloadRecordFiles(pattern, step);
  if (files.length === 0) {
    throw new Failure(
      `This run has no manifest in an artifact that matches "${pattern}". The job must come after the builds, through "needs".`,
    );
  }
  const records = mergeRecords(files);
  const unfinished = mergeUnfinished(files);
  for (const { name, status } of unfinished) {
    step.warn(`${name} ${status === 'failed' ? status : 'was cancelled'} in its job, and made no image.`);
  }
  const names = records.map(({ name }) => name);
  for (const name of new Set(names.filter((each, index) => names.indexOf(each) !== index)))
    step.warn(
      `Several jobs built ${name}. The manifest has them all, and the "artifacts" output only the last. Give each job a "label".`,
    );
  await publishRecords({ builds: [...new Set(names)], records, manifest: manifestText(records) }, step);
  if (records.length === 0) step.reporter.diagnostic(NOTHING_BUILT);
  return { ok: records.length > 0, records, unfinished };
}
