import type { BuildRecord } from './build-record.js';

/** Names the record that is wanted. The name and the label are redacted. */
export interface RecordKey {
  readonly name: string;
  readonly label?: string | undefined;
  readonly fingerprint?: string | undefined;
}

export type StoredRecord = BuildRecord & { readonly fingerprint: string };

/**
 * Keeps build records from one run to the next. A store only stores: it is handed redacted records, and the engine
 * decides what they mean. Each request names its store, so several templates in one session can each have their own.
 *
 * A store that is out of reach should warn and act as if it were empty, since that only costs a rebuild.
 */
export interface RecordStore {
  /**
   * The newest record of that name and label with this fingerprint. If there is none, or the key has no fingerprint, it
   * gives the newest with any. The engine compares the fingerprints, and uses such a record only to say what changed.
   */
  find(key: RecordKey): Promise<BuildRecord | undefined>;
  /** The newest record of version 1 with this fingerprint, for a store that is old enough to hold any. */
  findReleased?(fingerprint: string): Promise<BuildRecord | undefined>;
  /** From now on, `find` gives this record in place of any older one with the same fingerprint. */
  save(record: StoredRecord): Promise<void>;
}

/**
 * Stores the records of what a run has built. A skipped build is not stored again, so its age keeps growing.
 * A store can be slow and a cancelled run has only seconds, so call this after the results have been handed on.
 */
export async function rememberBuilds(
  { records }: { readonly records: readonly BuildRecord[] },
  store: RecordStore,
): Promise<void> {
  for (const record of records) {
    const { fingerprint, skipped } = record;
    if (fingerprint !== undefined && !skipped) await store.save({ ...record, fingerprint });
  }
}
