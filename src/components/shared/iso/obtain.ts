import { Failure, fileProblem, withoutFullStop } from '../../../diagnostics/failure.js';
import type { Inputs, LookupContext, RunContext } from '../../../sdk/component.js';
import { cachedDownload, targetFile, verify } from './cache.js';
import { imageSources, type ImageSource } from './expected-checksum.js';
import type { IsoConfig } from './options.js';
import { archiveFormatOf, localPath } from './source.js';
import { unpack, type UnpackOptions } from './unpack.js';

/** The image's part of a fingerprint. Without a checksum, a change can be noticed only in a local file. */
export async function isoInputs(config: IsoConfig, context: LookupContext): Promise<Inputs> {
  const digests = new Set<string>();
  const files: string[] = [];
  for (const { source, checksum } of imageSources(config, context)) {
    const expected = await checksum();
    if (expected !== undefined) digests.add(expected.digest);
    else if (source.protocol === 'file') files.push(localPath(source, context.host));
    else return {};
  }
  return { base: [...digests].join(' '), ...(files.length > 0 && { files }) };
}

/** The absolute path of the verified and unpacked image, from the first place that has it. */
export async function obtainIso(config: IsoConfig, context: RunContext, options: UnpackOptions = {}): Promise<string> {
  const problems: string[] = [];
  for (const image of imageSources(config, context)) {
    const { shown } = image.source;
    context.ui.say(`Retrieving ${shown}`);
    try {
      return await obtainFrom(image, config, context, options);
    } catch (error) {
      context.signal.throwIfAborted();
      const problem = `${shown}: ${withoutFullStop(fileProblem(error))}.`;
      problems.push(problem);
      context.ui.message(problem);
    }
  }
  throw new Failure(`Cannot get the image.\n${problems.join('\n')}`);
}

async function obtainFrom(
  { source, checksum }: ImageSource,
  config: IsoConfig,
  context: RunContext,
  options: UnpackOptions,
): Promise<string> {
  const format = archiveFormatOf(source);
  const expected = await checksum();
  if (expected === undefined) context.ui.message('The image is not verified, since iso_checksum is "none".');
  const isLocal = source.protocol === 'file';
  const file = isLocal ? localPath(source, context.host) : await cachedDownload(source, expected, config, context);
  if (isLocal) await verify(file, expected, context);
  if (format === undefined) return file;
  const target = isLocal ? undefined : targetFile(config, context.host);
  return unpack(file, format, context, { ...options, target, extension: config.iso_target_extension.toLowerCase() });
}
