import { compileGlob, type GlobDialect } from '../../go/glob/compile-glob.js';
import { CallError } from '../eval/scope.js';

const FILESET: GlobDialect = { negation: '^', braces: true, folders: true, trailingBackslash: false };

/** Compiles a pattern of `fileset`, to be matched against paths with forward slashes. */
export function compileFilePattern(pattern: string): RegExp {
  const compiled = compileGlob(pattern, FILESET);
  if (compiled instanceof RegExp) return compiled;
  throw new CallError('The pattern has a bracket, brace or backslash that is wrong.', 1);
}
