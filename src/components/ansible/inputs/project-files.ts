import fs from 'node:fs';
import path from 'node:path';
import { entriesUnder } from '../../../go/glob/file-tree.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';

/** Written by Python, Git or Ansible itself, so they differ from one run to the next. */
const CHANGING_FOLDERS = new Set(['__pycache__', '.git', '.ansible']);
const CHANGING_FILE = /(?:\.py[co]|\.retry|\.galaxy_install_info|(?:^|\/)\.git)$/;
/** The parts of a role or a collection that no play uses. */
const NOT_USED = /^(?:\..*|molecule|tests|docs|changelogs|(?:README|CHANGELOG|LICENSE).*|__pycache__)$/;

export const PLUGIN_FOLDER = /^(?:library|module_utils|\w+_plugins)$/;

export function isFolder(file: string): boolean {
  return statIfPresent(file)?.isDirectory() === true;
}

/** The names in a folder, sorted. There are none if it is absent. */
export function namesIn(folder: string): string[] {
  return isFolder(folder) ? fs.readdirSync(folder).sort() : [];
}

/** The file itself, or the files below a folder, without those that change on each run. */
export function filesAt(place: string): string[] {
  if (!isFolder(place)) return statIfPresent(place)?.isFile() ? [place] : [];
  return [...entriesUnder(place, { depth: Infinity, notEntered: CHANGING_FOLDERS })]
    .filter(({ kind, relativePath }) => kind === 'file' && !CHANGING_FILE.test(relativePath))
    .map(({ relativePath }) => path.join(place, relativePath));
}

/** Adds a folder file by file, which leaves out what running it writes there. */
export function addCode(folder: string, found: FoundInputs): void {
  for (const file of filesAt(folder)) found.add(file);
}

export function addRoleOrCollection(folder: string, found: FoundInputs): void {
  for (const name of namesIn(folder)) {
    // All of `files` may be copied to the guest, empty folders too.
    if (name === 'files') found.addIfPresent(path.join(folder, name));
    else if (!NOT_USED.test(name)) addCode(path.join(folder, name), found);
  }
}

/** The paths that match an absolute pattern. `wildcard` finds the parts of a name that stand for any text. */
export function matchingPaths(pattern: string, wildcard: RegExp): string[] {
  if (!wildcard.test(pattern)) return statIfPresent(pattern) === undefined ? [] : [pattern];
  const parent = path.dirname(pattern);
  if (parent === pattern) return [];
  const literals = path.basename(pattern).split(wildcard);
  const matcher = new RegExp(`^${literals.map((text) => text.replace(/\W/g, '\\$&')).join('.*')}$`, 's');
  return matchingPaths(parent, wildcard).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => matcher.test(name))
      .map((name) => path.join(folder, name)),
  );
}
