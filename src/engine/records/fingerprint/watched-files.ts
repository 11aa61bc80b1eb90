import fs from 'node:fs';
import path from 'node:path';
import { entriesUnder } from '../../../go/glob/file-tree.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { GIT_FOLDERS, globMatches } from '../../../system/fs/glob-matches.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';

export interface WatchedFiles {
  /** Absolute and sorted. */
  readonly files: readonly string[];
  /** The files that a glob with `!` matches. */
  readonly leftOut: readonly string[];
  /** The globs that match nothing. */
  readonly unmatched: readonly string[];
}

/** Finds the files of `watch`. A folder stands for all that is in it, and a glob that starts with `!` leaves files out. */
export function findWatchedFiles(globs: readonly string[], host: Pick<Host, 'cwd'>): WatchedFiles {
  const files = new Set<string>();
  const leftOut: string[] = [];
  const unmatched: string[] = [];
  for (const glob of globs) {
    const leavesOut = glob.startsWith('!');
    const found = filesMatching(leavesOut ? glob.slice(1) : glob, host);
    if (found.length === 0 && !leavesOut) unmatched.push(glob);
    for (const file of found) {
      if (leavesOut) files.delete(file);
      else files.add(file);
      if (leavesOut) leftOut.push(file);
    }
  }
  return { files: [...files].sort(), leftOut, unmatched };
}

function filesMatching(written: string, host: Pick<Host, 'cwd'>): string[] {
  if (written === '') return [];
  const literal = hostPath(host, written);
  return (fs.existsSync(literal) ? [literal] : globMatches(written, host)).flatMap(filesAt);
}

/** A folder that cannot be listed is given as it is, so that digesting it reports the problem. */
export function filesAt(file: string): string[] {
  if (!statIfPresent(file)?.isDirectory()) return [file];
  const unreadable: string[] = [];
  const onUnreadable = (): void => void unreadable.push(file);
  const entries = [...entriesUnder(file, { depth: Infinity, notEntered: GIT_FOLDERS, onUnreadable })];
  const files = entries.filter(({ kind }) => kind !== 'folder' && kind !== 'loop');
  return [...files.map(({ relativePath }) => path.join(file, relativePath)), ...unreadable];
}
