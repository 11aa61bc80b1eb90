import fs from 'node:fs/promises';
import path from 'node:path';
import client from '@actions/artifact';
import picomatch from 'picomatch';
import { codeOf, Failure, messageOf } from '../../diagnostics/failure.js';
import { decodeRecords, RECORD_FILE, type RecordFile } from '../results/build-record.js';
import { existingEntries, publishRecords } from '../results/run-manifest.js';
import { MANIFEST_PREFIX } from '../results/upload.js';
import type { Step } from '../step.js';

/** Merges what the other jobs of this workflow run have uploaded. */
export async function collectCommand(step: Step): Promise<boolean> {
  const pattern = step.inputs.artifactName ?? `${MANIFEST_PREFIX}*`;
  await existingEntries(step);
  const { artifacts } = await client.listArtifacts().catch((cause: unknown) => {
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
  const isSuperseded = ({ origin, attempt = 1 }: RecordFile, name: string): boolean =>
    files.some(
      (other) =>
        other.origin === origin && (other.attempt ?? 1) > attempt && other.builds.some((build) => build.name === name),
    );
  const records = files
    .flatMap((file) => file.builds.filter(({ name }) => !isSuperseded(file, name)))
    .sort((a, b) => a.position - b.position);
  step.runner.setOutput('builds', JSON.stringify([...new Set(records.map(({ name }) => name))]));
  await publishRecords(records, { writesFile: true }, step);
  return true;
}

/** Empty for an artifact that is not one of ours. */
async function download({ id, name }: { id: number; name: string }, { session }: Step): Promise<RecordFile[]> {
  const folder = await fs.mkdtemp(path.join(session.host.tempDir, 'packwright-collect-'));
  try {
    await client.downloadArtifact(id, { path: folder });
    return [decodeRecords(await fs.readFile(path.join(folder, RECORD_FILE), 'utf8'))];
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return [];
    throw new Failure(`Cannot read the artifact "${name}": ${messageOf(cause)}`, { cause });
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}
