import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { entriesUnder } from '../../../go/glob/file-tree.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';

export interface WatchedFiles {
  /** Absolute and sorted. */
  readonly files: readonly string[];
  /** The globs that match nothing. */
  readonly unmatched: readonly string[];
}

const GIT = new Set(['.git']);

/** Finds the files of `watch`. A folder stands for all that is in it, and a glob that starts with `!` leaves files out. */
export function findWatchedFiles(globs: readonly string[], host: Pick<Host, 'cwd'>): WatchedFiles {
  const files = new Set<string>();
  const unmatched: string[] = [];
  for (const glob of globs) {
    const leavesOut = glob.startsWith('!');
    const found = filesMatching(leavesOut ? glob.slice(1) : glob, host);
    if (found.length === 0 && !leavesOut) unmatched.push(glob);
    for (const file of found) {
      if (leavesOut) files.delete(file);
      else files.add(file);
    }
  }
  return { files: [...files].sort(), unmatched };
}

function filesMatching(written: string, host: Pick<Host, 'cwd'>): string[] {
  if (written === '') return [];
  const literal = hostPath(host, written);
  if (fs.existsSync(literal)) return filesAt(literal);
  const { base, glob } = picomatch.scan(written.replaceAll(path.sep, '/').replace(/\/+$/, ''), { unescape: true });
  if (glob === '') return [];
  const folder = hostPath(host, base);
  const matches = picomatch(glob, { dot: true });
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  return [...entriesUnder(folder, { depth, notEntered: GIT })]
    .filter(({ relativePath }) => matches(relativePath) && path.basename(relativePath) !== '.git')
    .flatMap(({ relativePath, kind }) => (kind === 'loop' ? [] : filesAt(path.join(folder, relativePath))));
}

/** A folder that cannot be listed is given as it is, so that digesting it reports the problem. */
function filesAt(file: string): string[] {
  if (!statIfPresent(file)?.isDirectory()) return [file];
  const unreadable: string[] = [];
  const onUnreadable = (): void => void unreadable.push(file);
  const entries = [...entriesUnder(file, { depth: Infinity, notEntered: GIT, onUnreadable })];
  const files = entries.filter(({ kind }) => kind !== 'folder' && kind !== 'loop');
  return [...files.map(({ relativePath }) => path.join(file, relativePath)), ...unreadable];
}
