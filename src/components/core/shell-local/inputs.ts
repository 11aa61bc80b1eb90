import path from 'node:path';
import type { Inputs } from '../../../sdk/component.js';
import { hostPathWithHome, type Host } from '../../../sdk/host.js';
import { ifKnown } from '../../../sdk/schema/unknown-option.js';
import { expandPathPattern } from '../../../system/fs/path-pattern.js';
import { findProgram } from '../../../system/process/find-program.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';
import type { ShellLocalConfig } from './options.js';
import { PREFIXES, READ_NAMED_FILES, READ_NO_FILE, SHELLS, writtenArguments } from './programs.js';
import { SCRIPT_FOLDER, shellCommands, type ShellCommand } from './shell-commands.js';

const VARIABLE = /\$\{(\w+)(?::?[-=]([^}]*))?\}|\$(\w+)/;
const MAX_EXPANSIONS = 200;

/**
 * A provisioner may prepare what a later one uploads, so the files that its commands read count, and a program that
 * finds its own input is a blind spot. A post-processor reads the build's results, which are no inputs, so only the
 * scripts that it runs count.
 */
export async function shellLocalInputs(
  config: ShellLocalConfig,
  role: 'provisioner' | 'post-processor',
  host: Host,
): Promise<Inputs> {
  const found = new FoundInputs(host);
  const reader = new ScriptReader(found, role === 'provisioner');
  for (const [name, value] of ifKnown(() => config.env) ?? []) reader.define(name, value);
  for (const entry of ifKnown(() => config.environment_vars) ?? []) reader.assign(entry);
  for (const file of [found.option(config, 'script') ?? [], found.option(config, 'scripts') ?? []].flat()) {
    found.add(file);
    await reader.readFile(hostPathWithHome(host, file));
  }
  const inline = [ifKnown(() => config.command) ?? [], ifKnown(() => config.inline) ?? []].flat();
  const shebang = ifKnown(() => config.inline_shebang);
  if (inline.length > 0) await reader.read([`#!${shebang ?? 'sh'}`, ...inline].join('\n'), 'an inline command');
  const [wrapper] = ifKnown(() => config.execute_command) ?? [];
  if (wrapper !== undefined) await reader.readWrapper(config.execute_command.map(({ source }) => source));
  return found.inputs;
}

/** Follows shell scripts to the files that they name. Every branch counts as taken. */
class ScriptReader {
  readonly #found: FoundInputs;
  readonly #followsData: boolean;
  readonly #variables = new Map<string, string[]>();
  readonly #functions = new Set<string>();
  readonly #scripts = new Set<string>();
  /** Every folder that a command may run in. */
  readonly #folders: Set<string>;
  /** What earlier commands wrote. It follows from what they read, and often differs on each run. */
  readonly #written = new Set<string>();

  constructor(found: FoundInputs, followsData: boolean) {
    this.#found = found;
    this.#followsData = followsData;
    this.#folders = new Set([found.host.cwd]);
    this.define('PWD', found.host.cwd);
  }

  define(name: string, ...values: string[]): void {
    this.#variables.set(name, [...(this.#variables.get(name) ?? []), ...values]);
  }

  /** Learns `NAME=value`, and says whether the word is one. */
  assign(word: string): boolean {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? [];
    if (name !== undefined) this.define(name, ...this.#expand(value));
    return name !== undefined;
  }

  async readFile(file: string): Promise<void> {
    if (this.#scripts.has(file)) return;
    this.#scripts.add(file);
    this.define(SCRIPT_FOLDER, path.dirname(file));
    const name = `"${this.#found.nameOf(file)}"`;
    const text = this.#found.textOf(file);
    const isOtherLanguage =
      text === undefined || text.includes('\0') || /\.(?:ps1|cmd|bat|py|rb|[mc]?js|pl)$/i.test(file);
    if (isOtherLanguage) this.#addBlindSpot(`${name} is not a shell script, so what it reads is not known`);
    else await this.read(text, name);
  }

  async read(script: string, place: string): Promise<void> {
    if (/^#!(?!.*\b(?:ba|da|z|k)?sh\b)/.test(script)) {
      this.#addBlindSpot(`${place} is not a shell script, so what it reads is not known`);
      return;
    }
    for (const [, keyworded, plain] of script.matchAll(/\bfunction\s+([\w-]+)|([\w-]+)\s*\(\)/g))
      this.#functions.add(keyworded ?? plain ?? '');
    // The patterns of a `case` would look like commands.
    const withoutPatterns = script.replace(/(\bin\s|;;)\s*\(?[^\s()]+(?:\s*\|\s*[^\s()]+)*\)/g, '$1\n');
    for (const command of shellCommands(withoutPatterns)) await this.#readCommand(command, place);
  }

  /** Reads `execute_command`, in which `{{.Script}}` stands for the scripts that have been read already. */
  async readWrapper(words: readonly string[]): Promise<void> {
    const plain = words.map((word) => word.replace(/\{\{\s*\.Vars\s*\}\}/g, '').replace(/\{\{.*?\}\}/g, ':'));
    if (plain.length === 1) await this.read(plain.join(), '"execute_command"');
    else await this.#readCommand({ words: plain, reads: [], writes: [] }, '"execute_command"');
  }

  async #readCommand({ words, reads, writes }: ShellCommand, place: string): Promise<void> {
    const start = words.findIndex((word) => !PREFIXES.has(word) && !word.startsWith('-') && !this.assign(word));
    const [program, ...args] = start < 0 ? [] : words.slice(start);
    const outputs = writtenArguments(path.basename(program ?? ''), args);
    for (const word of reads) await this.#addData(word, place);
    if (program !== undefined) await this.#readProgram(program, args, outputs, place);
    for (const word of [...writes, ...outputs]) for (const file of this.#candidates(word)) this.#written.add(file);
  }

  async #readProgram(
    program: string,
    args: readonly string[],
    outputs: readonly string[],
    place: string,
  ): Promise<void> {
    const name = path.basename(program);
    if (name === 'for') {
      this.define(args[0] ?? '', ...args.slice(2).flatMap((word) => this.#expand(word)));
      return;
    }
    if (name === 'cd' || name === 'pushd') {
      this.#enter(args.at(-1) ?? '~');
      return;
    }
    if (SHELLS.has(name)) {
      const operand = args.find((word) => !/^[-+]|^pipefail$/.test(word));
      if (operand === ':') return;
      if (args.some((word) => /^-\w*c$/.test(word))) return this.read(operand ?? '', place);
      if (operand !== undefined && (await this.#follow(operand))) return this.#addArguments(args, place);
    } else if (/[/$]/.test(program) && (await this.#follow(program))) return this.#addArguments(args, place);
    if (READ_NO_FILE.has(name) || (name === 'command' && args[0] === '-v')) return;
    if (this.#functions.has(name)) return this.#addArguments(args, place);
    if (!READ_NAMED_FILES.has(name)) {
      if (args.length === 0 && this.#cannotRun(program)) return;
      this.#addBlindSpot(`${place} runs "${name}" on this machine, and what that reads is not known`);
      // An interpreter's script counts in any case. Other arguments may well be outputs.
      for (const word of args) if (/\.(?:sh|py|rb|[mc]?js|pl|ps1)$/.test(word)) await this.#follow(word);
      return;
    }
    for (const [index, word] of args.entries()) {
      // For these a dot is a filter or a separator, and not the working folder.
      if (word === '.' && ['jq', 'yq', 'cut', 'sort', 'awk'].includes(name)) continue;
      if (name === 'tar' && args[index - 1] === '-C') this.#enter(word);
      else if (!outputs.includes(word))
        await this.#addData(
          word.replace(/^(?:--[\w-]+|if)=/, ''),
          place,
          args[index - 2] === '-C' ? args[index - 1] : undefined,
        );
    }
  }

  async #addArguments(args: readonly string[], place: string): Promise<void> {
    for (const word of args) if (!word.includes('$')) await this.#addData(word, place);
  }

  /** A lone word that names no program reads nothing: the shell only says that it is not found. */
  #cannotRun(word: string): boolean {
    return /^\w+$/.test(word) && !this.#variables.has('PATH') && findProgram(word, this.#found.host) === undefined;
  }

  #enter(folder: string): void {
    for (const candidate of this.#candidates(folder))
      if (this.#folders.size < MAX_EXPANSIONS) this.#folders.add(candidate);
  }

  /** Adds and reads a script of the project, and says whether there is one. */
  async #follow(word: string): Promise<boolean> {
    const scripts = this.#candidates(word).filter(
      (file) =>
        !/^\/(?:usr\/(?:local\/)?)?s?bin\//.test(file) && !this.#written.has(file) && this.#found.addIfPresent(file),
    );
    for (const file of scripts) await this.readFile(file);
    return scripts.length > 0;
  }

  /** `folder` is where a relative word starts, if the command says so. */
  async #addData(word: string, place: string, folder?: string): Promise<void> {
    if (!this.#followsData || word === '' || word.startsWith('-')) return;
    const written = folder === undefined || /^[/$~]/.test(word) ? word : `${folder}/${word}`;
    for (const file of this.#candidates(written)) {
      if (this.#written.has(file) || /^\/(?:dev|proc|sys)(?:\/|$)|^\/$/.test(file)) continue;
      // A word with a space or a brace is a program for sed, awk or jq rather than a path.
      if (file.includes('${_}') && !/[\s{]|^s\W/.test(word.replace(/\$\{\w+\}/g, '')))
        this.#addBlindSpot(`${place} reads a path that is known only when it runs`);
      const matches = await expandPathPattern(this.#found.host, file).catch(() => []);
      for (const match of matches) if (!this.#written.has(match)) this.#found.addIfPresent(match);
    }
  }

  #candidates(word: string): string[] {
    const { homeDir } = this.#found.host;
    return this.#expand(word).flatMap((text) =>
      [...this.#folders].map((cwd) => hostPathWithHome({ cwd, homeDir }, text)),
    );
  }

  /** The texts that a word may become. A variable that is not known stays as `${_}`. */
  #expand(word: string): string[] {
    const match = VARIABLE.exec(word);
    if (match === null) return [word.replace(/\$[@*]|\$\{.*\}/, '${_}')];
    const name = match[1] ?? match[3] ?? '';
    const known = [
      this.#variables.get(name) ?? [],
      name === '_' ? [] : (this.#found.host.env[name] ?? []),
      match[2] ?? [],
    ].flat();
    const rests = this.#expand(word.slice(match.index + match[0].length));
    const values = known.length === 0 || known.length * rests.length > MAX_EXPANSIONS ? ['${_}'] : known;
    return [...new Set(values.flatMap((value) => rests.map((rest) => word.slice(0, match.index) + value + rest)))];
  }

  #addBlindSpot(sentence: string): void {
    if (this.#followsData) this.#found.addBlindSpot(sentence);
  }
}
