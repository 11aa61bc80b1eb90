import type { WrittenPaths } from '../../../sdk/build-time-inputs.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { filesAt, type WatchedFiles } from './watched-files.js';

/** What a build's fingerprint knows already, when it comes to the files that a step is only likely to read. */
export interface SettledPaths {
  /** What counts already, and what the build has made by the time that the step runs. */
  readonly before: readonly WrittenPaths[];
  /** What scripts write from this step on. A step that names such a file reads it first, so there it still counts. */
  readonly later: readonly WrittenPaths[];
  readonly watched: WatchedFiles;
}

/** The paths to digest for likely files and folders. A folder stays whole unless some of its files are settled. */
export function unsettledPaths(
  likely: readonly string[],
  { before, later, watched }: SettledPaths,
  host: Host,
): string[] {
  const named = new Set([...watched.files, ...watched.leftOut]);
  const all = [...before, ...later];
  const isSettled = (file: string, sets: readonly WrittenPaths[]): boolean =>
    named.has(file) || sets.some((paths) => paths.includes(file));
  const found = likely.flatMap((written) => {
    const absolute = hostPath(host, written);
    if (isSettled(absolute, before)) return [];
    const files = filesAt(absolute);
    if (files[0] === absolute) return [written];
    const open = files.filter((file) => !isSettled(file, all));
    // The folder must count in the same way before and after the build has put its result there.
    const isWhole = open.length === files.length && !all.some((paths) => paths.reachInto(absolute));
    return isWhole ? [written] : open;
  });
  return [...new Set(found)];
}
