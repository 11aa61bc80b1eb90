import type { RunResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import type { BuildRecord } from './build-record.js';
import type { RecordStore } from './record-store.js';
import { decideSkip, type Fingerprint, type SkipPolicy } from './skip-policy.js';

/** The record of an earlier build that can stand for this one. Either way, the front is told why. */
export async function findEarlierBuild(
  fingerprint: Fingerprint,
  policy: SkipPolicy,
  session: Session,
): Promise<BuildRecord | undefined> {
  const { build, blindSpots } = fingerprint;
  const decision = await decideSkip(fingerprint, policy);
  session.emit({ kind: 'skip-decided', build, blindSpots, decision });
  return decision.action === 'skip' ? decision.record : undefined;
}

/**
 * Stores the records of what a run has built. A skipped build is not stored again, so its age keeps growing.
 * A store can be slow and a cancelled run has only seconds, so call this after the results have been handed on.
 */
export async function rememberBuilds({ records }: Pick<RunResult, 'records'>, store: RecordStore): Promise<void> {
  for (const record of records) {
    const { fingerprint, skipped } = record;
    if (fingerprint !== undefined && !skipped) await store.save({ ...record, fingerprint });
  }
}
