import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, messageOf } from '../../../../diagnostics/failure.js';
import { decodeText } from '../../../../diagnostics/text-encoding.js';
import { compareStrings } from '../../../../hcl/values/value.js';
import type { Artifact } from '../../../../sdk/artifact.js';
import type { BuildInfo } from '../../../../sdk/component.js';
import { hostPath, type Host } from '../../../../sdk/host.js';
import type { ManifestEntry } from '../../../../sdk/manifest-entry.js';

/** Packer's `manifest.json`. Entries that were read from a file are carried along unexamined. */
export interface Manifest<Entry = ManifestEntry> {
  readonly builds: readonly Entry[];
  readonly last_run_uuid: string;
}

export interface EntryOptions {
  readonly host: Pick<Host, 'cwd'>;
  readonly build: Pick<BuildInfo, 'name' | 'builderType' | 'runUuid'>;
  /** Undefined leaves `build_time` out. */
  readonly time: Date | undefined;
  readonly stripPath?: boolean;
  readonly customData?: ReadonlyMap<string, string>;
}

export async function manifestEntry(
  artifact: Pick<Artifact, 'id' | 'files'>,
  { host, build, time, stripPath = false, customData = new Map() }: EntryOptions,
): Promise<ManifestEntry> {
  const files = await Promise.all(
    artifact.files.map(async (file) => ({
      name: stripPath ? path.basename(file) : file,
      size: (await fs.stat(hostPath(host, file)).catch(() => undefined))?.size ?? 0,
    })),
  );
  const custom = [...customData].sort(([a], [b]) => compareStrings(a, b));
  return {
    name: build.name,
    builder_type: build.builderType,
    ...(time && { build_time: Math.floor(time.getTime() / 1000) }),
    files: files.length > 0 ? files : null,
    artifact_id: artifact.id,
    packer_run_uuid: build.runUuid,
    custom_data: custom.length > 0 ? Object.fromEntries(custom) : null,
  };
}

/** Laid out and escaped as Packer writes it, with no last line end. */
export function encodeManifest({ builds, last_run_uuid }: Manifest<unknown>): string {
  return JSON.stringify({ builds, last_run_uuid }, undefined, 2).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** An empty file is an empty manifest. Anything else that is no manifest is a `Failure` with a lower-case reason. */
export function decodeManifest(bytes: Uint8Array): Manifest<unknown> {
  const { text, problem } = decodeText(bytes);
  if (problem !== undefined) throw new Failure('it is not UTF-8 or UTF-16 text');
  const data = text.trim() === '' ? {} : parseJson(text);
  if (typeof data !== 'object' || data === null || Array.isArray(data)) throw new Failure('it is not a JSON object');
  const { builds = null, last_run_uuid = null, ...others } = data as Record<string, unknown>;
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) throw new Failure(`it has the key "${unknownKey}", which a manifest does not have`);
  if (builds !== null && !Array.isArray(builds)) throw new Failure('its "builds" is not a list');
  return { builds: builds ?? [], last_run_uuid: typeof last_run_uuid === 'string' ? last_run_uuid : '' };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Failure(`it is not valid JSON (${messageOf(error)})`, { cause: error });
  }
}
