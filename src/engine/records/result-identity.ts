import { createHash } from 'node:crypto';
import type { BuildRecord } from './build-record.js';

/**
 * Names the results of an image's builds, for the fingerprints of the images that are built on it. It stays the same
 * while the builds are skipped, and changes whenever one runs, even if its fingerprint and artifact id do not.
 */
export function identityOfResults(records: readonly BuildRecord[]): string {
  const results = records.map(({ fingerprint = '', builtAt }) => `${fingerprint} ${builtAt}`).sort();
  return createHash('sha256').update(results.join('\n')).digest('hex');
}
