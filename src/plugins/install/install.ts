import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { readBody } from '../../system/http/client.js';
import type { Ui } from '../../sdk/ui.js';
import { sleep } from '../../system/waiting.js';
import { meets, newestFirst, PluginStore, type PluginFile } from '../store/installed.js';
import { binaryName, PLATFORM } from '../store/layout.js';
import { extractEntry } from './archive.js';
import { download, NotFound, shownUrl, type Origin, type OriginContext } from './origin.js';
import { originsOf } from './origins.js';
import { placePlugin, UnfitRelease } from './place.js';

export interface InstallRequest {
  readonly source: string;
  /** Empty for any version. */
  readonly version: string;
  /** Looks for a newer version although one is installed. */
  readonly upgrade?: boolean | undefined;
  /** Downloads it again although it is installed. */
  readonly force?: boolean | undefined;
}

export interface InstallContext extends OriginContext {
  readonly ui: Ui;
}

export interface Installation extends PluginFile {
  readonly isNew: boolean;
  /** Set when the first origin failed and a later one, which may lack the newest versions, decided. It says what failed. */
  readonly fallbackReason?: string | undefined;
}

const RELEASE = /^\d+\.\d+\.\d+$/;
const EXACT_VERSION = /^\s*=?\s*v?\d+\.\d+\.\d+\s*$/;
const DOWNLOAD_ATTEMPTS = 3;
const FIRST_DELAY = 500;

/** Makes no request if a version that fits is installed, unless asked to. Throws `Failure`. */
export async function installPlugin(request: InstallRequest, context: InstallContext): Promise<Installation> {
  const { source, version: constraint, upgrade, force } = request;
  const store = new PluginStore(context);
  const { plugin: present } = await store.choose(store.matching(source, constraint));
  if (present && !upgrade && !force) return { ...present, isNew: false };
  const isWanted = (version: string): boolean =>
    RELEASE.test(version) &&
    meets(version, constraint) &&
    (upgrade || !present || !RELEASE.test(present.version) || version === present.version);

  const problems: string[] = [];
  let fallbackReason: string | undefined;
  for (const origin of originsOf(source, context)) {
    const offered = await origin.versions().catch((error: unknown) => {
      context.signal.throwIfAborted();
      problems.push(messageOf(error));
      // An origin that does not list the plugin has nothing newer, and an exact version is the same everywhere.
      if (!(error instanceof NotFound) && !EXACT_VERSION.test(constraint))
        fallbackReason = `${origin.name} failed: ${messageOf(error).replace(/\.?$/, '.')}`;
      return undefined;
    });
    const versions = offered?.filter(isWanted).sort(newestFirst) ?? [];
    for (const version of versions) {
      if (present && !force && newestFirst(version, present.version) >= 0)
        return { ...present, isNew: false, fallbackReason };
      const installed = await installRelease(source, version, origin, context).catch((error: unknown) => {
        // A version's tag can exist before its files are published, so try the next older version.
        if (!(error instanceof NotFound || error instanceof UnfitRelease)) throw error;
        context.signal.throwIfAborted();
        context.ui.message(`Passing over ${source} ${version}. ${error.message}`);
        return undefined;
      });
      if (installed !== undefined) return { ...installed, isNew: true, fallbackReason };
    }
    const lack = versions.length > 0 ? `can be used on ${PLATFORM}` : `fits "${constraint}"`;
    if (offered !== undefined) problems.push(`No release on ${origin.name} ${lack}.`);
  }
  throw new Failure(problems.join(' '));
}

/** Returns undefined if the release has no archive for this platform. */
async function installRelease(
  source: string,
  version: string,
  origin: Origin,
  context: InstallContext,
): Promise<PluginFile | undefined> {
  const { folder, checksums, archive } = origin.release(version);
  const listing = (await readBody(await download(folder + checksums, context))).toString();
  const digest = listing
    .split('\n')
    .map((line) => line.trim().split(/\s+\*?/))
    .find(([, file]) => file === archive)?.[0];
  if (digest === undefined) return undefined;
  return placePlugin({ source, version }, context, async (staging) => {
    const file = path.join(staging.folder, 'release.zip');
    const actual = await fetchArchive(folder + archive, file, context);
    if (actual !== digest.toLowerCase())
      throw new Failure(`${shownUrl(folder + archive)} does not match its published checksum.`);
    await extractEntry(file, binaryName(source, version), staging.binary, context.signal);
  });
}

/** Resolves to the archive's SHA-256 digest. A download that breaks off is started again. */
async function fetchArchive(url: string, file: string, context: InstallContext): Promise<string> {
  const { ui, signal } = context;
  for (let attempt = 1; ; attempt++) {
    const { body, headers } = await download(url, context);
    const progress = ui.progress(path.posix.basename(url), Number(headers['content-length']) || undefined);
    const hash = createHash('sha256');
    body.on('data', (chunk: Buffer) => {
      hash.update(chunk);
      progress.add(chunk.length);
    });
    try {
      await pipeline(body, fs.createWriteStream(file), { signal });
      return hash.digest('hex');
    } catch (cause) {
      if (attempt === DOWNLOAD_ATTEMPTS)
        throw new Failure(`The download of ${shownUrl(url)} broke off: ${messageOf(cause)}`, { cause });
    } finally {
      progress.close();
    }
    await sleep(FIRST_DELAY * attempt, signal);
  }
}
