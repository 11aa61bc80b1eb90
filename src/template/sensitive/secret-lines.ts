// Finds the lines of a file that may hold a secret. It works on the bare text, since the file may not parse.
import { withoutConcealedText } from '../../diagnostics/concealment.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range, SourceFile } from '../../diagnostics/source-file.js';

/** The variables that a template declares. */
export interface VariableNames {
  readonly declared: ReadonlySet<string>;
  /** Also those that are sensitive because of where their value comes from. */
  readonly sensitive: ReadonlySet<string>;
}

/** A string or a word, with the sign that makes it a key; a heredoc's opening; a bracket; or a comment. */
const TOKEN =
  /(?:"(?<quoted>[^"\\]*(?:\\.[^"\\]*)*)(?<closed>")?|(?<word>[\p{L}\p{N}_-]+))(?<sign>\s*(?:[=:]|(?=\{)))?|<<-?(?<marker>[\w-]+)|(?<opens>[[({])|(?<closes>[\])}])|(?:#|\/\/).*/gu;
const BLOCK_HEADER = /^[ \t]*(variables?|locals?|source|build|data|packer)(?:[ \t][^={\n]*)?(?:\{|$)/gm;
const VALUE_ARGUMENTS = new Set(['default', 'expression']);
const OTHER_ARGUMENTS = new Set(['type', 'description', 'sensitive', 'validation']);

/**
 * Conceals the values of sensitive variables in a var-file. The value of an undeclared name is concealed too if it may
 * be a secret: the name may misspell one of this template's secrets, or a shared file may hold another template's.
 */
export function concealInVarFile(file: SourceFile, { declared, sensitive }: VariableNames, isShared = false): void {
  if (sensitive.size === 0 && !isShared) return;
  const afterOpeningBrackets = /^[\s[{]*/.exec(file.text)?.[0].length ?? 0;
  concealValues(file.range(afterOpeningBrackets), sensitive, declared);
}

/** Conceals what a template of any format spells out for its sensitive variables and locals. */
export function concealInTemplate(file: SourceFile): void {
  const { text } = file;
  if (/^\s*[[{]/.test(text)) {
    const listed = /"sensitive-variables"[\s:[]*([^\]}]*)/i.exec(text)?.[1] ?? '';
    concealValues(file.range(), new Set(listed.match(/[^\s"',]+/g)));
    if (/"sensitive"(?!\s*:\s*false)/.test(text)) concealValues(file.range(), VALUE_ARGUMENTS);
    return;
  }
  const headers = [...text.matchAll(BLOCK_HEADER)];
  for (const [index, header] of headers.entries()) {
    const body = file.range(header.index + header[0].length, headers[index + 1]?.index);
    const isSensitive = /\bsensitive\b(?!\s*=\s*false)/.test(text.slice(body.start, body.end));
    if (isSensitive && (header[1] === 'variable' || header[1] === 'local'))
      concealValues(body, VALUE_ARGUMENTS, OTHER_ARGUMENTS);
  }
}

/** Runs a parser on a template. If that fails, its errors show no secret that is written there. */
export function parseConcealing<T>(
  file: SourceFile,
  parse: (file: SourceFile, problems: Diagnostics) => T,
  diagnostics: Diagnostics,
): T {
  const problems = new Diagnostics();
  const parsed = parse(file, problems);
  if (problems.hasErrors) concealInTemplate(file);
  diagnostics.addAll(problems.all.map(withoutConcealedText));
  return parsed;
}

/**
 * Conceals from each line that has a secret's name until a line starts another argument outside that value.
 * With `plainNames`, any other name at the outermost level is taken for a secret's too.
 */
function concealValues(
  { file, start, end }: Range,
  secretNames: ReadonlySet<string>,
  plainNames?: ReadonlySet<string>,
): void {
  const alternatives = [...secretNames].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  const secretName = new RegExp(`(?<![\\w-])(?:${alternatives || '(?!)'})(?![\\w-])`);
  let depth = 0;
  /** How many brackets were open where the secret began. It is `Infinity` outside a secret. */
  let secretDepth = Infinity;
  let heredocMarker: string | undefined;
  let offset = start;

  const scan = (line: string): void => {
    let leastDepth = depth;
    let hasOpenString = false;
    for (const token of line.matchAll(TOKEN)) {
      const { quoted, closed, word, sign, marker, opens, closes } = token.groups ?? {};
      if (opens !== undefined) depth++;
      if (closes !== undefined) depth = Math.max(0, depth - 1);
      leastDepth = Math.min(leastDepth, depth);
      heredocMarker ??= marker;
      hasOpenString ||= quoted !== undefined && closed === undefined;
      const name = quoted ?? word;
      const startsLine = token.index === line.length - line.trimStart().length;
      if (name === undefined || (!startsLine && sign === undefined)) continue;
      if (depth === 0 && plainNames?.has(name) === false) secretDepth = Math.min(secretDepth, depth);
      else if (startsLine && sign !== undefined && depth <= secretDepth) secretDepth = Infinity;
    }
    if (secretName.test(line)) secretDepth = Math.min(secretDepth, leastDepth);
    // A secret with no closing quote could end anywhere, so all further lines are concealed.
    if (hasOpenString && secretDepth !== Infinity) secretDepth = -1;
  };

  for (const line of file.text.slice(start, end).split('\n')) {
    if (heredocMarker === undefined) scan(line);
    else if (line.trim() === heredocMarker) heredocMarker = undefined;
    else if (secretName.test(line)) secretDepth = Math.min(secretDepth, depth);
    if (secretDepth !== Infinity && /[^\s{}[\],]/.test(line)) file.conceal(file.range(offset, offset + line.length));
    offset += line.length + 1;
  }
}
