import type { BuildInfo } from '../../../sdk/component.js';
import type { Host } from '../../../sdk/host.js';

const VARIABLE = /\$\{(\w+)(?::?[-=]([^}]*))?\}|\$(\w+)/;
/** The shell or the engine sets these, or they only say where things are on this machine. */
const NOT_A_SETTING =
  /^(?:_|HOME|PATH|OLDPWD|TMPDIR|RANDOM|SECONDS|LINENO|IFS|REPLY|OPTARG|PIPESTATUS|GITHUB_WORKSPACE|RUNNER_TEMP|(?:BASH|PACKER|PACKWRIGHT)_\w+)$/;

export const MAX_EXPANSIONS = 200;
/** Takes the place of a variable whose value is not known. */
export const UNKNOWN = '${_}';

/** Every value that each variable of a script may have. */
export class ScriptVariables {
  /** False while the template's own variables wait for a `build.*` value. The script is then read again with them. */
  readonly areComplete: boolean;
  /** The values of `$1`, `$2` and so on, where they are certain. */
  positional: readonly (readonly string[])[] = [];
  readonly #env: Host['env'];
  readonly #values = new Map<string, string[]>();
  /** For a variable that was set from an inherited one, the name of that one. */
  readonly #origins = new Map<string, string>();

  constructor({ env, cwd }: Host, build: BuildInfo, areComplete: boolean) {
    this.#env = env;
    this.areComplete = areComplete;
    this.define('PWD', cwd);
    this.define('PACKER_BUILD_NAME', build.name);
    this.define('PACKER_BUILDER_TYPE', build.builderType);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  define(name: string, ...values: string[]): void {
    this.#values.set(name, [...(this.#values.get(name) ?? []), ...values]);
  }

  /** Learns `NAME=value`, and says whether the word is one. `expanded` names the variables that its command uses. */
  assign(word: string, expanded: readonly string[] = []): boolean {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) return false;
    const [origin] = this.inheritedAmong(expanded.filter((other) => value.includes(other)));
    if (origin !== undefined) this.#origins.set(name, origin);
    this.define(name, ...this.expand(value));
    return true;
  }

  /** The variables of the host's environment whose values these names may hold, whether or not they are set now. */
  inheritedAmong(names: readonly string[]): string[] {
    if (!this.areComplete) return [];
    const isInherited = (name: string): boolean =>
      !this.has(name) && !NOT_A_SETTING.test(name) && (name === name.toUpperCase() || this.#env[name] !== undefined);
    return names.flatMap((name) => this.#origins.get(name) ?? (isInherited(name) ? name : []));
  }

  /** The texts that a word may become. */
  expand(word: string): string[] {
    const match = VARIABLE.exec(word);
    if (match === null) return [word.replace(/\$[@*]|\$\{.*\}/, UNKNOWN)];
    const name = match[1] ?? match[3] ?? '';
    const known = [
      this.#values.get(name) ?? this.positional[Number(name) - 1] ?? [],
      name === '_' ? [] : (this.#env[name] ?? []),
      match[2] ?? [],
    ].flat();
    const rests = this.expand(word.slice(match.index + match[0].length));
    const values = known.length === 0 || known.length * rests.length > MAX_EXPANSIONS ? [UNKNOWN] : known;
    return [...new Set(values.flatMap((value) => rests.map((rest) => word.slice(0, match.index) + value + rest)))];
  }
}
