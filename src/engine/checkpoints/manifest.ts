import fs from 'node:fs/promises';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import { codeOf, Failure } from '../../diagnostics/failure.js';
import type { Platform } from '../../sdk/checkpoint.js';
import type { JsonRecord } from '../../sdk/cleanup.js';
import type { FileMeter, StoredFile } from './file-meter.js';

export const MANIFEST_FILE = 'checkpoint.json';
const VERSION = 1;

/** Describes the checkpoint in whose folder it lies. */
export interface CheckpointManifest {
  readonly key: string;
  readonly platform: Platform;
  /** When the first of the steps before this checkpoint ran. A resumed build passes this on, so that resuming never makes old work young. */
  readonly startedAt: number;
  readonly expiresAt: number;
  /** How long the steps before this checkpoint took to run. */
  readonly workMilliseconds: number;
  /** How long the build stood still for it. A resumed build expects its own checkpoints to cost the same. */
  readonly pauseMilliseconds?: number;
  /** How long the builder took to write it beside the build. */
  readonly writeMilliseconds?: number;
  /** It was taken between two scripts, so their provisioner had not ended. */
  readonly isInsideProvisioner: boolean;
  /** The builder has put a secret of its own in it. */
  readonly holdsSecret: boolean;
  readonly data: JsonRecord;
  readonly files: readonly StoredFile[];
}

/** Lists the files of a folder in a manifest, which makes the folder a checkpoint. */
export async function writeManifest(
  folder: string,
  facts: Omit<CheckpointManifest, 'files'>,
  meter: FileMeter,
  signal: AbortSignal,
): Promise<CheckpointManifest> {
  const files: StoredFile[] = [];
  for (const name of await fs.readdir(folder)) files.push(await meter.measure(folder, name, signal));
  const manifest = { ...facts, files };
  const text = JSON.stringify({ version: VERSION, crc32: crc32(JSON.stringify(manifest)), manifest }, undefined, 2);
  await fs.writeFile(path.join(folder, MANIFEST_FILE), `${text}\n`, { mode: 0o600 });
  return manifest;
}

/** A `Failure` says what is wrong with it. */
export async function readManifest(folder: string): Promise<CheckpointManifest> {
  const text = await fs.readFile(path.join(folder, MANIFEST_FILE), 'utf8').catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? new Failure(`its ${MANIFEST_FILE} is missing`) : error;
  });
  const { version, crc32: sum, manifest } = parseEnvelope(text);
  if (typeof version === 'number' && version !== VERSION) throw new Failure('another version of Packwright wrote it');
  const isWhole = version === VERSION && manifest !== undefined && sum === crc32(JSON.stringify(manifest));
  if (!isWhole) throw new Failure(`its ${MANIFEST_FILE} is damaged`);
  return manifest;
}

export async function verifyFiles(
  folder: string,
  { files }: CheckpointManifest,
  meter: FileMeter,
  signal: AbortSignal,
): Promise<void> {
  const present = await fs.readdir(folder);
  for (const { name, bytes, crc32: sum } of files) {
    if (!present.includes(name)) throw new Failure(`its ${name} is missing`);
    const found = await meter.measure(folder, name, signal);
    if (found.bytes !== bytes || found.crc32 !== sum) throw new Failure(`its ${name} is damaged`);
  }
}

export function bytesOf({ files }: CheckpointManifest): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

function parseEnvelope(text: string): { version?: unknown; crc32?: unknown; manifest?: CheckpointManifest } {
  try {
    return (JSON.parse(text) as object | null) ?? {};
  } catch {
    return {};
  }
}
