import fs from 'node:fs/promises';
import path from 'node:path';
import { decodeManifest, encodeManifest } from '../../components/core/post-processors/manifest/format.js';
import { codeOf } from '../../diagnostics/failure.js';
import type { ManifestEntry } from '../../sdk/manifest-entry.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import type { BuildRecord } from './build-record.js';

/** The entries of a manifest, or none if there is no file. Throws if the file is something else, which must not be lost. */
export async function readManifestEntries(file: string): Promise<Partial<ManifestEntry>[]> {
  try {
    const { builds } = decodeManifest(await fs.readFile(file));
    return builds.map((entry) => ({ ...(entry as object) }));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  }
}

/** One manifest for all the records. The entries of `history` come first, and a record does not repeat them. */
export function manifestText(records: readonly BuildRecord[], history: readonly Partial<ManifestEntry>[] = []): string {
  const isNew = ({ name, packer_run_uuid }: ManifestEntry): boolean =>
    !history.some((earlier) => earlier.name === name && earlier.packer_run_uuid === packer_run_uuid);
  const builds = [...history, ...records.flatMap(({ entries }) => entries).filter(isNew)];
  const newest = records
    .filter(({ entries }) => entries.length > 0)
    .toSorted((a, b) => a.builtAt - b.builtAt)
    .at(-1);
  return encodeManifest({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}

export async function writeManifest(file: string, text: string): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true });
  await writeFileAtomically(file, text);
}
