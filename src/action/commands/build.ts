import { randomBytes } from 'node:crypto';
import path from 'node:path';
import type { ManifestEntry } from '../../sdk/manifest-entry.js';
import { build } from '../../engine/commands/build.js';
import type { Fingerprint, BuildNames } from '../../engine/commands/requests.js';
import type { BuildProduct, RunResult } from '../../engine/session/results.js';
import { withDownloadCache } from '../caches/downloads.js';
import { findEarlierBuild, rememberBuild } from '../caches/earlier-builds.js';
import type { BuildRecord } from '../results/build-record.js';
import {
  existingEntries,
  manifestText,
  publishRecords,
  recordOf,
  redactedRecord,
  withRealNames,
} from '../results/run-manifest.js';
import { uploadAttachments, uploadManifest } from '../results/upload.js';
import { JOURNAL_STATE, SECRETS_STATE } from '../state.js';
import type { Step } from '../step.js';

export async function buildCommand(template: string, step: Step): Promise<boolean> {
  const { inputs, session, runner, reporter } = step;
  await existingEntries(step);
  const journalFolder = path.join(session.host.tempDir, `packwright-journal-${randomBytes(6).toString('hex')}`);
  runner.saveState(JOURNAL_STATE, journalFolder);

  const kept = {};
  const keepSecrets = (variables: object): void =>
    runner.saveState(SECRETS_STATE, Buffer.from(JSON.stringify(Object.assign(kept, variables))).toString('base64'));

  const digests = new Map<number, string>();
  const earlier = new Map<number, BuildRecord>();
  const chooseSkipped = async (fingerprints: readonly Fingerprint[]): Promise<Set<number>> => {
    for (const fingerprint of fingerprints) {
      digests.set(fingerprint.position, fingerprint.digest);
      const record =
        inputs.skipUnchanged && !inputs.request.force ? await findEarlierBuild(fingerprint, step) : undefined;
      if (record !== undefined) earlier.set(fingerprint.position, record);
    }
    return new Set(earlier.keys());
  };
  const products: BuildProduct[] = [];
  const onProduct = (product: BuildProduct): void => void products.push(product);
  const selected: BuildNames[] = [];
  const onSelected = (builds: readonly BuildNames[]): void => void selected.push(...builds);
  const result = await withDownloadCache(step, () =>
    build(
      { ...inputs.request, path: template, journalFolder, keepSecrets, chooseSkipped, onSelected, onProduct },
      session,
    ),
  );
  step.builds = result.builds;
  if (result.builds.length === 0) return result.ok;
  runner.setOutput('builds', JSON.stringify(selected.map(({ fullName }) => fullName)));
  for (const resource of result.builds.flatMap(({ leftovers }) => leftovers)) {
    reporter.warn(`Could not remove ${resource}. The end of the job tries again.`);
  }

  const { plain, onDisk } = await recordsOf(result, { selected, digests, earlier, products }, step);
  const records = plain.map((record) => redactedRecord(record, session.redactor));
  await publishRecords(plain, onDisk, step);
  if (inputs.uploadManifest && records.length > 0) await uploadManifest(records, step);
  for (const record of inputs.skipUnchanged ? records : []) await rememberBuild(record, step);
  for (const failed of result.builds) await uploadAttachments(failed, step);
  return result.ok;
}

async function recordsOf(
  { builds, runUuid }: RunResult,
  known: {
    selected: readonly BuildNames[];
    /** Both by the build's position. */
    digests: ReadonlyMap<number, string>;
    earlier: ReadonlyMap<number, BuildRecord>;
    products: readonly BuildProduct[];
  },
  step: Step,
): Promise<{ plain: BuildRecord[]; onDisk: string | undefined }> {
  // A build may have put a file of its own there, which is then left alone too.
  const existing = await existingEntries(step).catch(() => undefined);
  const own = (existing ?? []).filter((entry): entry is ManifestEntry => entry.packer_run_uuid === runUuid);
  const templateWroteFile = existing === undefined || own.length > 0;
  const records: BuildRecord[] = [];
  for (const result of builds) {
    const { position, status } = result;
    const product = status === 'succeeded' ? known.products.find((each) => each.position === position) : undefined;
    const record = product
      ? await recordOf(result, product, { uuid: runUuid, own, templateWroteFile }, step)
      : known.earlier.get(position);
    const real = known.selected.find((each) => each.position === position);
    if (record && real) records.push({ ...withRealNames(record, real), fingerprint: known.digests.get(position) });
  }
  // What is left was written for artifacts that a later post-processor replaced.
  const withRest = records.map((record) => {
    const isAlike = ({ name, builder_type }: ManifestEntry): boolean =>
      name === record.entries[0]?.name && builder_type === record.entries[0].builder_type;
    const rest = own.filter(isAlike);
    own.splice(0, own.length, ...own.filter((entry) => !isAlike(entry)));
    return { ...record, entries: [...rest, ...record.entries] };
  });
  if (templateWroteFile) return { plain: withRest, onDisk: undefined };
  const history = withRest.some((record) => record.templateWroteFile) ? existing : [];
  return { plain: withRest, onDisk: manifestText(withRest, history) };
}
