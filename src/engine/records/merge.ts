import { MASK } from '../session/redactor.js';
import type { BuildRecord, RecordFile } from './build-record.js';

/** Merges the records of several jobs into one list, in template order. */
export function mergeRecords(files: readonly RecordFile[]): BuildRecord[] {
  return withDistinctNames(newestRecords(files).sort((a, b) => a.position - b.position));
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
