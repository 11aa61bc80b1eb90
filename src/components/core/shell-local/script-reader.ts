import path from 'node:path';
import type { Inputs } from '../../../sdk/component.js';
import { findProgram } from '../../../system/process/find-program.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';
import {
  outputsOf,
  PREFIXES,
  PRINT_ARGUMENTS,
  publishedArguments,
  READ_NAMED_FILES,
  READ_NO_FILE,
  SHELLS,
} from './programs.js';
import { ScriptData, type Role } from './script-data.js';
import { ScriptOutputs } from './script-outputs.js';
import { MAX_EXPANSIONS, type ScriptVariables } from './script-variables.js';
import { commandOf, SCRIPT_FOLDER, shellCommands, TEMPORARY_PATH, type ShellCommand } from './shell-commands.js';
import { WorkingFolders } from './working-folders.js';

const FUNCTION = /\bfunction\s+([\w-]+)|([\w-]+)\s*\(\)/g;
/** In a script that has one of these, `$1` is not always the script's first argument. */
const CHANGES_ARGUMENTS = /\b(?:function|shift|set\s+--)|\(\)/;
/** A device, or a file through which a step talks to GitHub's runner. */
const NOT_AN_OUTPUT = /^\/dev\/(?!shm\/)|^\$\{?GITHUB_(?:OUTPUT|ENV|PATH|STEP_SUMMARY)\b/;

/** Follows shell scripts to the files that they name. Every branch counts as taken. */
export class ScriptReader {
  readonly #found: FoundInputs;
  readonly #variables: ScriptVariables;
  readonly #role: Role;
  readonly #folders: WorkingFolders;
  readonly #outputs: ScriptOutputs;
  readonly #data: ScriptData;
  readonly #functions = new Set<string>();
  /** Each script that has been read, with its arguments. */
  readonly #calls = new Set<string>();
  /** The inherited variables whose values the previous command piped on. */
  #piped: readonly string[] = [];

  constructor(found: FoundInputs, variables: ScriptVariables, role: Role) {
    this.#found = found;
    this.#variables = variables;
    this.#role = role;
    this.#folders = new WorkingFolders(found.host, variables);
    this.#outputs = new ScriptOutputs(found.host, this.#folders);
    this.#data = new ScriptData(found, this.#folders, this.#outputs, role);
    // Like a device, a new temporary path holds nothing of the project.
    variables.define(TEMPORARY_PATH, '/dev/temporary');
  }

  get inputs(): Inputs {
    return { ...this.#found.inputs, likelyFiles: this.#data.likelyFiles, writes: this.#outputs };
  }

  async readFile(file: string, args: readonly string[] = []): Promise<void> {
    // A script that calls itself with ever longer arguments must not be followed for ever.
    const values = this.#calls.size < MAX_EXPANSIONS ? args.map((word) => this.#variables.expand(word)) : [];
    const call = JSON.stringify([file, values]);
    if (this.#calls.has(call)) return;
    this.#calls.add(call);
    this.#variables.define(SCRIPT_FOLDER, path.dirname(file));
    const name = `"${this.#found.nameOf(file)}"`;
    const text = this.#found.textOf(file);
    if (text === undefined || text.includes('\0') || /\.(?:ps1|cmd|bat|py|rb|[mc]?js|pl)$/i.test(file)) {
      this.#found.addBlindSpot(`${name} is not a shell script, so what it reads is not known`);
      return;
    }
    await this.read(text, name, CHANGES_ARGUMENTS.test(text) ? [] : values);
  }

  async read(script: string, place: string, positional: ScriptVariables['positional'] = []): Promise<void> {
    if (/^#!(?!.*\b(?:ba|da|z|k)?sh\b)/.test(script)) {
      this.#found.addBlindSpot(`${place} is not a shell script, so what it reads is not known`);
      return;
    }
    for (const [, keyworded, plain] of script.matchAll(FUNCTION)) this.#functions.add(keyworded ?? plain ?? '');
    // The patterns of a `case` would look like commands.
    const withoutPatterns = script.replace(/(\bin\s|;;)\s*\(?[^\s()]+(?:\s*\|\s*[^\s()]+)*\)/g, '$1\n');
    const outerDepth = this.#folders.depth;
    const outerArguments = this.#variables.positional;
    this.#variables.positional = positional;
    for (const command of shellCommands(withoutPatterns)) {
      this.#folders.moveToDepth(outerDepth + 1 + Math.max(command.depth, 0));
      await this.#readCommand(command, place);
    }
    this.#folders.moveToDepth(outerDepth);
    this.#variables.positional = outerArguments;
  }

  /** Reads `execute_command`, in which `{{.Script}}` stands for the scripts that have been read already. */
  async readWrapper(words: readonly string[]): Promise<void> {
    const plain = words.map((word) => word.replace(/\{\{\s*\.Vars\s*\}\}/g, '').replace(/\{\{.*?\}\}/g, ':'));
    if (plain.length === 1) await this.read(plain.join(), '"execute_command"');
    else await this.#readCommand(commandOf(plain), '"execute_command"');
  }

  async #readCommand(command: ShellCommand, place: string): Promise<void> {
    const { words, reads, writes, variables } = command;
    const start = words.findIndex(
      (word) => !PREFIXES.has(word) && !word.startsWith('-') && !this.#variables.assign(word, variables),
    );
    const [program, ...args] = start < 0 ? [] : words.slice(start);
    const name = path.basename(program ?? '');
    const outputs = outputsOf(name, args);
    this.#followInherited(command, name, args, place);
    this.#outputs.notePreparation(name, args);
    for (const word of reads) await this.#addData(word, place);
    if (program !== undefined) await this.#readProgram(program, args, outputs.named, place);
    await this.#outputs.add(outputs, writes);
  }

  /** The value of an inherited variable may be a secret that we do not know of, so it cannot go into a digest. */
  #followInherited(command: ShellCommand, name: string, args: readonly string[], place: string): void {
    const printed = [...(PRINT_ARGUMENTS.has(name) ? command.variables : []), ...command.fedVariables];
    const inherited = [...this.#piped, ...this.#variables.inheritedAmong(printed)];
    this.#piped = command.isPiped ? inherited : [];
    const editsInPlace = ['sed', 'yq'].includes(name) && args.some((word) => /^(?:-[a-zA-Z]?i|--in-?place)/.test(word));
    const targets = [...command.writes, ...(name === 'tee' ? args.filter((word) => !word.startsWith('-')) : [])];
    if (!editsInPlace && targets.every((word) => NOT_AN_OUTPUT.test(word))) return;
    for (const each of inherited) this.#found.addBlindSpot(`${place} writes the inherited variable ${each} to a file`);
  }

  async #readProgram(
    program: string,
    args: readonly string[],
    outputs: readonly string[],
    place: string,
  ): Promise<void> {
    const name = path.basename(program);
    if (this.#readShellBuiltIn(name, args)) return;
    if (SHELLS.has(name)) {
      const operand = args.find((word) => !/^[-+]|^pipefail$/.test(word));
      if (operand === ':') return;
      if (args.some((word) => /^-\w*c$/.test(word))) return this.read(operand ?? '', place);
      const isFollowed = operand !== undefined && (await this.#follow(operand, args.slice(args.indexOf(operand) + 1)));
      if (isFollowed) return this.#addArguments(args, place);
    } else if (/[/$]/.test(program) && (await this.#follow(program, args))) return this.#addArguments(args, place);
    if (READ_NO_FILE.has(name) || (name === 'command' && args[0] === '-v')) return;
    if (this.#functions.has(name)) return this.#addArguments(args, place);
    if (READ_NAMED_FILES.has(name)) return this.#addOperands(name, args, outputs, place);
    // What a provisioner fetches with such a program can reach the guest. A post-processor sends the finished image.
    const published = this.#role === 'post-processor' ? publishedArguments(name, args) : undefined;
    if (published !== undefined) {
      for (const word of published) if (!outputs.includes(word)) await this.#data.add(word);
      return;
    }
    if (args.length === 0 && this.#cannotRun(program)) return;
    this.#found.addBlindSpot(`${place} runs "${name}" on this machine, and what that reads is not known`);
    // An interpreter's script counts in any case. Other arguments may well be outputs.
    for (const word of args) if (/\.(?:sh|py|rb|[mc]?js|pl|ps1)$/.test(word)) await this.#follow(word);
  }

  /** Says whether it is one that only sets variables or the working folder. */
  #readShellBuiltIn(name: string, args: readonly string[]): boolean {
    const variables = this.#variables;
    if (name === 'for') variables.define(args[0] ?? '', ...args.slice(2).flatMap((word) => variables.expand(word)));
    else if (name === 'read') args.forEach((word) => variables.define(word));
    else if (name === 'popd' || (name === 'cd' && args[0] === '-')) this.#folders.goBack();
    else if (name === 'cd' || name === 'pushd') this.#folders.enter(args.at(-1) ?? '~');
    else return false;
    return true;
  }

  async #addOperands(name: string, args: readonly string[], outputs: readonly string[], place: string): Promise<void> {
    const isPostProcessor = this.#role === 'post-processor';
    if (isPostProcessor && name === 'find' && args.includes('-delete')) return;
    let folder: string | undefined;
    for (const [index, word] of args.entries()) {
      // For these a dot is a filter or a separator, and not the working folder.
      if (word === '.' && ['jq', 'yq', 'cut', 'sort', 'awk'].includes(name)) continue;
      if (name === 'jq' && /^--arg(?:json)?$/.test(args[index - 2] ?? '')) continue;
      if (name === 'tar' && args[index - 1] === '-C') {
        this.#folders.visit(word);
        folder = word;
      } else if (!outputs.includes(word)) {
        // The archive's own name does not start at the folder that tar enters.
        const isMember =
          args[index - 2] === '-C' || (isPostProcessor && !/^(?:-\w*f|--file)$/.test(args[index - 1] ?? ''));
        await this.#addData(
          word.replace(/^(?:--[\w-]+|if)=/, ''),
          place,
          isMember && !word.startsWith('--') ? folder : undefined,
        );
      }
    }
  }

  async #addArguments(args: readonly string[], place: string): Promise<void> {
    for (const word of args) if (!word.includes('$')) await this.#addData(word, place);
  }

  /** A lone word that names no program reads nothing: the shell only says that it is not found. */
  #cannotRun(word: string): boolean {
    return /^\w+$/.test(word) && !this.#variables.has('PATH') && findProgram(word, this.#found.host) === undefined;
  }

  /** Adds and reads a script of the project, and says whether there is one. */
  async #follow(word: string, args: readonly string[] = []): Promise<boolean> {
    const isSystems = (file: string): boolean => /^\/(?:usr\/(?:local\/)?)?s?bin\//.test(file);
    const scripts = this.#folders
      .pathsFromAnywhere(word)
      .filter((file) => !isSystems(file) && !this.#outputs.isCertain(file) && this.#found.addIfPresent(file));
    for (const file of scripts) await this.readFile(file, args);
    return scripts.length > 0;
  }

  async #addData(word: string, place: string, folder?: string): Promise<void> {
    const isKnown = await this.#data.add(word, folder);
    const isReadAgain = this.#role === 'post-processor' && !this.#variables.areComplete;
    if (!isKnown && !isReadAgain) this.#found.addBlindSpot(`${place} reads a path that is known only when it runs`);
  }
}
