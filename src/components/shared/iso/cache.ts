// The download cache holds each file as the server sent it, so that its checksum can be verified at every use.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { LookupContext, RunContext } from '../../../sdk/component.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { downloadFolder } from '../../../system/fs/download-folder.js';
import { digestOfFile } from '../../../system/fs/file-digest.js';
import { withFileLock } from '../../../system/fs/file-lock.js';
import { writeOutputFile } from '../../../system/fs/output-file.js';
import type { Checksum } from './checksum.js';
import { downloadFile, requireDigest } from './download.js';
import type { IsoConfig } from './options.js';
import { archiveFormatOf, type Source } from './source.js';

/** The absolute path of `iso_target_path` if it names a file. A path without an extension names a folder. */
export function targetFile({ iso_target_path: written }: IsoConfig, host: Host): string | undefined {
  const chosen = written === undefined ? '' : hostPath(host, written);
  return path.extname(chosen) === '' ? undefined : chosen;
}

export async function verify(file: string, checksum: Checksum | undefined, { signal }: LookupContext): Promise<void> {
  await fs.promises.access(file, fs.constants.R_OK);
  if (checksum !== undefined) requireDigest(await digestOfFile(file, checksum.algorithm, signal), checksum);
}

/** Resolves to the path of the verified file, which is downloaded unless it is there already. */
export async function cachedDownload(
  source: Source,
  checksum: Checksum | undefined,
  config: IsoConfig,
  context: RunContext,
): Promise<string> {
  const { host, ui, signal } = context;
  const chosenFile = targetFile(config, host);
  // For an archive, the chosen file is where the unpacked image goes.
  const isArchive = archiveFormatOf(source) !== undefined;
  const target = chosenFile !== undefined && !isArchive ? chosenFile : entryPath(source, checksum, config, host);
  const useCached = async (): Promise<boolean> => {
    const isCached = await matches(target, checksum, context);
    if (isCached) ui.message(`Using ${target}`);
    return isCached;
  };
  // A finished download needs no lock, so a read-only cache works too.
  if (await useCached()) return target;
  const onWait = (): void => ui.message('Waiting for another build that is downloading it...');
  await withFileLock(target, { signal, onWait }, async () => {
    if (await useCached()) return;
    // The chosen file may still be the packed download, since that is what earlier releases stored there.
    if (isArchive && chosenFile !== undefined && (await matches(chosenFile, checksum, context)))
      await writeOutputFile(target, context, (sink) => pipeline(fs.createReadStream(chosenFile), sink, { signal }));
    else await downloadFile(source.location, target, checksum, context);
  });
  return target;
}

/** Where a download is kept. Packer's plugins use the same place. */
export function entryPath({ location }: Source, checksum: Checksum | undefined, config: IsoConfig, host: Host): string {
  const key = createHash('sha1')
    .update(checksum ? `${checksum.algorithm}:${checksum.digest}` : location)
    .digest('hex');
  const chosenFolder = targetFile(config, host) === undefined ? config.iso_target_path : undefined;
  const folder = chosenFolder === undefined ? downloadFolder(host) : hostPath(host, chosenFolder);
  return path.join(folder, `${key}.${config.iso_target_extension.toLowerCase()}`);
}

/** Without a checksum we cannot tell whether a cached file is current, so it never matches. */
async function matches(file: string, checksum: Checksum | undefined, context: LookupContext): Promise<boolean> {
  if (checksum === undefined) return false;
  return verify(file, checksum, context).then(
    () => true,
    () => false,
  );
}
