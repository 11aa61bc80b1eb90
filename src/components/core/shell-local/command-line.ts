import type { Environment } from '../../../sdk/host.js';
import { shellQuote } from '../../../system/process/shell-quote.js';
import { escapeSingleQuotes, formatVariables, type Variables } from '../../shared/scripts/script-options.js';
import type { ShellLocalConfig } from './options.js';

export interface CommandLine {
  readonly words: readonly string[];
  /** Added to the host's environment. */
  readonly env: Environment;
}

type Options = Pick<ShellLocalConfig, 'execute_command' | 'env_var_format' | 'use_linux_pathing'>;

/** What runs one script, whose path is absolute. */
export function commandLine(
  config: Options,
  { script, variables, platform }: { script: string; variables: Variables; platform: NodeJS.Platform },
): CommandLine {
  const forCmd = platform === 'win32' && !config.use_linux_pathing;
  const format = config.env_var_format ?? (forCmd ? 'set %s=%s && ' : `%s='%s' `);
  const Vars = formatVariables(variables, format, forCmd ? (value) => value : escapeSingleQuotes);
  const Script = config.use_linux_pathing ? asSeenFromWsl(script) : script;
  if (config.execute_command.length > 0) {
    return { words: config.execute_command.map((word) => word.render({ Vars, Script, Command: Script })), env: {} };
  }
  // Any user of the machine can read a command line, so the values stay off it unless a format asks for them there.
  const [prefix, env] = config.env_var_format === undefined ? [[], Object.fromEntries(variables)] : [[Vars], {}];
  if (platform === 'win32') return { words: ['cmd', '/V', '/C', ...prefix, 'call', Script], env };
  return { words: ['/bin/sh', '-c', [...prefix, shellQuote(Script)].join(' ')], env };
}

function asSeenFromWsl(file: string): string {
  const drive = /^([a-z]):[\\/]/i.exec(file)?.[1];
  return drive === undefined ? file : `/mnt/${drive.toLowerCase()}${file.slice(2).replaceAll('\\', '/')}`;
}
