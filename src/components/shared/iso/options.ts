import { Failure } from '../../../diagnostics/failure.js';
import type { Check, CheckContext } from '../../../sdk/schema/checks.js';
import type { OptionPath } from '../../../sdk/schema/settings.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import { parseChecksum } from './checksum.js';
import { archiveFormatOf, parseSource, requireValidSource } from './source.js';

const ONLY_FILES_AND_HTTP = 'The built-in builder reads only files and HTTP URLs.';
const JOIN_THEM = 'Write "iso_checksum" as "sha256:DIGEST" or "file:URL". "packwright fix" does that.';

export const isoSchema = {
  iso_url: field.string({
    doc: 'The ISO or disk image: an HTTP URL or a file. An archive of one file is unpacked: `gz`, `bz2`, `xz`, `zst`, `zip`, `tar`, `tar.gz`, `tar.bz2`, `tar.xz`, `tar.zst`, `tgz`, `tbz2`, `txz` or `tzst`, as its extension or `?archive=xz` says. All but `zip` need the programs for that format, and `?archive=false` turns unpacking off. `?checksum=` overrides `iso_checksum`. A login comes from the URL, or from `~/.netrc` or the file that `NETRC` names.',
  }),
  iso_urls: field.strings({ doc: 'Several places for the same file, tried in order.' }),
  iso_checksum: field.string({
    required: true,
    doc: '`sha256:` (or `md5`, `sha1`, `sha512`) and a digest, a bare digest, `file:` and the URL of a list, or `none`. For an archive, it is the checksum of the archive.',
  }),
  iso_target_path: field.string({
    doc: 'Where to keep the download, in place of `PACKER_CACHE_DIR`. A path with an extension is the image itself, unpacked; any other is a folder.',
  }),
  iso_target_extension: field.string({ default: 'iso', doc: 'The ending of the file in the cache.' }),
  iso_checksum_type: field.mistake(JOIN_THEM),
  iso_checksum_url: field.mistake(JOIN_THEM),
};

export type IsoConfig = ConfigOf<typeof isoSchema>;

export function isoUrls({ iso_url, iso_urls }: IsoConfig): readonly string[] {
  return iso_url === undefined ? iso_urls : [iso_url];
}

export const isoChecks: readonly Check<IsoConfig>[] = [
  ({ iso_url, iso_urls }, { error }) => {
    if ((iso_url === undefined) === (iso_urls.length === 0)) error('iso_url', 'Set either "iso_url" or "iso_urls".');
  },
  (config, context) => {
    for (const [index, url] of isoUrls(config).entries())
      checkImageUrl(url, config.iso_url === undefined ? ['iso_urls', index] : ['iso_url'], context);
  },
  ({ iso_checksum }, context) => checkChecksum(iso_checksum, ['iso_checksum'], context),
];

function checkImageUrl(url: string, option: OptionPath, context: CheckContext): void {
  const source = parseSource(url);
  if (source.protocol === 'other') {
    context.needsPlugin(option, ONLY_FILES_AND_HTTP);
    return;
  }
  reportFailure(option, context, () => requireValidSource(source));
  if (source.checksumParameter === undefined) return;
  const error: CheckContext['error'] = (at, detail) =>
    context.error(at, `The "checksum" parameter is not valid. ${detail}`);
  if (/^none\b/i.test(source.checksumParameter.trim())) error(option, 'Only "iso_checksum" can be "none".');
  else checkChecksum(source.checksumParameter, option, { ...context, error });
}

function checkChecksum(written: string, option: OptionPath, context: CheckContext): void {
  reportFailure(option, context, () => {
    const checksum = parseChecksum(written);
    if (checksum.kind !== 'list') return;
    const list = parseSource(checksum.url);
    if (list.protocol === 'other') {
      context.needsPlugin(option, ONLY_FILES_AND_HTTP);
      return;
    }
    requireValidSource(list);
    const format = archiveFormatOf(list);
    if (format !== undefined && (format.container !== undefined || format.compression !== 'gzip'))
      context.needsPlugin(option, 'The built-in builder reads a list of checksums only as plain text or gzip.');
  });
}

function reportFailure(option: OptionPath, { error }: CheckContext, check: () => void): void {
  try {
    check();
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    error(option, thrown.message);
  }
}
