// What an image that is built, or skipped, has to offer to the images that need it.
import path from 'node:path';
import type { BuildOutput, ImageResult, Need } from '../../project/model.js';
import { isPublished } from '../records/build-record.js';
import type { BuildRecord } from '../records/build-record.js';
import { identityOfResults } from '../records/result-identity.js';
import { MASK } from '../session/redactor.js';
import type { BuildResult } from '../session/results.js';
import { buildName, type ImageTarget } from './image-request.js';

export interface FinishedImage {
  readonly result: ImageResult;
  /** Stands for the result in the fingerprints of the images that need it. */
  readonly identity: string;
}

const NO_ARTIFACT: BuildOutput = { id: '', files: [] };

/** A build that was skipped has only a record, and one in a run that keeps no records has only its result. */
export function finishedImage(
  { image, options }: ImageTarget,
  records: readonly BuildRecord[],
  builds: readonly BuildResult[] = [],
): FinishedImage {
  const outputs = new Map<string, BuildOutput | undefined>([
    ...builds.map(({ fullName, artifacts }) => [fullName, artifacts.at(-1)] as const),
    ...records.map((record) => [record.name, finalArtifact(record)] as const),
  ]);
  const result = new Map<string, BuildOutput>();
  for (const [name, output = NO_ARTIFACT] of outputs) {
    const files = output.files.map((file) => path.resolve(options.workingDirectory, file));
    result.set(name.slice(buildName(image, '').length), { ...output, files });
  }
  return { result, identity: identityOfResults(records) };
}

/** The files of `artifact` start at the folder of the run that made the record. These start at the image's own. */
export function finalArtifact({ artifact, kept }: BuildRecord): BuildRecord['artifact'] {
  return artifact && { ...artifact, files: kept?.at(-1)?.files ?? artifact.files };
}

/** Whether a secret was removed from a part of these records that the dependant reads. */
export function readsRedactedField({ fields }: Need, records: readonly BuildRecord[]): boolean {
  return records.some(({ artifact }) =>
    [...fields].some((field) => JSON.stringify(artifact?.[field] ?? '').includes(MASK)),
  );
}

/**
 * Whether the dependant may use something that exists only on the machine that built it. A result that was published is
 * taken from where it was published, unless the dependant reads its files.
 */
export function usesLocalResult({ fields }: Need, records: readonly BuildRecord[]): boolean {
  return fields.has('files') || records.some(({ artifact }) => artifact !== undefined && !isPublished(artifact));
}
