import type { ArchiveFormat, Compression } from '../../../shared/archives/write-archive.js';

const COMPRESSIONS = new Map<string, Compression>([
  ['gz', 'gzip'],
  ['bgzf', 'bgzf'],
  ['lz4', 'lz4'],
  ['xz', 'xz'],
  ['bzip2', 'bzip2'],
  ['bz2', 'bzip2'],
]);

export interface FormatOptions {
  /** The output's name before its `{{ }}` calls are rendered, which is all that Packer looks at. */
  readonly name: string;
  readonly format: string | undefined;
  readonly archive: 'tar' | 'zip' | undefined;
  readonly algorithm: Compression | 'pgzip' | undefined;
}

/** Chooses the format by the last two extensions, after `format` is added to the name. Undefined if the last one is unknown. */
export function namedFormat({ name, format, archive, algorithm }: FormatOptions): ArchiveFormat | undefined {
  const [last = '', beforeLast] = [...`${name}.${format ?? ''}`.matchAll(/\.([a-z0-9]+)/g)]
    .map(([, extension]) => extension)
    .reverse();
  if (last === 'tar' || last === 'zip') {
    return { container: last, compression: algorithm === 'pgzip' ? 'gzip' : algorithm };
  }
  const compression = COMPRESSIONS.get(last);
  return compression && { container: beforeLast === 'tar' ? 'tar' : archive, compression };
}

export function chooseFormat(options: FormatOptions): ArchiveFormat {
  return namedFormat(options) ?? { container: 'tar', compression: 'gzip' };
}
