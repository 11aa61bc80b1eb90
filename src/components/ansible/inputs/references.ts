import path from 'node:path';
import { hostPathWithHome, type Environment } from '../../../sdk/host.js';
import { isWithin, type FoundInputs } from '../../shared/inputs/found-inputs.js';
import { lookupCalls, splitOutside, stringLiteral } from './jinja-syntax.js';
import { matchingPaths } from './project-files.js';
import { ALREADY_FOUND, ANY_NAME, type LocalVariables, type Variables } from './variables.js';
import { isMapping, listOf, parseShortForm, stringsIn } from './yaml-file.js';

/** Where in a playbook something is written. Paths are absolute. */
export interface Scope {
  readonly file: string;
  /** Where a relative path may start: the roles, the including files' folders and the playbook's folder. */
  readonly folders: readonly string[];
  readonly local: LocalVariables;
  /** The `when` conditions that apply here, as one text. */
  readonly conditions: string;
}

export interface Search {
  /** The folders in which Ansible looks first, such as `files`. */
  readonly under: readonly string[];
  /** The path is a pattern with `*`, `?` or `[a-z]`. */
  readonly isPattern?: boolean;
  /** It is no blind spot if nothing is there. */
  readonly isOptional?: boolean;
}

const FACT = new RegExp(ANY_NAME);
const FACT_OR_WILDCARD = new RegExp(`${ANY_NAME}|[*?]|\\[[^\\]/]*\\]`);
/** How a variable says that there is no file. The slash is what remains of `{{ folder }}/` with an empty folder. */
const NO_PATH = /^(?:~|null|false|\/)?$/i;
const ANYWHERE = ['files', 'templates', 'vars', 'tasks'];
/** Lookups that only rearrange their arguments, or give a result that is meant to be random. */
const READS_NOTHING =
  /^(?:vars|varnames|dict|items|list|nested|cartesian|sequence|subelements|together|indexed_items|flattened|inventory_hostnames|config|random_\w+)$/;
/** These say who builds and where. They serve to find files, and those files are counted. */
const PLACE_VARIABLES = new Set(['HOME', 'PWD', 'USER', 'GITHUB_WORKSPACE']);
const MAX_TEMPLATE_VISITS = 100;

/** Follows the paths that a playbook names, directly or through variables, lookups and templates. */
export class References {
  readonly #found: FoundInputs;
  readonly #variables: Variables;
  readonly #templateEnv: Environment;
  readonly #templateScopes = new Map<string, Set<string>>();

  /** `templateEnv` is the part of the environment that the template sets, and that the fingerprint therefore has. */
  constructor(found: FoundInputs, variables: Variables, templateEnv: Environment) {
    this.#found = found;
    this.#variables = variables;
    this.#templateEnv = templateEnv;
  }

  /** Adds a blind spot that starts with the file and, if `written` can be found in it, the line. */
  addBlindSpot({ file }: Pick<Scope, 'file'>, written: string, problem: string): void {
    const text = this.#found.textOf(file) ?? '';
    const index = written === '' ? -1 : text.indexOf(written);
    const line = index < 0 ? '' : `:${text.slice(0, index).split('\n').length}`;
    this.#found.addBlindSpot(`${this.#found.nameOf(file)}${line} ${problem}`);
  }

  /** The texts that a value may stand for. One that cannot be worked out is a blind spot. */
  resolve(written: unknown, scope: Scope): string[] {
    if (written === undefined || written === null) return [];
    const values = this.#flattened(written, scope.local);
    const texts = values.filter((value) => typeof value === 'string');
    const shown = stringsIn(written).join(' ');
    const guarded = Array.from(scope.conditions.matchAll(/([\w.]+) is defined/g), ([, name = '']) => name);
    const isUndefined = this.#variables.render(written, scope.local).length === 0;
    if (isUndefined ? !guarded.some((name) => shown.includes(name)) : texts.length < values.length)
      this.addBlindSpot(scope, shown, `names "${shown}", whose value is not known before the build`);
    return texts.filter((text) => !NO_PATH.test(text) && text !== ALREADY_FOUND);
  }

  /** Adds every file that Ansible might take for a path, and returns them. */
  add(written: unknown, scope: Scope, search: Search): string[] {
    const names = this.resolve(written, scope);
    const files = names.flatMap((name) => this.locate(name, scope, search));
    for (const file of files) this.#found.addIfPresent(file);
    const missing = names.find((name) => !FACT.test(name) && this.locate(name, scope, search).length === 0);
    // A variable often has a default that names no file, beside the value that does.
    if (missing !== undefined && files.length === 0 && !search.isOptional) {
      const shown = stringsIn(written).join(' ');
      this.addBlindSpot(scope, shown, `names "${shown}", which does not exist before the build`);
    }
    return files;
  }

  /** The existing paths that a resolved name may mean. */
  locate(name: string, { folders }: Scope, { under, isPattern }: Search): string[] {
    const { homeDir } = this.#found.host;
    const starts = folders.flatMap((folder) => [...under.map((child) => path.join(folder, child)), folder]);
    const candidates = new Set(starts.map((cwd) => hostPathWithHome({ cwd, homeDir }, name)));
    return [...candidates].flatMap((candidate) => matchingPaths(candidate, isPattern ? FACT_OR_WILDCARD : FACT));
  }

  /** Adds a Jinja template, and what it includes and looks up. */
  addTemplate(written: unknown, scope: Scope, isOptional = false): void {
    for (const file of this.add(written, scope, { under: ['templates'], isOptional })) {
      const scopes = this.#templateScopes.get(file) ?? new Set();
      const key = JSON.stringify([scope.folders, scope.local]);
      if (scopes.has(key) || scopes.size > MAX_TEMPLATE_VISITS) continue;
      this.#templateScopes.set(file, scopes.add(key));
      const text = (this.#found.textOf(file) ?? '').replace(/\{#.*?#\}/gs, '');
      const inner = { ...scope, file, folders: [...new Set([path.dirname(file), ...scope.folders])] };
      this.addLookupsIn(text, inner);
      for (const [, statement = ''] of text.matchAll(/\{%[-+]?\s*(?:include|import|extends|from)\s(.*?)[-+]?%\}/gs)) {
        const [expression = ''] = splitOutside(statement, /\s(?:import|as|ignore|with|without)\s/g);
        this.addTemplate(asText(expression), inner, statement.includes('ignore missing'));
      }
    }
  }

  /** Follows the lookups in every string of a value. */
  addLookupsIn(value: unknown, scope: Scope): void {
    const expressions = stringsIn(value).flatMap((text) => text.match(/\{\{.*?\}\}|\{%.*?%\}/gs) ?? []);
    for (const { plugin, terms } of expressions.flatMap(lookupCalls)) {
      const paths = terms.flatMap((term) => {
        const [, keyword, expression = term] = /^(\w+)\s*=(.*)$/s.exec(term) ?? [];
        if (keyword === undefined) return [asText(term)];
        return keyword === 'file' ? [`file=${asText(expression.trim())}`] : [];
      });
      this.addLookup(plugin ?? 'lookup', paths, scope);
    }
  }

  /** Follows one lookup, which a task may also write as `with_NAME`. */
  addLookup(plugin: string, terms: readonly unknown[], scope: Scope): void {
    if (READS_NOTHING.test(plugin)) return;
    const shortForms = stringsIn(terms).map(parseShortForm);
    switch (plugin) {
      case 'file':
      case 'unvault':
      case 'filetree':
        for (const term of terms) this.add(term, scope, { under: ['files'] });
        return;
      case 'fileglob':
      case 'first_found':
        this.foundBy(plugin, terms, scope);
        return;
      case 'template':
        for (const term of terms) this.addTemplate(term, scope);
        return;
      case 'password':
        for (const { words } of shortForms) this.add(words[0], scope, { under: ['files'] });
        return;
      case 'ini':
      case 'csvfile': {
        const files = shortForms.flatMap(({ options }) => listOf(options.file));
        this.add(files.length > 0 ? files : `ansible.${plugin.slice(0, 3)}`, scope, { under: ['files'] });
        return;
      }
      case 'env':
        for (const name of terms.flatMap((term) => this.resolve(term, scope))) {
          if (PLACE_VARIABLES.has(name) || name in this.#templateEnv) continue;
          this.addBlindSpot(
            scope,
            name,
            `reads the environment variable ${name}, which "ansible_env_vars" does not set`,
          );
        }
        return;
      default:
        this.addBlindSpot(scope, plugin, `uses the lookup "${plugin}", whose result is not known before the build`);
    }
  }

  /** The files that the `fileglob` and `first_found` lookups in a value find. Undefined if it has no such lookup. */
  foundByLookupsIn(value: unknown, scope: Scope): string[] | undefined {
    const calls = stringsIn(value)
      .flatMap(lookupCalls)
      .flatMap(({ plugin, terms }) => {
        if (plugin !== 'fileglob' && plugin !== 'first_found') return [];
        return [this.foundBy(plugin, terms.filter((term) => !/^\w+\s*=/.test(term)).map(asText), scope)];
      });
    return calls.length === 0 ? undefined : calls.flat();
  }

  /** Adds and returns what a lookup finds. For `first_found` that is every candidate, since the guest decides. */
  foundBy(plugin: 'fileglob' | 'first_found', terms: readonly unknown[], scope: Scope): string[] {
    if (plugin === 'fileglob')
      return terms.flatMap((term) => this.add(term, scope, { under: ['files'], isPattern: true, isOptional: true }));
    const search = { under: ANYWHERE, isOptional: true };
    return this.#flattened(terms, scope.local).flatMap((term) => {
      if (!isMapping(term)) return this.add(typeof term === 'string' ? term : terms, scope, search);
      const folders = this.resolve(term.paths, scope).flatMap((folder) => this.locate(folder, scope, search));
      return this.add(term.files, { ...scope, folders: [...folders, ...scope.folders] }, search);
    });
  }

  /** Adds what a variable's value names in the project. It is for roles that we cannot read, which may copy it. */
  addMentioned(value: unknown, scope: Scope): void {
    const { cwd } = this.#found.host;
    const names = stringsIn(value).flatMap((text) => stringsIn(this.#variables.render(text, scope.local)));
    for (const name of names.filter((text) => /[./]/.test(text) && !text.includes('\n'))) {
      for (const file of this.locate(name, scope, { under: [] })) {
        const isInProject = !path.isAbsolute(this.#found.nameOf(file)) && !name.startsWith('~');
        const isGuestPath = path.isAbsolute(name) && !scope.folders.some((folder) => name.startsWith(folder));
        if (isInProject && !isGuestPath && !isWithin(file, cwd)) this.#found.addIfPresent(file);
      }
    }
  }

  /** The values of a term, with lists opened. A list's item that has no value stays as a gap. */
  #flattened(value: unknown, local: LocalVariables, depth = 0): readonly unknown[] {
    const values = this.#variables.render(value, local, depth);
    if (values.length === 0 && depth > 0) return [undefined];
    return values.flatMap((one) =>
      Array.isArray(one) ? listOf(one).flatMap((item) => this.#flattened(item, local, depth + 1)) : [one ?? ''],
    );
  }
}

/** An expression as the text that a task would have for it. */
function asText(expression: string): string {
  return stringLiteral(expression) ?? `{{ ${expression} }}`;
}
