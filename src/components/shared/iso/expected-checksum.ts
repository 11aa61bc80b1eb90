import { gunzipSync } from 'node:zlib';
import { Failure, fileProblem, withoutFullStop } from '../../../diagnostics/failure.js';
import { readSourceBytes } from '../../../diagnostics/read-source.js';
import { decodeText } from '../../../diagnostics/text-encoding.js';
import type { LookupContext } from '../../../sdk/component.js';
import { readBody } from '../../../system/http/client.js';
import { fileNameIn, findInList, parseChecksum, type Checksum } from './checksum.js';
import { getWithLogin } from './login.js';
import { isoUrls, type IsoConfig } from './options.js';
import { archiveFormatOf, localPath, parseSource, type Source } from './source.js';

const LARGEST_LIST_BYTES = 32 * 1024 * 1024;

export interface ImageSource {
  readonly source: Source;
  /** The checksum of the file as it is downloaded, before any unpacking. It is undefined for `none`. */
  readonly checksum: () => Promise<Checksum | undefined>;
}

/** The places of the image, in order. As in Packer, a URL's `checksum` parameter wins over `iso_checksum`. */
export function imageSources(config: IsoConfig, context: LookupContext): ImageSource[] {
  const sources = isoUrls(config).map(parseSource);
  let common: Promise<Checksum | undefined> | undefined;
  return sources.map((source) => ({
    source,
    checksum() {
      if (source.checksumParameter !== undefined) return resolveChecksum(source.checksumParameter, [source], context);
      common ??= resolveChecksum(config.iso_checksum, sources, context);
      return common;
    },
  }));
}

async function resolveChecksum(
  written: string,
  images: readonly Source[],
  context: LookupContext,
): Promise<Checksum | undefined> {
  const parsed = parseChecksum(written);
  if (parsed.kind !== 'list') return parsed.kind === 'none' ? undefined : parsed;
  const source = parseSource(parsed.url);
  const list = await readList(source, context).catch((cause: unknown) => {
    const problem = withoutFullStop(fileProblem(cause));
    throw new Failure(`Cannot read the checksums at ${source.shown}: ${problem}.`, { cause });
  });
  const [found] = images.flatMap(({ location }) => findInList(list, location) ?? []);
  if (found === undefined)
    throw new Failure(`${source.shown} has no checksum for "${fileNameIn(images[0]?.shown ?? '')}".`);
  return found;
}

async function readList(source: Source, context: LookupContext): Promise<string> {
  if (source.protocol === 'other') throw new Failure('only files and HTTP URLs can be read');
  const bytes =
    source.protocol === 'file' ? readSourceBytes(localPath(source, context.host)) : await download(source, context);
  const isCompressed = archiveFormatOf(source)?.compression === 'gzip';
  return decodeText(isCompressed ? gunzipSync(bytes, { maxOutputLength: LARGEST_LIST_BYTES }) : bytes).text;
}

async function download({ location }: Source, context: LookupContext): Promise<Buffer> {
  const response = await getWithLogin(location, context);
  const bytes = await readBody(response, LARGEST_LIST_BYTES);
  if (response.status !== 200) throw new Failure(`the server answered with status ${response.status}`);
  return bytes;
}
