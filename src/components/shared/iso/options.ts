import { Failure } from '../../../diagnostics/failure.js';
import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import { parseChecksum } from './checksum.js';

const JOIN_THEM = 'Write "iso_checksum" as "sha256:DIGEST" or "file:URL". "packwright fix" does that.';

export const isoSchema = {
  iso_url: field.string({
    doc: 'The ISO or disk image: an HTTP URL or a file. One that ends in `.gz`, `.xz`, `.bz2` or `.zst` is unpacked by that program, unless it has `?archive=false`.',
  }),
  iso_urls: field.strings({ doc: 'Several places for the same file, tried in order.' }),
  iso_checksum: field.string({
    required: true,
    doc: '`sha256:` (or `md5`, `sha1`, `sha512`) and a digest, a bare digest, `file:` and the URL of a list, or `none`.',
  }),
  iso_target_path: field.string({ doc: 'Where to keep the download, in place of `PACKER_CACHE_DIR`.' }),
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
  (config, { needsPlugin }) => {
    const odd = isoUrls(config).find((url) => /^(?!https?:|file:)\w\w+(?::\/\/|::)/i.test(url));
    if (odd !== undefined)
      needsPlugin(
        config.iso_url === undefined ? 'iso_urls' : 'iso_url',
        'The built-in builder reads files and HTTP URLs alone.',
      );
  },
  ({ iso_checksum }, { error }) => {
    try {
      parseChecksum(iso_checksum);
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      error('iso_checksum', thrown.message);
    }
  },
];
