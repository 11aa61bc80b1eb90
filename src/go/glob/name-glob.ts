import { compileGlob, type GlobDialect } from './compile-glob.js';

const BUILD_NAMES: GlobDialect = { negation: '!', braces: true, folders: false, trailingBackslash: true };

/** The patterns of `-only` and `-except`: `*` crosses dots, and `?`, `[a-c]`, `[!a]` and `{a,b}` work. */
export function compileNameGlob(pattern: string): RegExp | undefined {
  const compiled = compileGlob(pattern, BUILD_NAMES);
  return compiled instanceof RegExp ? compiled : undefined;
}

/** Splits on the commas that are outside braces. */
export function splitNameGlobs(text: string): string[] {
  return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).flatMap((name) => name.trim() || []);
}
