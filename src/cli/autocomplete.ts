import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.js';
import { writeFileAtomically } from '../system/fs/atomic-write.js';
import { hostPathWithHome, type Host } from '../sdk/host.js';
import { COMMANDS } from './commands.js';
import type { FlagTable } from './flags.js';
import { GLOBAL_FLAGS } from './help.js';
import type { Printer } from './printer.js';

type Machine = Omit<Host, 'debug'>;

const MARK = '# packwright completion';
const BASH = 'complete -o default -C packwright packwright';
const ZSH = `autoload -U +X compinit bashcompinit && { (( $+functions[compdef] )) || compinit; } && bashcompinit && ${BASH}`;
const FISH = `complete -c packwright -a '(env COMP_LINE=(commandline -cp) packwright)'`;

/** Installs or removes completion, or answers the shell, which calls us with the line so far in `COMP_LINE`. */
export async function runAutocomplete(flag: string, host: Machine, printer: Printer): Promise<number> {
  const { COMP_LINE: line, COMP_POINT: point } = host.env;
  try {
    const lines =
      line === undefined
        ? await changeShellFiles(host, !flag.includes('uninstall'))
        : await completions(line.slice(0, Number(point ?? line.length)));
    for (const text of lines) printer.say(text);
    return 0;
  } catch (error) {
    printer.error(`Error: ${messageOf(error)}`);
    return 1;
  }
}

/** The words that could complete the line. If there are none, the shell offers file names. */
async function completions(line: string): Promise<string[]> {
  const words = line.trimStart().split(/\s+/).slice(1);
  const last = words.pop() ?? '';
  const entry = COMMANDS.get(words.slice(0, 2).join(' ')) ?? COMMANDS.get(words[0] ?? '');
  if (entry === undefined) {
    const typed = [...words, last].join(' ');
    const names = [...COMMANDS.keys()].filter((name) => name.startsWith(typed));
    return [...new Set(names.flatMap((name) => name.split(' ')[words.length] ?? []))];
  }
  if (!last.startsWith('-')) return [];
  const { command } = await entry.load();
  const flags: FlagTable = { ...command.flags, ...GLOBAL_FLAGS };
  return Object.keys(flags)
    .map((name) => `-${name}`)
    .filter((name) => name.startsWith(last));
}

function shellFiles(host: Machine): { file: string; command: string }[] {
  const inHome = (file: string): string => hostPathWithHome(host, file);
  const fish = path.join(host.env.XDG_CONFIG_HOME || inHome('~/.config'), 'fish');
  const bash = ['~/.bashrc', '~/.bash_profile', '~/.bash_login', '~/.profile']
    .map(inHome)
    .find((file) => fs.existsSync(file));
  const zsh = path.join(host.env.ZDOTDIR || host.homeDir, '.zshrc');
  return [
    ...(bash === undefined ? [] : [{ file: bash, command: BASH }]),
    ...(fs.existsSync(zsh) ? [{ file: zsh, command: ZSH }] : []),
    ...(fs.existsSync(fish) ? [{ file: path.join(fish, 'completions', 'packwright.fish'), command: FISH }] : []),
  ];
}

async function changeShellFiles(host: Machine, installs: boolean): Promise<string[]> {
  const changed: string[] = [];
  const shells = shellFiles(host);
  if (shells.length === 0) throw new Failure('Found no ~/.bashrc, ~/.zshrc or ~/.config/fish to change.');
  for (const { file, command } of shells) {
    // Latin-1 keeps every byte as it is, whatever the file's real encoding.
    const before = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
    const without = before.replace(new RegExp(`^.*${MARK}\n?`, 'gm'), '');
    const after = installs ? `${without.replace(/[^\n]$/, '$&\n')}${command} ${MARK}\n` : without;
    if (after === before) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (after === '' && command === FISH) fs.rmSync(file);
    else await writeFileAtomically(file, Buffer.from(after, 'latin1'));
    changed.push(`${installs ? 'Added completion to' : 'Removed completion from'} ${file}`);
  }
  return changed.length > 0 ? changed : [`Completion is ${installs ? 'already' : 'not'} installed.`];
}
