import path from 'node:path';
import { entriesUnder } from '../../go/glob/file-tree.js';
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
  return [...entriesUnder(path.join(folder, start), { depth })]
    .filter(({ kind, relativePath }) => kind === 'file' && matcher.test(relativePath))
    .map(({ relativePath }) => path.posix.join(start, relativePath));
}
