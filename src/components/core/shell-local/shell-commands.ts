/** One simple command of a shell script, with the quotes taken off its words. */
export interface ShellCommand {
  readonly words: readonly string[];
  /** The files after `<`. */
  readonly reads: readonly string[];
  /** The files after `>` and `>>`. */
  readonly writes: readonly string[];
  /** The variables that the shell expands in its words. */
  readonly variables: readonly string[];
  /** The variables that the shell expands in its here-document. */
  readonly fedVariables: readonly string[];
  /** Whether its output goes to the next command. */
  readonly isPiped: boolean;
  /** How many subshells, conditions, loops and functions are around it. */
  readonly depth: number;
}

const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*(["']?)(\w+)\1(.*)\n([^]*?)^[ \t]*\2[ \t]*$/gm;
const SUBSTITUTION = /'[^'\n]*'|\$\(\([^()]*\)\)|\$\(([^()]*)\)|`([^`]*)`/g;
const TOKEN = /#.*|\d*[<>]&[\d-]+|[\d&]?>>?|<+|\|\||;;|[;&|()\n]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|()<>])+/g;
/** The usual ways for a script to name its own folder. */
const OWN_FOLDER =
  /\$\(\s*cd (?:-- )?"?\$\(dirname [^()]*\)"?[^()]*pwd[^()]*\)|\$\(dirname (?:-- )?"?(?:\$0|\$\{0\}|\$\{?BASH_SOURCE[^()\s"]*|\$\((?:readlink -f|realpath) [^()]*\))"?\)|\$\{0%\/\*\}/g;
const VARIABLE_NAME = /(?<!\\)\$\{?([a-z_]\w*)/gi;
const OPENS_BLOCK = /^(?:if|for|while|until|case|\{)$/;
const CLOSES_BLOCK = /^(?:fi|done|esac|\})$/;
/** The next word can be a keyword too. */
const LEADS_COMMAND = /^(?:then|else|elif|do|if|while|until|!|\{)$/;

/** The variable that `shellCommands` puts in place of a path from `mktemp`. */
export const TEMPORARY_PATH = 'PACKWRIGHT_TEMPORARY_PATH';
/** The variable that `shellCommands` puts where a script names its own folder. */
export const SCRIPT_FOLDER = 'PACKWRIGHT_SCRIPT_FOLDER';

/**
 * Takes a script apart into simple commands, without regard to its conditions and loops. A command substitution is
 * listed as a command of its own, and leaves the variable `$_` in its place.
 */
export function shellCommands(script: string): ShellCommand[] {
  const substituted: string[] = [];
  const withoutSubstitutions = (text: string): string => {
    const next = text.replace(SUBSTITUTION, (whole, parenthesised?: string, quoted?: string) => {
      const inner = parenthesised ?? quoted;
      if (inner === undefined) return whole.startsWith('$') ? '0' : whole;
      substituted.push(inner);
      return '${_}';
    });
    return next === text ? text : withoutSubstitutions(next);
  };
  const joined = script
    .replace(/\\\r?\n/g, ' ')
    .replace(/^[ \t]*#.*/gm, '')
    .replace(OWN_FOLDER, `\${${SCRIPT_FOLDER}}`)
    .replace(/\$\(pwd\)/g, '${PWD}')
    .replace(/\$\(mktemp\b[^()]*\)/g, `\${${TEMPORARY_PATH}}`)
    .replace(HERE_DOCUMENT, (_whole, quote: string, _end, rest: string, body: string) => {
      if (quote !== '') return rest;
      // Only the variables of the text are kept, as the one word after `<<`.
      const variables = namesIn(withoutSubstitutions(body)).map((name) => `$${name}`);
      return `<<"${variables.join('')}" ${rest}`;
    });
  const outer = withoutSubstitutions(joined);
  return simpleCommands([outer, ...substituted].join('\n'));
}

/** A command that is given as separate words, which no shell reads. */
export function commandOf(words: readonly string[]): ShellCommand {
  return { ...emptyParts(), words, isPiped: false, depth: 0 };
}

type Parts = Record<'words' | 'reads' | 'writes' | 'variables' | 'fedVariables', string[]>;

function emptyParts(): Parts {
  return { words: [], reads: [], writes: [], variables: [], fedVariables: [] };
}

function simpleCommands(text: string): ShellCommand[] {
  const commands: ShellCommand[] = [];
  let parts = emptyParts();
  let target: keyof Parts = 'words';
  let depth = 0;
  // An empty command outside the block keeps a `cd` in one branch from reaching the next.
  const endBranch = (): void => void commands.push({ ...commandOf([]), depth: depth - 1 });
  for (const token of `${text}\n`.match(TOKEN) ?? []) {
    if (/^#|^\d*[<>]&/.test(token)) continue;
    if (/^(?:[;&|()\n]|\|\||;;)$/.test(token)) {
      commands.push({ ...parts, isPiped: token === '|', depth });
      parts = emptyParts();
      target = 'words';
      if (token === ';;') endBranch();
      if (token === '(') depth++;
      if (token === ')') depth--;
    } else if (/^[\d&]?>/.test(token)) target = 'writes';
    else if (token.startsWith('<')) target = token === '<<' ? 'fedVariables' : 'reads';
    else {
      const isKeywordPlace = target === 'words' && parts.words.every((word) => LEADS_COMMAND.test(word));
      if (isKeywordPlace && /^(?:else|elif)$/.test(token)) endBranch();
      if (isKeywordPlace && OPENS_BLOCK.test(token)) depth++;
      if (isKeywordPlace && CLOSES_BLOCK.test(token)) depth--;
      addWord(parts, target, token);
      target = 'words';
    }
  }
  return commands;
}

function addWord(parts: Parts, target: keyof Parts, token: string): void {
  const variables = namesIn(token.replace(/("(?:\\.|[^"\\])*")|'[^']*'/g, '$1'));
  if (target === 'words') parts.variables.push(...variables);
  if (target === 'fedVariables') parts.fedVariables.push(...variables);
  else parts[target].push(token.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/g, '$1$2$3'));
}

function namesIn(text: string): string[] {
  return Array.from(text.matchAll(VARIABLE_NAME), ([, name = '']) => name);
}
