import { Refusal } from '../refusal.js';

/** One piece of a guest path, as a POSIX shell reads it. */
export interface PathPart {
  /** An `expansion` is a variable or a leading `~`. Only `literal` text has lost its quotes and backslashes. */
  readonly kind: 'literal' | 'expansion' | 'pattern';
  readonly text: string;
}

export interface PathOptions {
  /** Leaves `*`, `?`, `[a-z]` and `{a,b}` for the shell to expand. */
  readonly patterns?: boolean;
  /** Takes the last name as it stands, as in `Outer$Inner.class`, unless it ends in a closing quote. */
  readonly literalName?: boolean;
}

const SINGLE_QUOTED = `'[^']*'`;
const DOUBLE_QUOTED = String.raw`"(?:[^"\\]|\\[^])*"`;
/** A backslash before a letter or a digit stays, because it is a Windows separator or part of a name such as `a\x2db`. */
const ESCAPED = String.raw`\\[^\w\u0080-\uffff]`;
/** Other forms of `${…}` stay literal, since some shells evaluate code in them. */
const VARIABLE = String.raw`\$\w+|\$\{\w+(?:(?::?[-+=?]|##?|%%?)(?:[\w/.,:@%+=*? -]|\$\w+|\$\{\w+\})*)?\}`;
const HOME = String.raw`^~[\w.-]*(?=/|$)`;
const SUBSTITUTION = /^(?:\$\(|`)$/;
const WILDCARD = String.raw`[*?]|\[[!^]?(?:[\w.,+@-]|\[:\w+:\])+\]`;
const ALTERNATIVES = String.raw`\{[\w./*?@+-]*(?:,[\w./*?@+-]*)+\}|\{\w+\.\.\w+\}`;

const UNQUOTED_TOKEN = new RegExp(
  `(?<quoted>${SINGLE_QUOTED}|${DOUBLE_QUOTED})|(?<escaped>${ESCAPED})|(?<expansion>${HOME}|${VARIABLE})|` +
    String.raw`(?<pattern>${WILDCARD}|${ALTERNATIVES})|\$\(|[^]`,
  'g',
);
const DOUBLE_QUOTED_TOKEN = new RegExp(String.raw`(?<escaped>\\[$\x60"\\])|(?<expansion>${VARIABLE})|\$\(|[^]`, 'g');
const WHOLLY_QUOTED = new RegExp(`^(?:${SINGLE_QUOTED}|${DOUBLE_QUOTED})$`);
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\|\$env:\w|%\w+%)/i;

/**
 * Reads a path as one word of a shell. Unlike in a shell, a space, a `;` or a quote without a partner is an ordinary
 * character. Throws a `Refusal` for command substitution.
 */
export function parseGuestPath(path: string, { patterns = false, literalName = false }: PathOptions = {}): PathPart[] {
  const nameStart = literalName ? literalNameStart(path) : path.length;
  const parts = partsOf(path.slice(0, nameStart), UNQUOTED_TOKEN, path);
  if (nameStart < path.length) parts.push({ kind: 'literal', text: path.slice(nameStart) });
  return parts.map((part) => (part.kind === 'pattern' && !patterns ? { ...part, kind: 'literal' } : part));
}

/** Splits `/a/*.log /b/*.txt` into its paths. Only a space that is outside quotes and comes before `/` or `~/` splits. */
export function splitPathList(list: string): string[] {
  const paths: string[] = [];
  let start = 0;
  for (const { 0: token, index } of list.matchAll(UNQUOTED_TOKEN)) {
    if (token !== ' ' || !/^~?\//.test(list.slice(index + 1))) continue;
    paths.push(list.slice(start, index).trimEnd());
    start = index + 1;
  }
  return [...paths, list.slice(start)].filter((path) => path !== '');
}

/** The path with forward slashes and without quotes if it is a Windows path, and else undefined. */
export function asWindowsPath(path: string): string | undefined {
  const unquoted = path.replace(/^'([^']*)'/, '$1').replaceAll('"', '');
  if (!WINDOWS_PATH.test(unquoted)) return undefined;
  // PowerShell runs `$(…)` even between the double quotes that such a path is sent in.
  if (/\$\(|`/.test(unquoted)) throw substitutionRefused(path);
  return unquoted.replaceAll('\\', '/');
}

/** Where the part of an upload's destination starts that no shell reads. It is the path's length if there is none. */
function literalNameStart(path: string): number {
  const start = path.lastIndexOf('/') + 1;
  if (start === 0) return /^[~$'"]/.test(path) ? path.length : 0;
  if (WHOLLY_QUOTED.test(path.slice(start))) return path.length;
  const last = [...path.matchAll(UNQUOTED_TOKEN)].at(-1);
  const endsInTokenFromFolder = last !== undefined && last.index < start;
  return endsInTokenFromFolder ? path.length : start;
}

function partsOf(text: string, tokens: RegExp, wholePath: string): PathPart[] {
  return [...text.matchAll(tokens)].flatMap(({ 0: token, groups = {} }): PathPart[] => {
    if (SUBSTITUTION.test(token)) throw substitutionRefused(wholePath);
    if (groups.quoted?.startsWith('"')) return partsOf(token.slice(1, -1), DOUBLE_QUOTED_TOKEN, wholePath);
    if (groups.quoted) return [{ kind: 'literal', text: token.slice(1, -1) }];
    if (groups.escaped) return [{ kind: 'literal', text: token.slice(1) }];
    if (groups.expansion) return [{ kind: 'expansion', text: token }];
    return [{ kind: groups.pattern ? 'pattern' : 'literal', text: token }];
  });
}

function substitutionRefused(path: string): Refusal {
  return new Refusal(
    `The path ${JSON.stringify(path)} holds a command substitution, and a path must never run a command. ` +
      'Run the command in a shell provisioner, or put the path in single quotes if the characters belong to a name.',
  );
}
