import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, messageOf } from '../../diagnostics/failure.js';
import type { Fingerprint } from '../../engine/commands/requests.js';
import { elapsedText } from '../../presentation/wording.js';
import { decodeRecords, encodeRecords, RECORD_FILE, type BuildRecord } from '../results/build-record.js';
import type { Step } from '../step.js';
import { withStagingFolder } from './staging.js';

/** The time follows, since an entry cannot be replaced and a rebuild must supersede it. */
function keyPrefix(fingerprint: string): string {
  return `packwright-build-v1-${fingerprint}-`;
}

/** The record of an earlier build that can stand for this one. The log says why, either way. */
export async function findEarlierBuild(
  { build, digest, blindSpots }: Fingerprint,
  step: Step,
): Promise<BuildRecord | undefined> {
  const { inputs, reporter } = step;
  const { maxAgeMilliseconds: maxAge } = inputs;
  if (blindSpots.length > 0 && maxAge === undefined) {
    const detail = `${build} is built because ${blindSpots.join(', and ')}. Set "max-age" to skip it for that long all the same.`;
    reporter.diagnostic({
      severity: 'notice',
      code: 'skip-undecided',
      summary: 'Cannot tell whether the image would change',
      detail,
    });
    return undefined;
  }
  const record = await restoreRecord(digest, step);
  const age = Date.now() - (record?.builtAt ?? 0);
  const isFresh = record !== undefined && age < (maxAge ?? Infinity);
  if (record === undefined) reporter.log(`Building ${build}: nothing has been built from these inputs.`);
  else
    reporter.log(
      `${isFresh ? 'Skipping' : 'Building'} ${build}: it is unchanged, and was built ${elapsedText(age)} ago.`,
    );
  if (isFresh && blindSpots.length > 0) reporter.log(`Only "max-age" bounds this, since ${blindSpots.join(', and ')}.`);
  return isFresh ? { ...record, skipped: true } : undefined;
}

function restoreRecord(digest: string, step: Step): Promise<BuildRecord | undefined> {
  return withStagingFolder('build', step, async (paths, folder) => {
    if ((await step.cache.restore(paths, keyPrefix(digest), [keyPrefix(digest)])) === undefined) return undefined;
    try {
      return decodeRecords(await fs.readFile(path.join(folder, RECORD_FILE), 'utf8')).builds.find(
        ({ fingerprint }) => fingerprint === digest,
      );
    } catch (error) {
      step.reporter.warn(`The record of an earlier build cannot be used: ${codeOf(error) ?? messageOf(error)}.`);
      return undefined;
    }
  });
}

export async function rememberBuild(record: BuildRecord, step: Step): Promise<void> {
  const { fingerprint, builtAt } = record;
  if (fingerprint === undefined || record.skipped) return;
  await withStagingFolder('build', step, async (paths, folder) => {
    await fs.writeFile(path.join(folder, RECORD_FILE), encodeRecords({ builds: [record] }));
    await step.cache.save(paths, `${keyPrefix(fingerprint)}${builtAt}`);
  });
}
