import fs from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { codeOf, Failure, messageOf } from '../../diagnostics/failure.js';
import { decodeRecords, RECORD_FILE, type RecordFile } from '../../engine/records/build-record.js';
import { mergeRecords, mergeUnfinished } from '../../engine/records/merge.js';
import { manifestText } from '../../engine/records/run-manifest.js';
import type { WorkflowArtifact } from '../artifact-service.js';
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
  const artifacts = await step.artifacts.list().catch((cause: unknown) => {
    throw new Failure(`Cannot list this run's artifacts: ${messageOf(cause)}`, { cause });
  });
  // An upload whose name was taken has a random ending.
  const matching = artifacts.filter(({ name }) =>
    [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch.isMatch(each, pattern)),
  );
  const files: RecordFile[] = [];
  for (const artifact of matching.sort((a, b) => a.id - b.id)) files.push(...(await download(artifact, step)));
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

/** Resolves to the artifact's record file, or to an empty list if it has none. */
async function download({ id, name }: WorkflowArtifact, { session, artifacts }: StepContext): Promise<RecordFile[]> {
  const folder = await fs.mkdtemp(path.join(session.host.tempDir, 'packwright-collect-'));
  try {
    await artifacts.download(id, folder);
    return [decodeRecords(await fs.readFile(path.join(folder, RECORD_FILE), 'utf8'))];
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return [];
    throw new Failure(`Cannot read the artifact "${name}": ${messageOf(cause)}`, { cause });
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}
