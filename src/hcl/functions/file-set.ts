import fs from 'node:fs';
import path from 'node:path';
import { compileFilePattern } from './file-pattern.js';

/** The regular files that match, as paths from `folder` with forward slashes. */
export function matchFiles(folder: string, pattern: string, platform = process.platform): string[] {
  // On Windows a backslash separates folders, and so cannot escape a character.
  const clean = path.posix.normalize(`./${platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern}`);
  const parts = clean.split('/');
  const fixed = parts.findIndex((part, index) => /[*?[{\\]/.test(part) || index === parts.length - 1);
  const start = parts.slice(0, fixed).join('/');
  const rest = parts.slice(fixed);
  const matcher = compileFilePattern(rest.join('/'));
  const depth = clean.includes('**') ? Infinity : rest.length;
  return [...filesUnder(path.join(folder, start), '', depth, [])]
    .filter((file) => matcher.test(file))
    .map((file) => path.posix.join(start, file));
}

/** Links are followed, but not back into a folder that is being listed. */
function* filesUnder(folder: string, prefix: string, depth: number, ancestors: readonly string[]): Generator<string> {
  const real = orUndefined(() => fs.realpathSync(folder));
  if (real === undefined || ancestors.includes(real)) return;
  for (const entry of orUndefined(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const file = path.join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? orUndefined(() => fs.statSync(file)) : entry;
    if (kind?.isFile()) yield prefix + entry.name;
    else if (kind?.isDirectory() && depth > 1)
      yield* filesUnder(file, `${prefix}${entry.name}/`, depth - 1, [...ancestors, real]);
  }
}

/** What cannot be read matches nothing, as in a shell. */
function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
