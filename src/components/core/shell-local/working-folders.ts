import { hostPathWithHome, type Host } from '../../../sdk/host.js';
import { MAX_EXPANSIONS, type ScriptVariables } from './script-variables.js';

/** Follows `cd` through a script, and turns its words into absolute paths. */
export class WorkingFolders {
  readonly #homeDir: string;
  readonly #variables: ScriptVariables;
  /** Every folder that any command so far may have run in. */
  readonly #all: Set<string>;
  /** Those that the present command may run in. */
  #current: readonly string[];
  /** What `#current` was at the start of each open block. */
  readonly #outer: (readonly string[])[] = [];

  constructor({ cwd, homeDir }: Host, variables: ScriptVariables) {
    this.#homeDir = homeDir;
    this.#variables = variables;
    this.#all = new Set([cwd]);
    this.#current = [cwd];
  }

  get depth(): number {
    return this.#outer.length;
  }

  /** A block may not have run, or ran in a subshell. So after it, the folders from before it are possible again. */
  moveToDepth(depth: number): void {
    while (this.#outer.length < depth) this.#outer.push(this.#current);
    this.#current = [...new Set([...this.#outer.splice(depth).flat(), ...this.#current])].slice(0, MAX_EXPANSIONS);
  }

  enter(word: string): void {
    const entered = this.pathsFromHere(word).slice(0, MAX_EXPANSIONS);
    this.visit(word);
    this.#current = entered;
  }

  /** For a folder that one program enters, while the shell stays where it is. */
  visit(word: string): void {
    for (const folder of this.pathsFromAnywhere(word)) if (this.#all.size < MAX_EXPANSIONS) this.#all.add(folder);
  }

  /** For `cd -` and `popd`. */
  goBack(): void {
    this.#current = [...this.#all];
  }

  pathsFromAnywhere(word: string): string[] {
    return this.#paths(word, [...this.#all]);
  }

  pathsFromHere(word: string): string[] {
    return this.#paths(word, this.#current);
  }

  #paths(word: string, folders: readonly string[]): string[] {
    const homeDir = this.#homeDir;
    return this.#variables
      .expand(word)
      .flatMap((text) => folders.map((cwd) => hostPathWithHome({ cwd, homeDir }, text)));
  }
}
