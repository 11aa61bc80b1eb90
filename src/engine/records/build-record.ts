import type { ManifestEntry } from '../../sdk/manifest-entry.js';
import { Failure } from '../../diagnostics/failure.js';
import type { ArtifactDetails } from '../../sdk/artifact.js';

/** What is known of an image once it is built. It is redacted before it is stored or uploaded. */
export interface BuildRecord {
  /** The build's full name, which `only` matches. */
  readonly name: string;
  /** Its index among the template's builds. */
  readonly position: number;
  readonly fingerprint?: string | undefined;
  /** Milliseconds since 1970. */
  readonly builtAt: number;
  /** This run skipped the build, so the rest describes an earlier run's image. */
  readonly skipped: boolean;
  /** As the `artifacts` output has it. */
  readonly artifact?:
    | (ArtifactDetails & { readonly id: string; readonly builder: string; readonly files: readonly string[] })
    | undefined;
  readonly entries: readonly ManifestEntry[];
  /** The template keeps the manifest file itself, so a run that skips the build leaves the file's entries in it. */
  readonly templateWroteFile?: true;
}

export interface RecordFile {
  readonly builds: readonly BuildRecord[];
  /** The same for the same job and inputs, so that `collect` can tell a re-run from another leg. */
  readonly origin?: string;
  readonly attempt?: number;
}

export const RECORD_FILE = 'packwright.json';
const RECORD_VERSION = 1;

export function encodeRecords(file: RecordFile): string {
  return `${JSON.stringify({ version: RECORD_VERSION, ...file }, undefined, 2)}\n`;
}

/** Throws an error whose message is a lower-case phrase. */
export function decodeRecords(text: string): RecordFile {
  const data = JSON.parse(text) as { version?: unknown; builds?: unknown } | null;
  if (typeof data?.version === 'number' && data.version > RECORD_VERSION)
    throw new Failure('a newer Packwright wrote it');
  const isRecord = (item: Partial<BuildRecord> | null): boolean =>
    typeof item?.name === 'string' && typeof item.builtAt === 'number' && Array.isArray(item.entries);
  if (data?.version !== RECORD_VERSION || !Array.isArray(data.builds) || !data.builds.every(isRecord)) {
    throw new Failure('it is not a record of builds');
  }
  return data as RecordFile;
}
