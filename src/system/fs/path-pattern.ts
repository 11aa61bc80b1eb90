import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import { compileGlob, type GlobDialect, type GlobProblem } from '../../go/glob/compile-glob.js';
import { compareStrings } from '../../hcl/values/value.js';
import { hostPath, type Host } from '../../sdk/host.js';

const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;

const FILE_NAMES: GlobDialect = { negation: '^', braces: false, folders: false, trailingBackslash: false };
const REASONS: Readonly<Record<GlobProblem, string>> = {
  'unclosed-set': 'a "[" needs one or more characters and a "]"',
  'unclosed-brace': 'a "{" needs a "}"',
  'trailing-backslash': 'it ends in a backslash',
  'backward-range': 'a range runs backwards',
};

/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
export async function expandPathPattern(host: Pick<Host, 'cwd'>, pattern: string): Promise<string[]> {
  const { root } = path.parse(pattern);
  const names = pattern.slice(root.length).split(SEPARATOR);
  const exists = (file: string): Promise<boolean> => fs.lstat(hostPath(host, file)).then(Boolean, () => false);
  if (!names.some((name) => WILDCARD.test(name))) return pattern !== '' && (await exists(pattern)) ? [pattern] : [];

  let found = [root];
  for (const name of names) {
    const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
    const next: string[][] = [];
    for (const folder of found) {
      const children = matcher ? await namesMatching(hostPath(host, folder), matcher) : [name];
      next.push(children.map((child) => path.join(folder, child)));
    }
    found = next.flat();
  }
  const present = await Promise.all(found.map(exists));
  return found.filter((_, index) => present[index]);
}

/** Throws the `Failure` that expanding a malformed pattern would. */
export function checkPathPattern(pattern: string): void {
  for (const name of pattern.split(SEPARATOR)) compileName(name, pattern);
}

async function namesMatching(folder: string, matcher: RegExp): Promise<string[]> {
  const names = await fs.readdir(folder).catch(() => []);
  return names.filter((name) => matcher.test(name)).sort(compareStrings);
}

function compileName(name: string, pattern: string): RegExp {
  const compiled = compileGlob(name, FILE_NAMES);
  if (compiled instanceof RegExp) return compiled;
  throw new Failure(`"${pattern}" is not a valid pattern: ${REASONS[compiled]}.`);
}
