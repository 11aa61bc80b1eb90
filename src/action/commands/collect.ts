import fs from 'node:fs/promises';
import path from 'node:path';
import client from '@actions/artifact';
import picomatch from 'picomatch';
import { codeOf, Failure, messageOf } from '../../diagnostics/failure.js';
import { MASK } from '../../engine/session/redactor.js';
import { decodeRecords, RECORD_FILE, type BuildRecord, type RecordFile } from '../results/build-record.js';
import { existingEntries, manifestText, publishRecords } from '../results/run-manifest.js';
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
  const records = withDistinctNames(newestRecords(files).sort((a, b) => a.position - b.position));
  const names = records.map(({ name }) => name);
  for (const name of new Set(names.filter((each, index) => names.indexOf(each) !== index)))
    step.reporter.warn(
      `Several jobs built ${name}. The manifest has them all, and the "artifacts" output only the last.`,
    );
  step.runner.setOutput('builds', JSON.stringify([...new Set(names)]));
  await publishRecords(records, manifestText(records), step);
  return true;
}

/** Redaction can give two builds one name, and then only the position tells them apart. */
function isSameBuild(a: BuildRecord, b: BuildRecord): boolean {
  return a.name === b.name && (a.position === b.position || !a.name.includes(MASK));
}

/** Numbers the builds that share a redacted name, so that none replaces another in the outputs. */
function withDistinctNames(records: readonly BuildRecord[]): BuildRecord[] {
  return records.map((record) =>
    records.some((other) => other.name === record.name && !isSameBuild(other, record))
      ? { ...record, name: `${record.name}#${record.position + 1}` }
      : record,
  );
}

/** A re-run replaces its leg. Where legs differ in something that `origin` cannot see, the fingerprint says which. */
function newestRecords(files: readonly RecordFile[]): BuildRecord[] {
  const all = files.flatMap(({ builds, origin, attempt = 1 }) => builds.map((record) => ({ record, origin, attempt })));
  return all.flatMap(({ record, origin, attempt }) => {
    const alike = all.filter((other) => other.origin === origin && isSameBuild(other.record, record));
    const hasTwin = new Set(alike.map((other) => other.attempt)).size < alike.length;
    const isReplaced = alike.some(
      (other) => other.attempt > attempt && (!hasTwin || other.record.fingerprint === record.fingerprint),
    );
    return isReplaced ? [] : [record];
  });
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
