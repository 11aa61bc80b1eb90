import fs from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { codeOf, Failure, messageOf } from '../../diagnostics/failure.js';
import { decodeRecords, RECORD_FILE, type BuildRecord, type RecordFile } from '../../engine/records/build-record.js';
import type { WorkflowArtifact } from '../artifact-service.js';
import { MANIFEST_PREFIX } from './upload.js';
import type { StepContext } from '../step.js';
import { withTemporaryFolder } from '../temporary-folder.js';

/** Reads the record files that this workflow run has uploaded in artifacts that match `pattern`, oldest first. */
export async function downloadRecordFiles(pattern: string, step: StepContext): Promise<RecordFile[]> {
  const files: RecordFile[] = [];
  for (const artifact of await artifactsMatching(pattern, step)) files.push(...(await download(artifact, step)));
  return files;
}

/** What the jobs of earlier stages have built or skipped. Without them an image is at worst built again. */
export async function recordsOfEarlierJobs(step: StepContext): Promise<BuildRecord[]> {
  if (!step.artifacts.isAvailable) return [];
  const goOnWithout = (error: unknown): [] => {
    step.warn(`Some results of this run's earlier jobs cannot be used. ${messageOf(error)}`);
    return [];
  };
  const files: RecordFile[] = [];
  for (const artifact of await artifactsMatching(`${MANIFEST_PREFIX}*`, step).catch(goOnWithout)) {
    files.push(...(await download(artifact, step).catch(goOnWithout)));
  }
  return files.flatMap(({ builds }) => builds);
}

async function artifactsMatching(pattern: string, step: StepContext): Promise<WorkflowArtifact[]> {
  const artifacts = await step.artifacts.list().catch((cause: unknown) => {
    throw new Failure(`Cannot list this run's artifacts: ${messageOf(cause)}`, { cause });
  });
  // An upload whose name was taken has a random ending.
  const matching = artifacts.filter(({ name }) =>
    [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch.isMatch(each, pattern)),
  );
  return matching.sort((a, b) => a.id - b.id);
}

/** Resolves to the artifact's record file, or to an empty list if it has none. */
function download({ id, name }: WorkflowArtifact, { session, artifacts }: StepContext): Promise<RecordFile[]> {
  return withTemporaryFolder(session.host.tempDir, 'collect', async (folder) => {
    try {
      await artifacts.download(id, folder);
      return [decodeRecords(await fs.readFile(path.join(folder, RECORD_FILE), 'utf8'))];
    } catch (cause) {
      if (codeOf(cause) === 'ENOENT') return [];
      throw new Failure(`Cannot read the artifact "${name}": ${messageOf(cause)}`, { cause });
    }
  });
}
