import path from 'node:path';
import { entriesUnder } from '../../../go/glob/file-tree.js';
import type { WrittenPaths } from '../../../sdk/component.js';
import type { Host } from '../../../sdk/host.js';
import { isWithin } from '../../../system/fs/is-within.js';
import { expandPathPattern } from '../../../system/fs/path-pattern.js';
import { ANY_TEXT, endsInAnyName, PathSet } from '../../../system/fs/path-set.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { Outputs } from './programs.js';
import { UNKNOWN } from './script-variables.js';
import type { WorkingFolders } from './working-folders.js';

/** What the commands so far have written. It follows from what they read, and often differs on each run. */
export class ScriptOutputs implements WrittenPaths {
  /** Folders that the script makes if they are absent. */
  readonly madeFolders = new Set<string>();
  /** Folders that the script copies into. They may hold files of the project as well. */
  readonly sharedFolders = new Set<string>();
  readonly #host: Host;
  readonly #folders: WorkingFolders;
  /** It includes guesses, such as `disk-*.img` for `disk-$(date).img`. */
  readonly #guessed = new PathSet();
  /** The paths without guesses. A variable whose value is not known stays in them as a placeholder. */
  readonly #spelt = new PathSet();
  readonly #patternsRead = new Set<string>();
  readonly #removed = new Set<string>();
  /** The script asks whether these exist, so it may write them only where the project lacks them. */
  readonly #tested = new Set<string>();

  constructor(host: Host, folders: WorkingFolders) {
    this.#host = host;
    this.#folders = folders;
  }

  includes(file: string): boolean {
    return this.#guessed.includes(file);
  }

  reachInto(folder: string): boolean {
    return this.#guessed.reachInto(folder) || [...this.sharedFolders].some((shared) => isWithin(folder, shared));
  }

  /** A loop that reads the matches of a pattern and writes them back edits its inputs. They are no outputs. */
  noteRead(file: string): void {
    if (file.includes('*')) this.#patternsRead.add(file);
  }

  /** Whether an earlier command wrote this very path, or the folder that it is in. */
  isCertain(file: string): boolean {
    return this.#spelt.includes(file);
  }

  /** Notes the commands that decide whether a later one's output replaces what was there. */
  notePreparation(program: string, args: readonly string[]): void {
    const pathsOf = (words: readonly string[]): string[] =>
      words.filter((word) => !word.startsWith('-')).flatMap((word) => this.#folders.pathsFromHere(word));
    if (program === 'rm') for (const file of pathsOf(args)) this.#removed.add(file);
    if (program === 'mkdir') {
      for (const folder of pathsOf(args)) {
        this.madeFolders.add(folder);
        if (this.#removed.has(folder)) this.#addPath(folder);
      }
    }
    if (['test', '[', '[['].includes(program)) {
      const tested = args.filter((_, index) => /^-[efsr]$/.test(args[index - 1] ?? ''));
      for (const file of pathsOf(tested)) this.#tested.add(file);
    }
  }

  async add({ named, derived = [], copied, filled = [] }: Outputs, redirected: readonly string[]): Promise<void> {
    const pathsOf = (word: string): string[] => this.#folders.pathsFromHere(word);
    for (const file of [...redirected, ...derived].flatMap(pathsOf)) this.#addPath(file);
    for (const folder of filled.flatMap(pathsOf)) this.#addIfOwn(folder);
    for (const target of named.flatMap(pathsOf)) {
      const isFolder = this.madeFolders.has(target) || statIfPresent(target)?.isDirectory() === true;
      if (copied === undefined || !isFolder) this.#addPath(target);
      else for (const source of copied) await this.#addCopy(source, target);
    }
  }

  async #addCopy(word: string, folder: string): Promise<void> {
    this.sharedFolders.add(folder);
    for (const source of this.#folders.pathsFromHere(word.replace(/(?<=^|\/)\.$/, '*'))) {
      const name = path.basename(source);
      if (endsInAnyName(withPlaceholders(name))) this.#addIfOwn(folder);
      const matches = await expandPathPattern(this.#host, source).catch(() => []);
      // A pattern could also match the folder's own files, so it is used only if its matches are not there yet.
      const names = matches.length > 0 ? matches.flatMap(copiedPaths) : [name];
      for (const each of names) this.#addPath(path.join(folder, each));
    }
  }

  /** For a folder that gets files of unknown names. If the script makes it, it is taken to hold nothing else. */
  #addIfOwn(folder: string): void {
    if (this.madeFolders.has(folder)) this.#addPath(folder);
  }

  #addPath(file: string): void {
    const mayBeLeftAlone = this.#tested.has(file) && !this.#removed.has(file);
    if (mayBeLeftAlone || this.#patternsRead.has(file) || isWithin(file, this.#host.cwd)) return;
    // The same pattern may match more when it is read, such as the files that a folder had before.
    if (!file.includes('*')) this.#spelt.add(file);
    // `$name.txt` is as likely to match an input as the output, unless the folder is the script's own.
    const isVague = path.basename(file).startsWith(UNKNOWN) && !this.madeFolders.has(path.dirname(file));
    const pattern = withPlaceholders(file);
    if (!isVague && !endsInAnyName(pattern)) this.#guessed.add(pattern);
  }
}

/** A folder is merged with one of its name that is there already, so only its own files are outputs. */
function copiedPaths(source: string): string[] {
  const name = path.basename(source);
  if (statIfPresent(source)?.isDirectory() !== true) return [name];
  const entries = [...entriesUnder(source, { depth: Infinity })];
  return entries.filter(({ kind }) => kind !== 'folder').map(({ relativePath }) => path.join(name, relativePath));
}

function withPlaceholders(file: string): string {
  return file.replaceAll(UNKNOWN, ANY_TEXT).replaceAll('*', ANY_TEXT);
}
