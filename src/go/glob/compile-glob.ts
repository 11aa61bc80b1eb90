/** What sets one glob syntax apart. All have `*`, `?`, sets such as `[a-c]`, and a backslash that escapes. */
export interface GlobDialect {
  /** The character that negates a set when it comes first, as in `[!a]` or `[^a]`. */
  readonly negation: '!' | '^';
  /** Whether `{a,b}` lists alternatives. Otherwise braces are plain text. */
  readonly braces: boolean;
  /** Whether wildcards stop at a slash. If so, `**` as a whole part of the path matches any number of folders. */
  readonly folders: boolean;
  /** Whether a backslash at the very end matches a backslash. Otherwise it is a mistake. */
  readonly trailingBackslash: boolean;
}

export type GlobProblem = 'unclosed-set' | 'unclosed-brace' | 'trailing-backslash' | 'backward-range';

const TOKEN = /(?<globstar>(?<=^|\/)\*\*(?:\/|$))|\*+|\\.|\[(?<set>(?:\\.|[^\\\]])+)\]|./gsu;

/** Translates a glob into a regular expression that matches whole texts, or says what is wrong with it. */
export function compileGlob(pattern: string, dialect: GlobDialect): RegExp | GlobProblem {
  const anyCharacter = dialect.folders ? '[^/]' : '.';
  let source = '';
  let openBraces = 0;
  for (const { 0: token, groups: { globstar, set } = {} } of pattern.matchAll(TOKEN)) {
    if (token === '[') return 'unclosed-set';
    if (token === '\\' && !dialect.trailingBackslash) return 'trailing-backslash';
    if (globstar !== undefined) source += globstarSource(globstar, dialect);
    else if (set !== undefined) source += setSource(set, dialect);
    else if (token.startsWith('*')) source += `${anyCharacter}*`;
    else if (token === '?') source += anyCharacter;
    else if (token === ',' && openBraces > 0) source += '|';
    else if (token === '{' && dialect.braces) {
      openBraces++;
      source += '(?:';
    } else if (token === '}' && openBraces > 0) {
      openBraces--;
      source += ')';
    } else source += literalSource(token);
  }
  if (openBraces > 0) return 'unclosed-brace';
  try {
    return new RegExp(`^${source}$`, 'su');
  } catch {
    // All else was escaped or checked above, so only a range such as [z-a] can be refused here.
    return 'backward-range';
  }
}

function globstarSource(globstar: string, { folders }: GlobDialect): string {
  if (!globstar.endsWith('/')) return '.*';
  return folders ? '(?:.*/)?' : '.*/';
}

function setSource(set: string, { negation, folders }: GlobDialect): string {
  const isNegated = set.length > 1 && set.startsWith(negation);
  const members = set.slice(isNegated ? 1 : 0).replace(/\\.|[^-]/gsu, literalSource);
  return `${folders ? '(?!/)' : ''}[${isNegated ? '^' : ''}${members}]`;
}

/** Escapes one character of a glob, given with or without its backslash, so that it matches only itself. */
function literalSource(token: string): string {
  const character = Array.from(token).at(-1) ?? '';
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}
