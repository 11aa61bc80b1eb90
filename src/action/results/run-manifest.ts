import fs from 'node:fs/promises';
import path from 'node:path';
import {
  decodeManifest,
  encodeManifest,
  manifestEntry,
} from '../../components/core/post-processors/manifest/format.js';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import { MASK, type Redactor } from '../../engine/session/redactor.js';
import type { BuildNames } from '../../engine/commands/requests.js';
import type { BuildProduct, BuildResult } from '../../engine/session/results.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import type { ManifestEntry } from '../../sdk/manifest-entry.js';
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

/** A result and a stored record have redacted names, but the template at hand says what they are. */
export function withRealNames(record: BuildRecord, { fullName, position, name, builderType }: BuildNames): BuildRecord {
  return {
    ...record,
    name: fullName,
    position,
    artifact: record.artifact && { ...record.artifact, builder: builderType },
    entries: record.entries.map((entry) => ({ ...entry, name, builder_type: builderType })),
  };
}

export function redactedRecord({ name, artifact, entries, ...rest }: BuildRecord, redactor: Redactor): BuildRecord {
  const withSafeKeys = entries.map(({ custom_data: data, ...entry }) => ({
    ...entry,
    custom_data: data && Object.fromEntries(Object.entries(data).map(([key, value]) => [redactor.redact(key), value])),
  }));
  return { ...rest, ...redactor.redactData({ name, artifact, entries: withSafeKeys }) };
}

/**
 * Sets the outputs that describe images. Names, ids and paths stay whole, since later steps use them and the runner
 * masks them in logs. `onDisk` is the manifest to write, or undefined if the template has written it.
 */
export async function publishRecords(
  records: readonly BuildRecord[],
  onDisk: string | undefined,
  step: Step,
): Promise<void> {
  const { runner, inputs, session, reporter } = step;
  const byName = (pick: (record: BuildRecord) => unknown): string =>
    JSON.stringify(Object.fromEntries(records.map((record) => [record.name, pick(record)])));
  const redacted = records.map((record) => redactedRecord(record, session.redactor));
  const text = manifestText(redacted);
  const file = hostPath(session.host, inputs.manifest);
  step.records = redacted;
  warnOfMaskedOutputs(records, onDisk !== undefined, step);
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
    reporter.diagnostic({
      severity: 'notice',
      code: 'output-too-large',
      summary: 'Manifest too large for an output',
      detail,
    });
  }
  if (records.length === 0) return;
  if (onDisk !== undefined) {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await writeFileAtomically(file, onDisk);
  }
  runner.setOutput('manifest-path', file);
}

/** For a build that was skipped or collected there is only the stored record, from which secrets were removed. */
function warnOfMaskedOutputs(
  records: readonly BuildRecord[],
  writesManifest: boolean,
  { reporter, session }: Step,
): void {
  const isMasked = (data: unknown): boolean => JSON.stringify(data ?? '').includes(MASK);
  const last = records.findLast(({ artifact }) => artifact);
  for (const record of records) {
    const { name, artifact, entries, skipped } = record;
    const places = Object.entries({
      'the "builds" output': isMasked(name),
      'the "fingerprint" output': isMasked(name),
      'the "skipped" output': skipped && isMasked(name),
      'the "artifact-id" output': record === last && isMasked(artifact?.id),
      'the "artifacts" output': isMasked([name, artifact]),
      'the file at "manifest-path"': writesManifest && isMasked(entries),
    }).flatMap(([place, isAffected]) => (isAffected ? [place] : []));
    if (places.length === 0) continue;
    reporter.warn(
      `Only a redacted record of ${session.redactor.redact(name)} is at hand, so ${MASK} stands for part of a name, id or path in ${new Intl.ListFormat('en').format(places)}. Use a secret that is no part of these, or take them from the step that built the image.`,
    );
  }
}
