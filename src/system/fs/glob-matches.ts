import path from 'node:path';
import picomatch from 'picomatch';
import { entriesUnder } from '../../go/glob/file-tree.js';
import { hostPath, type Host } from '../../sdk/host.js';

export const GIT_FOLDERS: ReadonlySet<string> = new Set(['.git']);

/** The absolute paths of the files and folders that a glob matches, outside `.git`. A plain path matches nothing. */
export function globMatches(written: string, host: Pick<Host, 'cwd'>): string[] {
  const { base, glob } = picomatch.scan(written.replaceAll(path.sep, '/').replace(/\/+$/, ''), { unescape: true });
  if (glob === '') return [];
  const folder = hostPath(host, base);
  const matches = picomatch(glob, { dot: true });
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  return [...entriesUnder(folder, { depth, notEntered: GIT_FOLDERS })]
    .filter(
      ({ relativePath, kind }) => kind !== 'loop' && matches(relativePath) && path.basename(relativePath) !== '.git',
    )
    .map(({ relativePath }) => path.join(folder, relativePath));
}
