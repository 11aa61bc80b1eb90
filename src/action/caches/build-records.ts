import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, messageOf } from '../../diagnostics/failure.js';
import { decodeRecords, encodeRecords, RECORD_FILE } from '../../engine/records/build-record.js';
import type { RecordStore } from '../../engine/records/record-store.js';
import type { StepContext } from '../step.js';
import { withStagingFolder } from './staging.js';

/** Cache entries are immutable, so the full key ends in the build time and we restore the newest by this prefix. */
function keyPrefix(fingerprint: string): string {
  return `packwright-build-v1-${fingerprint}-`;
}

/** Keeps each build record in an entry of the Actions cache. */
export function cacheRecordStore(step: StepContext): RecordStore {
  return {
    find: ({ fingerprint }) =>
      withStagingFolder('build', step, async (paths, folder) => {
        const prefix = keyPrefix(fingerprint);
        if ((await step.cache.restore(paths, prefix, [prefix])) === undefined) return undefined;
        try {
          const { builds } = decodeRecords(await fs.readFile(path.join(folder, RECORD_FILE), 'utf8'));
          return builds.find((record) => record.fingerprint === fingerprint);
        } catch (error) {
          step.warn(`The record of an earlier build cannot be used: ${codeOf(error) ?? messageOf(error)}.`);
          return undefined;
        }
      }),
    save: (record) =>
      withStagingFolder('build', step, async (paths, folder) => {
        await fs.writeFile(path.join(folder, RECORD_FILE), encodeRecords({ builds: [record] }));
        await step.cache.save(paths, `${keyPrefix(record.fingerprint)}${record.builtAt}`);
      }),
  };
}
