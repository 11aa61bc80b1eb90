import fs from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { manifestEntry } from '../../components/core/post-processors/manifest/format.js';
import type { RecordedArtifact } from '../../sdk/component.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { ManifestEntry, WrittenEntry } from '../../sdk/manifest-entry.js';
import type { TracedBuild } from '../provenance/trace.js';
import { workflowRunOf } from '../provenance/workflow-run.js';
import type { FinishedBuild } from '../run/run-build.js';
import type { ArtifactResult, BuildResult, RunOutputs } from '../session/results.js';
import type { BuildRecord } from './build-record.js';
import type { BuildHistory } from './earlier-builds.js';
import { manifestText, readManifestEntries } from './run-manifest.js';

export interface FinishedRun {
  readonly runUuid: string;
  readonly finished: readonly FinishedBuild[];
  /** The keys are the builds' positions, here and in `traced`. */
  readonly histories: ReadonlyMap<number, BuildHistory>;
  readonly traced?: ReadonlyMap<number, TracedBuild>;
}

/** The file for the run's manifest, as the builds have left it. */
interface ManifestOnDisk {
  readonly file: string;
  readonly entries: readonly Partial<ManifestEntry>[];
  /** The template wrote the file in this run, so it is not ours to replace. */
  readonly isTemplates: boolean;
}

/** Makes a record of each build that succeeded or was skipped, and the text of the run's manifest. Neither is redacted. */
export async function recordRun(
  { runUuid, finished, histories, traced }: FinishedRun,
  manifestPath: string | undefined,
  host: Host,
): Promise<Pick<RunOutputs, 'records' | 'manifest'>> {
  const onDisk = manifestPath === undefined ? undefined : await examineManifest(hostPath(host, manifestPath), runUuid);
  const records: BuildRecord[] = [];
  for (const { result, manifestEntries } of finished) {
    const { fingerprint, label, parts, earlier, findLateBlindSpots, completeArtifact } =
      histories.get(result.position) ?? {};
    // A skipped build has the same inputs as before, but their lines may have moved.
    const madeFrom = traced?.get(result.position)?.forRecord;
    if (earlier !== undefined) records.push({ ...skippedRecord(earlier, result), label, madeFrom });
    if (result.status !== 'succeeded') continue;
    const written = onDisk === undefined ? [] : await entriesIn(onDisk, manifestEntries);
    const record = await builtRecord(result, written, runUuid, host);
    const kept: RecordedArtifact[] = [];
    for (const artifact of result.artifacts) kept.push(recorded((await completeArtifact?.(artifact)) ?? artifact));
    const templateWroteFile = onDisk?.isTemplates === true && record.artifact !== undefined;
    const run = workflowRunOf(host.env);
    const late = await findLateBlindSpots?.();
    records.push({
      ...record,
      kept,
      ...(templateWroteFile && { templateWroteFile }),
      ...(result.resumed && { reusedStepsRanAt: result.resumed.startedAt }),
      ...(late && { lateBlindSpots: late.sentences }),
      label,
      fingerprint,
      parts,
      madeFrom,
      run,
    });
  }
  if (onDisk === undefined || onDisk.isTemplates) return { records };
  // A template that keeps the file adds to it run after run. Skipping its build must not wipe that history.
  const history = records.some(({ templateWroteFile }) => templateWroteFile) ? onDisk.entries : [];
  return { records, manifest: manifestText(records, history) };
}

async function examineManifest(file: string, runUuid: string): Promise<ManifestOnDisk> {
  try {
    const entries = await readManifestEntries(file);
    return { file, entries, isTemplates: entries.some((entry) => entry.packer_run_uuid === runUuid) };
  } catch {
    // A build has put a file of its own there, which is no manifest.
    return { file, entries: [], isTemplates: true };
  }
}

/** Those of a build's entries that went into the run's manifest. A template may write other manifests as well. */
async function entriesIn(onDisk: ManifestOnDisk, written: readonly WrittenEntry[]): Promise<ManifestEntry[]> {
  const realPath = (file: string): Promise<string> => fs.realpath(file).catch(() => file);
  const target = await realPath(onDisk.file);
  const files = await Promise.all(written.map(({ file }) => realPath(file)));
  const entries = written.map(({ entry }) => entry);
  if (files.includes(target)) return entries.filter((_entry, index) => files[index] === target);
  // A later post-processor may have moved or copied its manifest there.
  return entries.filter((entry) => onDisk.entries.some((other) => isDeepStrictEqual(other, entry)));
}

/** The last entry is about the final artifact. It is the template's own if there is one, since that has `custom_data`. */
async function builtRecord(
  { fullName, name, builderType, position, endedAt, artifacts }: BuildResult,
  written: readonly ManifestEntry[],
  runUuid: string,
  host: Host,
): Promise<BuildRecord> {
  const common = { name: fullName, position, builtAt: endedAt, skipped: false };
  const final = artifacts.at(-1);
  if (final === undefined) return { ...common, entries: [] };
  const { id, files, regions, tags, digest } = final;
  const finalEntry =
    written.findLast((entry) => entry.artifact_id === id) ??
    (await manifestEntry(final, { host, build: { name, builderType, runUuid }, time: new Date(endedAt) }));
  return {
    ...common,
    artifact: { id, builder: builderType, files, regions, tags, digest },
    entries: [...written.filter((entry) => entry !== finalEntry), finalEntry],
  };
}

function recorded({ id, builderId, files, regions, tags, digest }: ArtifactResult): RecordedArtifact {
  return { id, builderId, files, regions, tags, digest };
}

/** The names in a stored record are redacted, so they are taken from the template at hand. */
function skippedRecord(earlier: BuildRecord, { fullName, position, name, builderType }: BuildResult): BuildRecord {
  return {
    ...earlier,
    name: fullName,
    position,
    skipped: true,
    artifact: earlier.artifact && { ...earlier.artifact, builder: builderType },
    entries: earlier.entries.map((entry) => ({ ...entry, name, builder_type: builderType })),
  };
}
