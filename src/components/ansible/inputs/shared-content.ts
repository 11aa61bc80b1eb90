import path from 'node:path';
import { hostPathWithHome } from '../../../sdk/host.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';
import { addRoleOrCollection, isFolder, matchingPaths, namesIn } from './project-files.js';
import type { SearchPaths } from './search-paths.js';
import { ANY_NAME } from './variables.js';

const COLLECTIONS = 'ansible_collections';
/** A folder with none of these in it is not a role. */
const ROLE_PART = /^(?:tasks|handlers|defaults|vars|meta|files|templates|library|module_utils|\w+_plugins)$/;

/**
 * Finds roles and collections by name. Those that Galaxy installs for this build are passed over: they are absent in
 * a fresh checkout and present after a run, and the requirements file stands for them.
 */
export class SharedContent {
  readonly #found: FoundInputs;
  readonly #rolePaths: readonly string[];
  readonly #collectionPaths: Set<string>;
  readonly #required: ReadonlySet<string>;
  readonly #added = new Set<string>();

  constructor(found: FoundInputs, paths: SearchPaths, required: readonly string[]) {
    this.#found = found;
    this.#rolePaths = paths.roles;
    this.#collectionPaths = new Set(
      paths.collections.map((folder) =>
        path.basename(folder) === COLLECTIONS ? folder : path.join(folder, COLLECTIONS),
      ),
    );
    this.#required = new Set(required);
  }

  /** Whether the requirements file installs the role, or a collection that may hold it. */
  isRequired(role: string, collections: readonly string[]): boolean {
    return [role, role.split('.').slice(0, 2).join('.'), ...collections].some((name) => this.#required.has(name));
  }

  /** Every folder that a role's name or path may mean. */
  rolesNamed(name: string, nearby: readonly string[], collections: readonly string[]): string[] {
    const { cwd, homeDir } = this.#found.host;
    const plain = [...nearby, ...this.#rolePaths, cwd]
      .map((start) => hostPathWithHome({ cwd: start, homeDir }, name))
      .flatMap((folder) => matchingPaths(folder, new RegExp(ANY_NAME)))
      .filter((folder) => namesIn(folder).some((part) => ROLE_PART.test(part)))
      .filter((folder) => !this.#isInstalled(name, path.join(folder, 'meta', '.galaxy_install_info')));
    const fullNames = [name, ...collections.map((collection) => `${collection}.${name}`)];
    return [...new Set([...plain, ...fullNames.flatMap((fullName) => this.#inCollection(fullName, 'roles', ['']))])];
  }

  /** The files of a playbook that is named as `namespace.collection.playbook`. */
  playbooksNamed(name: string): string[] {
    return this.#inCollection(name, 'playbooks', ['.yml', '.yaml']);
  }

  /** The collection that a role's folder lies in, if any. */
  collectionOfRole(folder: string): string[] {
    const [top, namespace, name] = folder.split(path.sep).slice(-5);
    return top === COLLECTIONS ? [`${namespace ?? ''}.${name ?? ''}`] : [];
  }

  addCollectionsBeside(playbookFolder: string): void {
    const top = path.join(playbookFolder, 'collections', COLLECTIONS);
    this.#collectionPaths.add(top);
    for (const namespace of namesIn(top))
      for (const name of namesIn(path.join(top, namespace))) this.addCollection(`${namespace}.${name}`);
  }

  /** Adds the collections whose modules, filters or lookups a text names in full. */
  addCollectionsNamedIn(text: string): void {
    for (const name of new Set(text.match(/\b[a-z]\w*\.[a-z]\w*(?=\.\w)/g))) this.addCollection(name);
  }

  /** Adds a collection and returns its folders. One that is found nowhere comes with Ansible itself. */
  addCollection(name: string): string[] {
    const folders = [...this.#collectionPaths]
      .map((top) => path.join(top, ...name.split('.')))
      .filter((folder) => /^\w+\.\w+$/.test(name) && isFolder(folder))
      .filter((folder) => !this.#isInstalled(name, path.join(folder, 'MANIFEST.json')));
    for (const folder of folders) {
      if (!this.#added.has(folder)) addRoleOrCollection(folder, this.#found);
      this.#added.add(folder);
    }
    return folders;
  }

  #inCollection(fullName: string, part: string, extensions: readonly string[]): string[] {
    const [, collection, name = ''] = /^(\w+\.\w+)\.([\w.]+)$/.exec(fullName) ?? [];
    if (collection === undefined) return [];
    return this.addCollection(collection)
      .flatMap((folder) => extensions.map((extension) => path.join(folder, part, ...name.split('.')) + extension))
      .filter((place) => statIfPresent(place) !== undefined);
  }

  #isInstalled(name: string, receipt: string): boolean {
    return this.#required.has(name) && statIfPresent(receipt) !== undefined;
  }
}
