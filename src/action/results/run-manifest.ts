import fs from 'node:fs/promises';
import path from 'node:path';
import {
  decodeManifest,
  encodeManifest,
  manifestEntry,
  type ManifestEntry,
} from '../../components/post-processors/manifest/format.js';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import type { Redactor } from '../../engine/redactor.js';
import type { BuildProduct, BuildResult } from '../../engine/results.js';
import { writeFileAtomically } from '../../sdk/atomic-write.js';
import { hostPath } from '../../sdk/host.js';
import type { Step } from '../step.js';
import type { BuildRecord } from './build-record.js';

/** An output may not be large: all those of a job share one megabyte. */
const LONGEST_OUTPUT = 100_000;

/** The entries of the file that the `manifest` input names. Throws if that is some other file, which must not be lost. */
export async function existingEntries({ inputs, session }: Step): Promise<readonly Partial<ManifestEntry>[]> {
  try {
    return decodeManifest(await fs.readFile(hostPath(session.host, inputs.manifest))).builds.map((entry) => ({
      ...(entry as object),
    }));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw new Failure(
      `"${inputs.manifest}" cannot be replaced by this run's manifest: ${fileProblem(error)}. Set the "manifest" input to another path.`,
    );
  }
}

/** Not yet redacted. `own` are the entries that the template's post-processor wrote in this run, with its `custom_data`. */
export async function recordOf(
  { fullName, position, endedAt }: BuildResult,
  { name, builderType, artifacts }: BuildProduct,
  run: { readonly uuid: string; readonly own: ManifestEntry[]; readonly templateWroteFile: boolean },
  { session }: Step,
): Promise<BuildRecord> {
  const final = artifacts.at(-1);
  const common = { name: fullName, position, builtAt: endedAt, skipped: false };
  if (final === undefined) return { ...common, entries: [] };
  const { id, files, regions, tags, digest } = final;
  const isOfThisBuild = (entry: ManifestEntry): boolean => entry.name === name && entry.builder_type === builderType;
  // Builds can share a source, and so a name: each entry is claimed once.
  const claimed = run.own.findLastIndex((entry) => isOfThisBuild(entry) && entry.artifact_id === id);
  const build = { name, builderType, runUuid: run.uuid };
  const entries =
    claimed === -1
      ? [await manifestEntry(final, { host: session.host, build, time: new Date(endedAt) })]
      : run.own.splice(claimed, 1);
  const artifact = { id, builder: builderType, files, regions, tags, digest };
  return { ...common, artifact, entries, ...(run.templateWroteFile && { templateWroteFile: true }) };
}

/** `history` goes first, and stands for the records' entries that it has already. */
export function manifestText(records: readonly BuildRecord[], history: readonly Partial<ManifestEntry>[] = []): string {
  const isNew = ({ name, packer_run_uuid }: ManifestEntry): boolean =>
    !history.some((earlier) => earlier.name === name && earlier.packer_run_uuid === packer_run_uuid);
  const builds = [...history, ...records.flatMap(({ entries }) => entries).filter(isNew)];
  const newest = records
    .filter(({ entries }) => entries.length > 0)
    .toSorted((a, b) => a.builtAt - b.builtAt)
    .at(-1);
  return encodeManifest({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}

export function redactedRecord({ artifact, entries, ...rest }: BuildRecord, redactor: Redactor): BuildRecord {
  const withSafeKeys = entries.map(({ custom_data: data, ...entry }) => ({
    ...entry,
    custom_data: data && Object.fromEntries(Object.entries(data).map(([key, value]) => [redactor.redact(key), value])),
  }));
  return { ...rest, ...redactor.redactData({ artifact, entries: withSafeKeys }) };
}

/** Sets the outputs that describe images. `onDisk` is the manifest to write, or undefined if the template has. */
export async function publishRecords(
  records: readonly BuildRecord[],
  onDisk: string | undefined,
  step: Step,
): Promise<void> {
  const { runner, inputs, session, reporter } = step;
  const byName = (pick: (record: BuildRecord) => unknown): string =>
    JSON.stringify(Object.fromEntries(records.map((record) => [record.name, pick(record)])));
  const text = manifestText(records);
  const file = hostPath(session.host, inputs.manifest);
  step.records = records;
  runner.setOutput('artifact-id', records.findLast(({ artifact }) => artifact)?.artifact?.id ?? '');
  runner.setOutput(
    'artifacts',
    byName(({ artifact }) => artifact),
  );
  runner.setOutput(
    'fingerprint',
    byName(({ fingerprint }) => fingerprint),
  );
  runner.setOutput('skipped', JSON.stringify(records.flatMap(({ name, skipped }) => (skipped ? [name] : []))));
  runner.setOutput('manifest', text.length > LONGEST_OUTPUT ? '' : text);
  if (text.length > LONGEST_OUTPUT) {
    const detail = 'The manifest is over 100 kB, so the "manifest" output is empty. Read the file at "manifest-path".';
    reporter.diagnostic({ severity: 'notice', summary: 'Manifest too large for an output', detail });
  }
  if (records.length === 0) return;
  if (onDisk !== undefined) {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await writeFileAtomically(file, onDisk);
  }
  runner.setOutput('manifest-path', file);
}
