import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure, fileProblem } from '../../../diagnostics/failure.js';
import { readSourceBytes } from '../../../diagnostics/read-source.js';
import { decodeText } from '../../../diagnostics/text-encoding.js';
import type { Inputs, LookupContext, RunContext } from '../../../sdk/component.js';
import { downloadFolder } from '../../../system/fs/download-folder.js';
import { digestOfFile } from '../../../system/fs/file-digest.js';
import { withFileLock } from '../../../system/fs/file-lock.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { readBody } from '../../../system/http/client.js';
import { httpRequestWithRetries } from '../../../system/http/retry.js';
import { fileNameIn, findInList, parseChecksum, type Checksum } from './checksum.js';
import { downloadFile, requireDigest } from './download.js';
import { isoUrls, type IsoConfig } from './options.js';
import { unpacked, type UnpackOptions } from './unpack.js';

const KEEP_PACKED = /[?&]archive=false$/;

/** Undefined for an HTTP URL. */
function localPath(url: string, host: Host): string | undefined {
  if (/^https?:/i.test(url)) return undefined;
  return /^file:\/\/\//i.test(url) ? fileURLToPath(url) : hostPath(host, url.replace(/^file:\/\//i, ''));
}

async function checksumFor(config: IsoConfig, context: LookupContext): Promise<Checksum | undefined> {
  const source = parseChecksum(config.iso_checksum);
  if (source.kind !== 'list') return source.kind === 'none' ? undefined : source;
  const list = await readList(source.url, context).catch((cause: unknown) => {
    throw new Failure(`Cannot read the checksums at ${source.url}: ${fileProblem(cause).replace(/\.$/, '')}.`, {
      cause,
    });
  });
  const found = isoUrls(config).flatMap((url) => findInList(list, url.replace(KEEP_PACKED, '')) ?? [])[0];
  if (found === undefined)
    throw new Failure(`${source.url} has no checksum for "${fileNameIn(isoUrls(config)[0] ?? '')}".`);
  return found;
}

async function readList(url: string, context: LookupContext): Promise<string> {
  const file = localPath(url, context.host);
  if (file !== undefined) return decodeText(readSourceBytes(file)).text;
  const response = await httpRequestWithRetries(url, context);
  const bytes = await readBody(response);
  if (response.status !== 200) throw new Failure(`the server answered with status ${response.status}`);
  return decodeText(bytes).text;
}

/** The image's part of a fingerprint. Without a checksum, a change can be noticed only in a local file. */
export async function isoInputs(config: IsoConfig, context: LookupContext): Promise<Inputs> {
  const checksum = await checksumFor(config, context);
  const files = isoUrls(config).map((url) => localPath(url, context.host));
  if (checksum !== undefined) return { base: checksum.digest };
  return files.every((file) => file !== undefined) ? { base: '', files } : {};
}

/** The absolute path of the verified file, from the first place that has it. */
export async function obtainIso(config: IsoConfig, context: RunContext, options: UnpackOptions = {}): Promise<string> {
  const checksum = await checksumFor(config, context);
  if (checksum === undefined) context.ui.message('The image is not verified, since iso_checksum is "none".');
  const problems: string[] = [];
  for (const written of isoUrls(config)) {
    const url = written.replace(KEEP_PACKED, '');
    const shown = url.replace(/\/\/[^/]*@|\?.*/g, (part) => (part.startsWith('?') ? '' : '//'));
    context.ui.say(`Retrieving ${shown}`);
    try {
      const local = localPath(url, context.host);
      if (local !== undefined) await verify(local, checksum, context);
      const file = local ?? (await cachedDownload(url, config, checksum, context));
      return url === written ? await unpacked(file, fileNameIn(url), context, options) : file;
    } catch (error) {
      context.signal.throwIfAborted();
      problems.push(`${shown}: ${fileProblem(error).replace(/\.$/, '')}.`);
      context.ui.message(problems.at(-1) ?? '');
    }
  }
  throw new Failure(`Cannot get the image.\n${problems.join('\n')}`);
}

async function verify(file: string, checksum: Checksum | undefined, { signal }: LookupContext): Promise<void> {
  await fs.promises.access(file, fs.constants.R_OK);
  if (checksum !== undefined) requireDigest(await digestOfFile(file, checksum.algorithm, signal), checksum);
}

async function cachedDownload(
  url: string,
  config: IsoConfig,
  checksum: Checksum | undefined,
  context: LookupContext,
): Promise<string> {
  const { host, ui, signal } = context;
  const key = createHash('sha1')
    .update(checksum ? `${checksum.algorithm}:${checksum.digest}` : url)
    .digest('hex');
  const name = `${key}.${config.iso_target_extension.toLowerCase()}`;
  const chosen = config.iso_target_path === undefined ? undefined : hostPath(host, config.iso_target_path);
  const target =
    chosen !== undefined && path.extname(chosen) !== '' ? chosen : path.join(chosen ?? downloadFolder(host), name);
  const useCached = async (): Promise<boolean> => {
    // Without a checksum we cannot tell whether the cached file is current, so it is downloaded again.
    const isCached =
      checksum !== undefined &&
      (await verify(target, checksum, context).then(
        () => true,
        () => false,
      ));
    if (isCached) ui.message(`Using ${target}`);
    return isCached;
  };
  // A finished download needs no lock, so a read-only cache works too.
  if (await useCached()) return target;
  const onWait = (): void => ui.message('Waiting for another build that is downloading it...');
  await withFileLock(target, { signal, onWait }, async () => {
    if (!(await useCached())) await downloadFile(url, target, checksum, context);
  });
  return target;
}
