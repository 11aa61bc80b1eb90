import path from 'node:path';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';
import { shortName } from './jinja-syntax.js';
import { addCode, addRoleOrCollection, filesAt, isFolder, namesIn, PLUGIN_FOLDER } from './project-files.js';
import type { References, Scope } from './references.js';
import type { SharedContent } from './shared-content.js';
import { hostSource, moduleCalls, runsOnHost, type ModuleCall } from './task.js';
import { ALREADY_FOUND, itemsOf, UNKNOWN, type Variables } from './variables.js';
import { isMapping, listOf, stringsIn, type Mapping } from './yaml-file.js';

interface PlayScope extends Scope {
  readonly playbookFolder: string;
  readonly isOnHost: boolean;
  /** The collections in which a role's short name is looked up. */
  readonly collections: readonly string[];
}

interface Collaborators {
  readonly found: FoundInputs;
  readonly variables: Variables;
  readonly references: References;
  readonly shared: SharedContent;
  /** Parses a file. It must return the same objects each time, because variables are told apart by identity. */
  readonly parse: (file: string) => { readonly value: unknown } | undefined;
}

/** Any role may take a file from these, and a role that is not installed yet cannot be asked which. */
const BESIDE_PLAYBOOK = ['files', 'templates', 'tasks', 'handlers', 'vars'];
const TASK_LISTS = ['pre_tasks', 'tasks', 'post_tasks', 'handlers', 'block', 'rescue', 'always'];
/** Run on the host, these bring in files or values that the playbook does not name. */
const READS_THE_HOST = /^(?:command|shell|raw|script|make|git|get_url|uri|slurp|find|archive|npm|yarn|pip|\w*s3\w*)$/;
const MAX_VISITS = 200;

/** One pass over playbooks, which follows their roles, includes and sources and learns their variables. */
export class PlaybookWalk {
  readonly #with: Collaborators;
  readonly #visits = new Map<string, Set<string>>();
  readonly #definitions: (readonly [Mapping, Scope])[] = [];
  #hasUnreadRole = false;

  constructor(collaborators: Collaborators) {
    this.#with = collaborators;
  }

  /** Call it last. A role that Galaxy has yet to install may copy any file that a variable names. */
  finish(): void {
    if (!this.#hasUnreadRole) return;
    for (const [mapping, scope] of this.#definitions) this.#with.references.addMentioned(mapping, scope);
  }

  addPlaybook(file: string): void {
    const { found, references, shared } = this.#with;
    const folder = path.dirname(file);
    const scope = { ...scopeOfPlaybook(file), playbookFolder: folder, isOnHost: false, collections: [] };
    const plays = this.#enter(scope);
    if (plays === undefined) return;
    for (const name of BESIDE_PLAYBOOK) found.addIfPresent(path.join(folder, name));
    for (const name of namesIn(folder)) if (PLUGIN_FOLDER.test(name)) addCode(path.join(folder, name), found);
    this.addVariableFolders(folder, scope);
    shared.addCollectionsBeside(folder);
    for (const play of plays) {
      this.define(play.vars, scope);
      const imported = moduleCalls(play).find(({ module }) => module === 'import_playbook' || module === 'include');
      if (imported === undefined) this.#addPlay(play, scope);
      const name = imported?.words[0];
      const inCollection = name === undefined ? [] : shared.playbooksNamed(name);
      const files = inCollection.length > 0 ? inCollection : references.add(name, scope, { under: [] });
      for (const next of files) this.addPlaybook(next);
    }
  }

  /** Adds the `group_vars` and `host_vars` beside a playbook or an inventory. */
  addVariableFolders(folder: string, scope: Scope): void {
    for (const name of ['group_vars', 'host_vars']) this.addVariableFiles(path.join(folder, name), scope);
  }

  /** Adds a file of variables, or a folder of them. An encrypted file counts, but teaches no variable. */
  addVariableFiles(place: string, scope: Scope): void {
    for (const file of filesAt(place)) {
      this.#with.found.add(file);
      this.define(this.#with.parse(file)?.value, { ...scope, file });
    }
  }

  define(definitions: unknown, scope: Scope): void {
    const { variables, references, shared } = this.#with;
    for (const mapping of listOf(definitions).filter(isMapping)) {
      this.#definitions.push([mapping, scope]);
      for (const [name, value] of Object.entries(mapping)) {
        variables.define(name, value);
        // Variables such as `ansible_password` only say how to log in.
        if (!name.startsWith('ansible_')) references.addLookupsIn(value, scope);
        shared.addCollectionsNamedIn(stringsIn(value).join('\n'));
      }
    }
  }

  /** Adds a file of plays or tasks and returns its entries, or undefined if it was walked in this scope before. */
  #enter(scope: PlayScope): readonly Mapping[] | undefined {
    const { found, references, shared, parse } = this.#with;
    const visits = this.#visits.get(scope.file) ?? new Set();
    const key = JSON.stringify(scope);
    if (visits.has(key)) return undefined;
    if (visits.size >= MAX_VISITS) {
      references.addBlindSpot(scope, '', 'is included in too many ways to follow');
      return undefined;
    }
    this.#visits.set(scope.file, visits.add(key));
    found.add(scope.file);
    const text = found.textOf(scope.file) ?? '';
    const parsed = text.startsWith('$ANSIBLE_VAULT') ? undefined : parse(scope.file);
    if (parsed === undefined) references.addBlindSpot(scope, '', 'is encrypted or cannot be read as YAML');
    shared.addCollectionsNamedIn(text);
    return listOf(parsed?.value).filter(isMapping);
  }

  #addPlay(play: Mapping, outer: PlayScope): void {
    const { variables, references, shared } = this.#with;
    const collections = stringsIn(play.collections);
    for (const name of collections) shared.addCollection(name);
    const scope = { ...outer, collections, isOnHost: runsOnHost(play) ?? false };
    for (const { name } of listOf(play.vars_prompt).filter(isMapping))
      if (typeof name === 'string') variables.define(name, UNKNOWN);
    for (const entry of listOf(play.vars_files))
      for (const file of references.add(entry, scope, { under: ['vars'] })) this.addVariableFiles(file, scope);
    references.addLookupsIn([play.environment, play.module_defaults], scope);
    for (const role of listOf(play.roles)) this.#addRoleEntry(role, scope);
    this.#addTaskLists(play, scope);
  }

  #addTaskLists(parent: Mapping, scope: PlayScope): void {
    for (const name of TASK_LISTS)
      for (const task of listOf(parent[name]).filter(isMapping)) this.#addTask(task, scope);
  }

  #addTaskFile(file: string, outer: PlayScope): void {
    const scope = { ...outer, file, folders: [...new Set([...outer.folders, path.dirname(file)])] };
    for (const task of this.#enter(scope) ?? []) this.#addTask(task, scope);
  }

  /** An entry of a play's `roles` or of a role's `dependencies`. Its other keys are variables for the role. */
  #addRoleEntry(entry: unknown, scope: PlayScope): void {
    if (!isMapping(entry)) return this.#addRole(entry, {}, scope);
    const { role, name, src, vars, ...parameters } = entry;
    this.define([parameters, vars], scope);
    this.#addRole(role ?? name ?? src, {}, scope);
  }

  #addRole(written: unknown, options: Mapping, scope: PlayScope): void {
    const { references, shared } = this.#with;
    for (const name of references.resolve(written, scope)) {
      const nearby = [path.join(scope.playbookFolder, 'roles'), ...scope.folders];
      const siblings = stringsIn(scope.local.role_path).map((folder) => path.dirname(folder));
      const folders = shared.rolesNamed(name, [...nearby, ...siblings], scope.collections);
      for (const folder of folders) this.#addRoleFolder(folder, options, scope);
      if (folders.length > 0) continue;
      if (shared.isRequired(name, scope.collections)) this.#hasUnreadRole = true;
      else
        references.addBlindSpot(
          scope,
          stringsIn(written).join(),
          `names the role "${stringsIn(written).join()}", which was not found`,
        );
    }
  }

  #addRoleFolder(folder: string, options: Mapping, outer: PlayScope): void {
    const { found, references, shared } = this.#with;
    const scope = {
      ...outer,
      folders: [...new Set([folder, ...outer.folders])],
      local: { ...outer.local, role_path: [folder], role_name: [path.basename(folder)] },
      collections: [...new Set([...outer.collections, ...shared.collectionOfRole(folder)])],
    };
    const entryPoints = (part: string): string[] =>
      ['main', ...references.resolve(options[`${part}_from`], outer)]
        .flatMap((name) => ['', '.yml', '.yaml', '.json'].map((extension) => path.join(folder, part, name + extension)))
        .flatMap((name) => references.locate(name, scope, { under: [] }));
    addRoleOrCollection(folder, found);
    for (const place of ['defaults', 'vars'].flatMap(entryPoints)) this.addVariableFiles(place, scope);
    for (const file of entryPoints('meta').flatMap(filesAt)) {
      for (const meta of this.#enter({ ...scope, file }) ?? []) {
        scope.collections = [...new Set([...scope.collections, ...stringsIn(meta.collections)])];
        for (const name of scope.collections) shared.addCollection(name);
        for (const dependency of listOf(meta.dependencies)) this.#addRoleEntry(dependency, { ...scope, file });
      }
    }
    for (const file of ['tasks', 'handlers'].flatMap(entryPoints).flatMap(filesAt)) this.#addTaskFile(file, scope);
  }

  #addTask(task: Mapping, outer: PlayScope): void {
    const { variables, references } = this.#with;
    if (typeof task.register === 'string') variables.define(task.register, UNKNOWN);
    const items = this.#loopItems(task, outer);
    const itemName = isMapping(task.loop_control) ? task.loop_control.loop_var : undefined;
    const conditions = [outer.conditions, ...stringsIn(task.when).filter((text) => !outer.conditions.includes(text))];
    const scope = {
      ...outer,
      local: { ...outer.local, ...(items && { [typeof itemName === 'string' ? itemName : 'item']: items }) },
      conditions: conditions.join('\n'),
      isOnHost: runsOnHost(task) ?? outer.isOnHost,
    };
    if (items?.length === 0) return;
    this.define(task.vars, scope);
    const ownParts = Object.entries(task).filter(([key]) => !TASK_LISTS.includes(key) && key !== 'name');
    references.addLookupsIn([ownParts, stringsIn(task.when).map((condition) => `{{ ${condition} }}`)], scope);
    this.#addTaskLists(task, scope);
    for (const call of moduleCalls(task)) this.#addCall(call, scope);
  }

  /** The values of a loop's `item`. Undefined if the task has no loop. */
  #loopItems(task: Mapping, scope: PlayScope): readonly unknown[] | undefined {
    const { variables, references } = this.#with;
    const [key, written] = Object.entries(task).find(([name]) => name === 'loop' || name.startsWith('with_')) ?? [];
    if (key === undefined) return undefined;
    const plugin = key === 'loop' ? 'list' : shortName(key.slice('with_'.length));
    if (plugin === 'first_found' || plugin === 'fileglob') return references.foundBy(plugin, listOf(written), scope);
    references.addLookup(plugin, listOf(written), scope);
    if (plugin === 'filetree') return [ALREADY_FOUND];
    if (!['list', 'items', 'dict'].includes(plugin)) return [UNKNOWN];
    const rendered = (value: unknown): readonly unknown[] => {
      const values = variables.render(value, scope.local);
      return values.length > 0 || scope.conditions.includes(' is defined') ? values : [UNKNOWN];
    };
    const lists = plugin === 'dict' ? rendered(written).map(itemsOf) : rendered(written);
    const items = lists.flatMap(listOf).flatMap(rendered);
    const opened = plugin === 'items' ? items.flatMap(listOf).flatMap(rendered) : items;
    return opened.flatMap((item) =>
      item === ALREADY_FOUND ? (references.foundByLookupsIn(written, scope) ?? [item]) : [item],
    );
  }

  #addCall(call: ModuleCall, scope: PlayScope): void {
    const { references } = this.#with;
    const { module, options, words } = call;
    if (module.includes('{{') || (scope.isOnHost && READS_THE_HOST.test(module)))
      references.addBlindSpot(scope, module, `runs "${module}", and what that reads on this machine is not known`);
    switch (module) {
      case 'include_role':
      case 'import_role':
        return this.#addRole(options.name ?? options.role, options, scope);
      case 'include':
      case 'include_tasks':
      case 'import_tasks':
        this.define(options, scope);
        for (const file of this.#included(options.file ?? words[0], 'tasks', scope))
          if (!isFolder(file)) this.#addTaskFile(file, scope);
        return;
      case 'include_vars':
        if (typeof options.name === 'string') this.#with.variables.define(options.name, UNKNOWN);
        for (const place of this.#included(options.file ?? options.dir ?? words[0], 'vars', scope))
          this.addVariableFiles(place, scope);
        return;
      case 'set_fact':
        return this.define(options, scope);
      case 'template':
      case 'win_template':
        return references.addTemplate(hostSource(call), scope);
      default:
        references.add(hostSource(call), scope, { under: ['files'] });
    }
  }

  /** The files that an include may read, also where a `first_found` lookup chooses among them. */
  #included(written: unknown, under: string, scope: PlayScope): string[] {
    const { references, variables } = this.#with;
    const choices = references.foundByLookupsIn(written, scope);
    if (choices === undefined && variables.render(written, scope.local).includes(ALREADY_FOUND)) {
      const shown = stringsIn(written).join(' ');
      references.addBlindSpot(scope, shown, `includes "${shown}", which a lookup elsewhere chooses`);
    }
    return [...(choices ?? []), ...references.add(written, scope, { under: [under] })];
  }
}

export function scopeOfPlaybook(file: string): Scope {
  const folder = path.dirname(file);
  return { file, folders: [folder], local: { playbook_dir: [folder] }, conditions: '' };
}
