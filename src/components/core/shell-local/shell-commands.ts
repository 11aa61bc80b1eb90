/** One simple command of a shell script, with the quotes taken off its words. */
export interface ShellCommand {
  readonly words: readonly string[];
  /** The files after `<`. */
  readonly reads: readonly string[];
  /** The files after `>` and `>>`. */
  readonly writes: readonly string[];
}

const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*(["']?)(\w+)\1(.*)\n([^]*?)^[ \t]*\2[ \t]*$/gm;
const SUBSTITUTION = /'[^'\n]*'|\$\(\([^()]*\)\)|\$\(([^()]*)\)|`([^`]*)`/g;
const TOKEN = /#.*|\d*[<>]&[\d-]+|[\d&]?>>?|<+|[;&|()\n]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|()<>])+/g;
/** The usual ways for a script to name its own folder. */
const OWN_FOLDER =
  /\$\(\s*cd (?:-- )?"?\$\(dirname [^()]*\)"?[^()]*pwd[^()]*\)|\$\(dirname (?:-- )?"?(?:\$0|\$\{0\}|\$\{?BASH_SOURCE[^()\s"]*|\$\((?:readlink -f|realpath) [^()]*\))"?\)|\$\{0%\/\*\}/g;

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
    .replace(HERE_DOCUMENT, (_whole, quote: string, _end, rest: string, body: string) => {
      if (quote === '') withoutSubstitutions(body);
      return rest;
    });
  const outer = withoutSubstitutions(joined);
  return simpleCommands([outer, ...substituted].join('\n'));
}

function simpleCommands(text: string): ShellCommand[] {
  const commands: ShellCommand[] = [];
  let current = { words: [] as string[], reads: [] as string[], writes: [] as string[] };
  let target: keyof ShellCommand = 'words';
  for (const token of `${text}\n`.match(TOKEN) ?? []) {
    if (/^#|^\d*[<>]&/.test(token)) continue;
    if (/^[;&|()\n]$/.test(token)) {
      commands.push(current);
      current = { words: [], reads: [], writes: [] };
      target = 'words';
    } else if (/^[\d&]?>/.test(token)) target = 'writes';
    else if (token.startsWith('<')) target = 'reads';
    else {
      current[target].push(token.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/g, '$1$2$3'));
      target = 'words';
    }
  }
  return commands;
}
