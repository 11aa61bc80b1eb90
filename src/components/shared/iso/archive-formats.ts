/** How a downloaded image is packed. At least one of the two parts is set. */
export interface ArchiveFormat {
  readonly container?: 'tar' | 'zip';
  /** The name of the program that decompresses it. */
  readonly compression?: 'gzip' | 'bzip2' | 'xz' | 'zstd';
}

/** The formats that Packer unpacks, by the name that is both their extension and their value for `?archive=`. */
export const ARCHIVE_FORMATS: ReadonlyMap<string, ArchiveFormat> = new Map<string, ArchiveFormat>([
  // These come before `gz` and its like, so that a search by extension finds the longer match first.
  ['tar.gz', { container: 'tar', compression: 'gzip' }],
  ['tar.bz2', { container: 'tar', compression: 'bzip2' }],
  ['tar.xz', { container: 'tar', compression: 'xz' }],
  ['tar.zst', { container: 'tar', compression: 'zstd' }],
  ['tgz', { container: 'tar', compression: 'gzip' }],
  ['tbz2', { container: 'tar', compression: 'bzip2' }],
  ['txz', { container: 'tar', compression: 'xz' }],
  ['tzst', { container: 'tar', compression: 'zstd' }],
  ['tar', { container: 'tar' }],
  ['zip', { container: 'zip' }],
  ['gz', { compression: 'gzip' }],
  ['bz2', { compression: 'bzip2' }],
  ['xz', { compression: 'xz' }],
  ['zst', { compression: 'zstd' }],
]);

export function formatByExtension(name: string): ArchiveFormat | undefined {
  return [...ARCHIVE_FORMATS].find(([extension]) => name.endsWith(`.${extension}`))?.[1];
}
