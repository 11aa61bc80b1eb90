import type { Command } from './command.js';
import { COMMANDS } from './commands.js';
import { flagSynopsis, type FlagTable } from './flags.js';

/** Taken by every command, wherever they stand. */
export const GLOBAL_FLAGS = {
  'machine-readable': { kind: 'switch', doc: 'Print lines of the form timestamp,target,type,data.' },
} as const satisfies FlagTable;

const WIDEST_TERM = 28;

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.min(WIDEST_TERM, Math.max(...rows.map(([term]) => term.length)));
  const lead = (term: string): string => (term.length > width ? `${term}\n  ${' '.repeat(width)}` : term.padEnd(width));
  return rows.map(([term, text]) => `  ${lead(term)}  ${text}`).join('\n');
}

/** Lists the commands whose names start with `prefix`. */
export function generalHelp(prefix = ''): string {
  const commands = [...COMMANDS].filter(([name]) => name.startsWith(prefix));
  return [
    'Usage: packwright [-version] [-help] COMMAND [flags] [arguments]',
    `Commands:\n${columns(commands.map(([name, { summary }]) => [name, summary]))}`,
    'Use "packwright COMMAND -h" for the flags of a command, and -autocomplete-install for completion in your shell.',
  ].join('\n\n');
}

export function commandHelp(name: string, { usage, description, flags }: Command): string {
  const rows = Object.entries({ ...flags, ...GLOBAL_FLAGS }).map(
    ([flag, about]) => [flagSynopsis(flag, about), about.doc] as const,
  );
  return [`Usage: packwright ${name} ${usage}`.trimEnd(), description, `Flags:\n${columns(rows)}`].join('\n\n');
}
