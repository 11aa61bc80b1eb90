// QEMU reads the backing file of a downloaded or unpacked image from the host, like that of any other image. Its name is
// in the image's header, which is out of reach before the download. So we look once the build has ended.
import { fileProblem, withoutFullStop } from '../../diagnostics/failure.js';
import type { LateBlindSpots } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { entryPath, targetFile } from '../shared/iso/cache.js';
import { checksumOf } from '../shared/iso/checksum.js';
import { isoUrls, type IsoConfig } from '../shared/iso/options.js';
import { archiveFormatOf, localPath, parseSource, type Source } from '../shared/iso/source.js';
import { HEADER_BYTES, headerOf, namesLinkedIn } from './linked-files.js';
import { packedStart } from './packed-start.js';

/** Whether the image is downloaded or unpacked, so that its header cannot be read where the template points. */
export function isFetched(source: Source): boolean {
  return source.protocol !== 'file' || archiveFormatOf(source) !== undefined;
}

/** `digests` are the checksums that the image may have. */
export async function examineFetchedSource(
  config: IsoConfig,
  digests: readonly string[],
  host: Host,
): Promise<LateBlindSpots> {
  const sources = isoUrls(config).map(parseSource);
  const places = sources.flatMap((source) => {
    const files =
      source.protocol === 'file' ? [localPath(source, host)] : downloadPlaces(source, config, digests, host);
    return files.filter((file) => statIfPresent(file)?.isFile()).map((file) => ({ source, file }));
  });
  let problem = places.length === 0 ? 'it is not in the download cache' : undefined;
  const names = new Set<string>();
  for (const { source, file } of places.filter((place) => isFetched(place.source))) {
    try {
      for (const name of namesLinkedIn(await imageHeader(file, source, host))) names.add(name);
    } catch (error) {
      problem = withoutFullStop(fileProblem(error));
    }
  }
  const sentences = Array.from(
    names,
    (name) => `the source image refers to "${name}", which its checksum does not cover`,
  );
  if (problem === undefined || sentences.length > 0) return { sentences, wasExamined: true };
  return { sentences: [`the source image could not be examined after the build (${problem})`], wasExamined: false };
}

/** Where Packer's plugins keep a download. The built-in shares these places with them. */
function downloadPlaces(source: Source, config: IsoConfig, digests: readonly string[], host: Host): string[] {
  const chosenFile = targetFile(config, host);
  if (chosenFile !== undefined) return [chosenFile];
  return digests.map((digest) => entryPath(source, checksumOf(digest), config, host));
}

/** The built-in keeps an archive as it came, unless the template chose a file for the image. The plugin unpacks it. */
async function imageHeader(file: string, source: Source, host: Host): Promise<Buffer> {
  const header = headerOf(file);
  const format = archiveFormatOf(source);
  if (format === undefined || !looksPacked(header)) return header;
  return packedStart(file, format, HEADER_BYTES, host);
}

/** By the first bytes of gzip, bzip2, xz, zstd and zip, or by the mark in a tar header. */
function looksPacked(header: Buffer): boolean {
  const isCompressed = /^(?:1f8b|425a68|fd377a585a|28b52ffd|5.2a4d18|504b)/.test(header.toString('hex', 0, 5));
  return isCompressed || header.toString('latin1', 257, 262) === 'ustar';
}
