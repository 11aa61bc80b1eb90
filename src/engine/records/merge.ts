import { MASK } from '../session/redactor.js';
import type { BuildRecord, RecordFile, UnfinishedBuild } from './build-record.js';

/** Merges the records of several jobs into one list, in template order. A label goes before its builds' names. */
export function mergeRecords(files: readonly RecordFile[]): BuildRecord[] {
  const labelled = files.map((file) => ({ ...file, builds: file.builds.map(withLabelInName) }));
  return withDistinctNames(withoutEchoes(newestRecords(labelled)).sort((a, b) => a.position - b.position));
}

/** A job of a later stage lists the images that it built on as skipped. Each image is kept once, as built if it was. */
function withoutEchoes(records: readonly BuildRecord[]): BuildRecord[] {
  const imageOf = ({ name, fingerprint, builtAt }: BuildRecord): string => JSON.stringify([name, fingerprint, builtAt]);
  const listed = new Set(records.filter(({ skipped }) => !skipped).map(imageOf));
  return records.filter((record) => {
    const isEcho = record.skipped && listed.has(imageOf(record));
    listed.add(imageOf(record));
    return !isEcho;
  });
}

/** The builds that failed or were cancelled, unless their job has been run again since. */
export function mergeUnfinished(files: readonly RecordFile[]): UnfinishedBuild[] {
  const isSuperseded = ({ origin, attempt = 1 }: RecordFile): boolean =>
    files.some((other) => other.origin === origin && (other.attempt ?? 1) > attempt);
  return files.flatMap((file) => (isSuperseded(file) ? [] : (file.unfinished ?? []).map(withLabelInName)));
}

function withLabelInName<Build extends Pick<BuildRecord, 'name' | 'label'>>(build: Build): Build {
  return build.label === undefined ? build : { ...build, name: `${build.label}/${build.name}` };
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

/**
 * A job that is run again replaces the records of its earlier attempts. Two jobs of a matrix can have the same `origin`,
 * which shows as two records in one attempt. A record is then replaced only by one with the same fingerprint.
 */
function newestRecords(files: readonly RecordFile[]): BuildRecord[] {
  const all = files.flatMap(({ builds, origin, attempt = 1 }) => builds.map((record) => ({ record, origin, attempt })));
  return all.flatMap(({ record, origin, attempt }) => {
    const alike = all.filter((other) => other.origin === origin && isSameBuild(other.record, record));
    const isOriginShared = new Set(alike.map((other) => other.attempt)).size < alike.length;
    const isReplaced = alike.some(
      (other) => other.attempt > attempt && (!isOriginShared || other.record.fingerprint === record.fingerprint),
    );
    return isReplaced ? [] : [record];
  });
}
