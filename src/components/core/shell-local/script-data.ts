import fs from 'node:fs';
import path from 'node:path';
import { expandPathPattern } from '../../../system/fs/path-pattern.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import { isWithin, type FoundInputs } from '../../shared/inputs/found-inputs.js';
import type { ScriptOutputs } from './script-outputs.js';
import { UNKNOWN } from './script-variables.js';
import type { WorkingFolders } from './working-folders.js';

export type Role = 'provisioner' | 'post-processor';

const NO_CONTENT = /^(?:[a-z]:)?[/\\](?:(?:dev(?!\/shm\/)|proc|sys)(?:[/\\]|$)|$)/i;

/**
 * Collects the files that a script's commands read. A post-processor also reads the build's results, which only the
 * engine can tell from inputs. So its files are "likely" ones, and the engine leaves out those that the build makes.
 */
export class ScriptData {
  readonly #found: FoundInputs;
  readonly #folders: WorkingFolders;
  readonly #outputs: ScriptOutputs;
  readonly #role: Role;
  /** The value says whether the script spells the name out. A match of a pattern may be an output of a later command. */
  readonly #likely = new Map<string, boolean>();

  constructor(found: FoundInputs, folders: WorkingFolders, outputs: ScriptOutputs, role: Role) {
    this.#found = found;
    this.#folders = folders;
    this.#outputs = outputs;
    this.#role = role;
  }

  get likelyFiles(): string[] {
    const outputs = this.#outputs;
    const isLeftEmpty = (file: string): boolean => outputs.madeFolders.has(file) && isEmptyFolder(file);
    return [...this.#likely]
      .filter(([file, isSpeltOut]) => (isSpeltOut || !outputs.includes(file)) && !isLeftEmpty(file))
      .map(([file]) => file);
  }

  /** Adds what a word names, and says whether that is known. `folder` is where it starts, if the command says so. */
  async add(word: string, folder?: string): Promise<boolean> {
    if (word === '' || word.startsWith('-')) return true;
    const written = folder === undefined || /^[/$~]/.test(word) ? word : `${folder}/${word}`;
    let isKnown = true;
    for (const file of this.#pathsOf(written)) {
      if (this.#outputs.isCertain(file) || NO_CONTENT.test(file)) continue;
      this.#outputs.noteRead(file);
      const around = this.#folderAround(file);
      if (around !== undefined) this.#addMatch(around, false);
      else if (file.includes(UNKNOWN) && !isProgramText(word)) isKnown = false;
      const matches = await expandPathPattern(this.#found.host, file).catch(() => []);
      for (const match of matches) this.#addMatch(match, match === file);
    }
    return isKnown;
  }

  /**
   * To miss nothing, a word is tried in every folder that the script has been in. But a post-processor often enters the
   * output folder and takes all that is there, and `*` or `.` must not then stand for the whole checkout.
   */
  #pathsOf(word: string): string[] {
    const takesAll = this.#role === 'post-processor' && /[*?]|(?:^|\/)\.\/?$/.test(word);
    return takesAll ? this.#folders.pathsFromHere(word) : this.#folders.pathsFromAnywhere(word);
  }

  /** A post-processor often works out which result to take, as in `output/$name`. All of that folder counts then. */
  #folderAround(file: string): string | undefined {
    if (this.#role !== 'post-processor' || !file.includes(UNKNOWN)) return undefined;
    const { cwd } = this.#found.host;
    const folder = path.dirname(`${file.slice(0, file.indexOf(UNKNOWN))}name`);
    return folder !== cwd && isWithin(cwd, folder) && !/[\s*?[]/.test(path.relative(cwd, folder)) ? folder : undefined;
  }

  #addMatch(file: string, isSpeltOut: boolean): void {
    if (this.#outputs.isCertain(file)) return;
    if (this.#role === 'provisioner' && !this.#outputs.sharedFolders.has(file)) {
      this.#found.addIfPresent(file);
      return;
    }
    const stats = statIfPresent(file);
    if (stats?.isFile() || stats?.isDirectory()) this.#likely.set(file, isSpeltOut || this.#likely.get(file) === true);
  }
}

/** A word with a space or a brace is a program for sed, awk or jq rather than a path. */
function isProgramText(word: string): boolean {
  return /[\s{]|^s\W/.test(word.replace(/\$\{\w+\}/g, ''));
}

function isEmptyFolder(folder: string): boolean {
  try {
    return fs.readdirSync(folder).length === 0;
  } catch {
    return false;
  }
}
