import type { BuildInfo, Inputs, WrittenPaths } from '../../../sdk/component.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { PathSet } from '../../../system/fs/path-set.js';
import type { ConfiguredStep } from '../configured-steps.js';
import type { Branches } from './choices/choice.js';
import { pathsInBranches } from './choices/chosen-paths.js';
import { pathsMadeBy } from './made-paths.js';
import { filesOutsideCheckout } from './outside-files.js';
import { filesAt, type WatchedFiles } from './watched-files.js';

type Step = ConfiguredStep & { readonly inputs: Inputs };

export interface LikelyFileContext {
  readonly build: BuildInfo;
  readonly watched: WatchedFiles;
  readonly branches: Branches;
}

export interface LikelyFiles {
  readonly step: ConfiguredStep;
  /** The paths to digest. */
  readonly files: readonly string[];
  /** The paths that the step reads only for some `build.*` values. What they lead to is not known. */
  readonly maybeRead: readonly string[];
}

/** Of the files that each step is only likely to read, gives those that neither count already nor are made by the build. */
export function likelyFilesOf(steps: readonly Step[], context: LikelyFileContext, host: Host): LikelyFiles[] {
  const { build, watched, branches } = context;
  const hasAny = ({ inputs }: Step): boolean => inputs.plugin !== undefined || Boolean(inputs.likelyFiles?.length);
  if (branches.values.length === 0 && !steps.some(hasAny)) return [];
  const pathSetOf = (files: readonly string[]): PathSet => new PathSet(files.map((file) => hostPath(host, file)));
  const known = pathSetOf([...steps.flatMap(({ inputs }) => inputs.files ?? []), ...pathsMadeBy(steps, build, host)]);
  return steps.map((step, index) => {
    const { likelyFiles = [], plugin } = step.inputs;
    const before = [known, ...steps.slice(0, index).flatMap(({ inputs }) => inputs.writes ?? [])];
    const later = steps.slice(index).flatMap(({ inputs }) => inputs.writes ?? []);
    const listed = pathSetOf(likelyFiles);
    const outside =
      plugin === undefined ? [] : filesOutsideCheckout(step, host).filter((file) => !listed.includes(file));
    const files = unsettledPaths([...likelyFiles, ...outside], { before, later, watched }, host);
    // Any other built-in says itself that a path depends on the build.
    const isGuessed = plugin !== undefined || step.use.type === 'shell-local';
    const inBranches = isGuessed ? pathsInBranches(step.settings, branches, host) : [];
    const maybeRead = unsettledPaths(inBranches, { before: [...before, ...later, listed], later: [], watched }, host);
    return { step, files, maybeRead };
  });
}

/** What a build's fingerprint knows already, when it comes to the files that a step is only likely to read. */
interface SettledPaths {
  /** What counts already, and what the build has made by the time that the step runs. */
  readonly before: readonly WrittenPaths[];
  /** What scripts write from this step on. A step that names such a file reads it first, so there it still counts. */
  readonly later: readonly WrittenPaths[];
  readonly watched: WatchedFiles;
}

/** The paths to digest for likely files and folders. A folder stays whole unless some of its files are settled. */
function unsettledPaths(likely: readonly string[], { before, later, watched }: SettledPaths, host: Host): string[] {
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
