// What an image that is built, or skipped, has to offer to the images that need it.
import path from 'node:path';
import type { BuildOutput, ImageResult, Need, ResultField } from '../../project/model.js';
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

/** A build that was skipped has only a record, and one in a run that keeps no records has only its result. */
export function finishedImage(
  { image, options }: ImageTarget,
  records: readonly BuildRecord[],
  builds: readonly BuildResult[] = [],
): FinishedImage {
  const outputs = new Map<string, BuildOutput>([
    ...builds.map(({ fullName, artifacts }) => [fullName, outputOf(artifacts)] as const),
    ...records.map((record) => [record.name, outputOf(artifactsOf(record))] as const),
  ]);
  const result = new Map<string, BuildOutput>();
  for (const [name, output] of outputs) {
    const files = output.files.map((file) => path.resolve(options.workingDirectory, file));
    result.set(name.slice(buildName(image, '').length), { ...output, files });
  }
  return { result, identity: identityOfResults(records) };
}

/** The files of `artifact` start at the folder of the run that made the record. These start at the image's own. */
export function finalArtifact({ artifact, kept }: BuildRecord): BuildRecord['artifact'] {
  return artifact && { ...artifact, files: kept?.at(-1)?.files ?? artifact.files };
}

/** The artifacts that a record lists, ending with the final one. A record of version 1 has only that. */
function artifactsOf({ artifact, kept }: BuildRecord): readonly BuildOutput[] {
  return kept ?? (artifact === undefined ? [] : [artifact]);
}

/**
 * The id and the files are the final artifact's. Each other value comes from the last artifact that has it, because a
 * post-processor such as `manifest` or `vagrant` often comes after the step that published the image.
 */
function outputOf(artifacts: readonly BuildOutput[]): BuildOutput {
  const { id = '', files = [] } = artifacts.at(-1) ?? {};
  return {
    id,
    files,
    regions: sourceOf('regions', artifacts)?.regions,
    tags: sourceOf('tags', artifacts)?.tags,
    digest: sourceOf('digest', artifacts)?.digest,
  };
}

/** The artifact that a value is taken from. */
function sourceOf(field: ResultField, artifacts: readonly BuildOutput[]): BuildOutput | undefined {
  return artifacts.findLast((artifact) => artifact[field] !== undefined);
}

/** Whether a secret was removed from a part of these records that the dependant reads. */
export function readsRedactedField({ fields }: Need, records: readonly BuildRecord[]): boolean {
  const outputs = records.map((record) => outputOf(artifactsOf(record)));
  return outputs.some((output) => [...fields].some((field) => JSON.stringify(output[field] ?? '').includes(MASK)));
}

/**
 * Whether the dependant may use something that exists only on the machine that built it. A result that was published is
 * taken from where it was published, unless the dependant reads its files.
 */
export function usesLocalResult({ fields }: Need, records: readonly BuildRecord[]): boolean {
  const isLocal = (artifact: BuildOutput | undefined): boolean => artifact !== undefined && !isPublished(artifact);
  const usesLocalOf = (artifacts: readonly BuildOutput[]): boolean => {
    const final = artifacts.at(-1);
    if (!artifacts.some(isPublished)) return final !== undefined;
    // With `depends_on` alone, the dependant finds the result by itself: the published image, or a file at a fixed path.
    if (fields.size === 0) return isLocal(final) && final?.files.length !== 0;
    return [...fields].some((field) => isLocal(sourceOf(field, artifacts)));
  };
  return fields.has('files') || records.map(artifactsOf).some(usesLocalOf);
}
