/**
 * The permission bits that a host file or folder gets on a guest or in an archive. Windows has no such bits. Node
 * reports 666 there for everything that can be written, which would close a folder and let anyone change a file.
 */
export function portableMode(mode: number, isFolder: boolean, platform: NodeJS.Platform = process.platform): number {
  if (platform !== 'win32') return mode & 0o777;
  if (isFolder) return 0o755;
  return mode & 0o200 ? 0o644 : 0o444;
}
