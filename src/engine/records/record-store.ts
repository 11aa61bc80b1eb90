import type { BuildRecord } from './build-record.js';

/** Names the record that is wanted. */
export interface RecordKey {
  /** The build's redacted name, for a store that files its records by build. */
  readonly name: string;
  readonly fingerprint: string;
}

export type StoredRecord = BuildRecord & RecordKey;

/**
 * Keeps build records from one run to the next. A store only stores: it is handed redacted records, and the engine
 * decides what they mean. Each request names its store, so several templates in one session can each have their own.
 *
 * A store that is out of reach should warn and act as if it were empty, since that only costs a rebuild.
 */
export interface RecordStore {
  /**
   * The newest record with this fingerprint. A store that has none may give the newest record of that name instead.
   * The engine compares the fingerprints, and never skips a build for such a record.
   */
  find(key: RecordKey): Promise<BuildRecord | undefined>;
  /** From now on, `find` gives this record in place of any older one with the same fingerprint. */
  save(record: StoredRecord): Promise<void>;
}
