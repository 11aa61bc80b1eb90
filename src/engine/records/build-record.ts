import type { ManifestEntry } from '../../sdk/manifest-entry.js';
import { Failure } from '../../diagnostics/failure.js';
import type { ArtifactDetails } from '../../sdk/artifact.js';
import type { RecordedArtifact } from '../../sdk/component.js';
import type { Provenance } from '../provenance/provenance.js';
import type { WorkflowRun } from '../provenance/workflow-run.js';

/** What is known of an image once it is built. It is redacted before it is stored or uploaded. */
export interface BuildRecord {
  /** The build's full name, which `only` matches. */
  readonly name: string;
  /** Its index among the template's builds. */
  readonly position: number;
  /** Tells apart runs of one template with other variables. */
  readonly label?: string | undefined;
  readonly fingerprint?: string | undefined;
  /** What the fingerprint was made of. Version 1 lacks it. */
  readonly parts?: readonly RecordedPart[] | undefined;
  /** Milliseconds since 1970. */
  readonly builtAt: number;
  /** Only for a build that was resumed: when the first of its reused steps ran. Its age counts from then. */
  readonly reusedStepsRanAt?: number | undefined;
  /** The blind spots that showed in what the build fetched. It is absent if nothing was examined for any. */
  readonly lateBlindSpots?: readonly string[] | undefined;
  /** This run skipped the build, so the rest describes an earlier run's image. */
  readonly skipped: boolean;
  /** As the `artifacts` output has it. */
  readonly artifact?:
    | (ArtifactDetails & { readonly id: string; readonly builder: string; readonly files: readonly string[] })
    | undefined;
  /** Every artifact that the build kept, ending with the final one. Version 1 lacks it. */
  readonly kept?: readonly RecordedArtifact[] | undefined;
  readonly entries: readonly ManifestEntry[];
  /** The template keeps the manifest file itself, so a run that skips the build leaves the file's entries in it. */
  readonly templateWroteFile?: true;
  /** This and `run` are only shown, and never decide a skip. Older records of version 2 lack both. */
  readonly madeFrom?: Provenance | undefined;
  /** The workflow run that built the image. */
  readonly run?: WorkflowRun | undefined;
}

export interface RecordedPart {
  /** `pending` occurs only in a plan, for an image that is needed and will be rebuilt. */
  readonly kind: 'order' | 'block' | 'option' | 'plugin' | 'file' | 'base' | 'need' | 'pending';
  /** The block that it belongs to, such as `provisioner "shell"`. It is empty for a part of the whole build. */
  readonly block: string;
  /** The name of the option, the file or the image that is needed. */
  readonly name: string;
  /** A short digest that no known secret goes into. */
  readonly fingerprint: string;
  /** A secret was masked in it, so a run that lacks the secret gets another digest. Not every record says so. */
  readonly masked?: true | undefined;
}

/** A build that made no image, so that `collect` can show it. */
export interface UnfinishedBuild extends Pick<BuildRecord, 'name' | 'position' | 'label'> {
  readonly status: 'failed' | 'cancelled';
}

export interface RecordFile {
  readonly builds: readonly BuildRecord[];
  readonly unfinished?: readonly UnfinishedBuild[];
  /** The same for the same job and inputs, so that `collect` can tell a re-run from another job of a matrix. */
  readonly origin?: string;
  readonly attempt?: number;
}

export const RECORD_FILE = 'packwright.json';
/** Version 2 only adds fields, so a file of version 1 is read as it is. */
const RECORD_VERSION = 2;

export function isPublished({ digest, regions }: Pick<RecordedArtifact, 'digest' | 'regions'>): boolean {
  return digest !== undefined || regions !== undefined;
}

export function encodeRecords(file: RecordFile): string {
  return `${JSON.stringify({ version: RECORD_VERSION, ...file }, undefined, 2)}\n`;
}

/** Throws an error whose message is a lower-case phrase. */
export function decodeRecords(text: string): RecordFile {
  const data = fieldsOf(parseJson(text));
  const { version, builds, unfinished = [] } = data;
  if (typeof version === 'number' && version > RECORD_VERSION) throw new Failure('a newer Packwright wrote it');
  const isSound = isListOf(builds, isRecord) && isListOf(unfinished, (item) => hasTexts(item, 'name', 'status'));
  if ((version !== 1 && version !== RECORD_VERSION) || !isSound) throw new Failure('it is not a record of builds');
  return data as unknown as RecordFile;
}

type Fields = Partial<Record<string, unknown>>;

function isRecord(fields: Fields): boolean {
  const { name, builtAt, entries, artifact, kept = [], parts = [], madeFrom, run } = fields;
  const { reusedStepsRanAt = builtAt, lateBlindSpots = [] } = fields;
  return (
    typeof name === 'string' &&
    typeof builtAt === 'number' &&
    typeof reusedStepsRanAt === 'number' &&
    isTexts(lateBlindSpots) &&
    Array.isArray(entries) &&
    (artifact === undefined || isArtifact(fieldsOf(artifact))) &&
    (madeFrom === undefined || isProvenance(fieldsOf(madeFrom))) &&
    (run === undefined || isRun(fieldsOf(run))) &&
    isListOf(kept, isArtifact) &&
    isListOf(parts, (part) => hasTexts(part, 'kind', 'block', 'name', 'fingerprint'))
  );
}

function isArtifact({ id, files, tags = [] }: Fields): boolean {
  return typeof id === 'string' && isTexts(files) && isTexts(tags);
}

function isProvenance({ template, base = {} }: Fields): boolean {
  const { name = '', id = '', place = template } = fieldsOf(base);
  const isLine = (fields: Fields): boolean => hasTexts(fields, 'fileName') && typeof fields.line === 'number';
  return base !== null && hasTexts({ name, id }, 'name', 'id') && isListOf([template, place], isLine);
}

function isRun({ id, number = '', attempt = '', commit = '' }: Fields): boolean {
  return [id, number, attempt, commit].every((field) => typeof field === 'string');
}

function isTexts(list: unknown): boolean {
  return Array.isArray(list) && list.every((item) => typeof item === 'string');
}

function hasTexts(fields: Fields, ...names: string[]): boolean {
  return names.every((name) => typeof fields[name] === 'string');
}

function isListOf(list: unknown, isItem: (item: Fields) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => isItem(fieldsOf(item)));
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? value : {};
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
