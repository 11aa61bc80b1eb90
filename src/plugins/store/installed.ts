import fs from 'node:fs';
import path from 'node:path';
import { Failure, fileProblem, withoutFullStop } from '../../diagnostics/failure.js';
import { compareVersions, parseConstraint, parseVersion, satisfies } from '../../go/version/constraint.js';
import { BINARY_PREFIX } from '../requirement.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { verifyChecksum } from './checksum.js';
import { describeVerifiedPlugin, type Description, type PluginStoreContext } from './description.js';
import { CHECKSUM_SUFFIX, pluginFolder, versionInName } from './layout.js';

/** A file in the plugin folder that is named as a plugin for this platform. It has not been checked. */
export interface PluginFile {
  readonly source: string;
  readonly version: string;
  readonly path: string;
}

/** A plugin file that matches its checksum and answers `describe`. */
export interface InstalledPlugin extends PluginFile {
  readonly description: Description;
}

export interface Choice {
  readonly plugin: InstalledPlugin | undefined;
  /** A sentence for each file that was not chosen because it failed its checks. */
  readonly passedOver: readonly string[];
}

const DEEPEST_SOURCE = 16;

export function newestFirst(a: string, b: string): number {
  const first = parseVersion(a);
  const second = parseVersion(b);
  return first && second ? compareVersions(second, first) : 0;
}

/** An empty constraint allows all. A `-dev` version counts as its release. */
export function meets(version: string, constraint: string): boolean {
  const parsed = parseConstraint(constraint);
  return parsed === undefined ? constraint === '' : satisfies(version.replace(/-.*/, ''), parsed);
}

/** The plugin folder. Its files are listed once, on first use. */
export class PluginStore {
  readonly folder: string;
  readonly #context: PluginStoreContext;
  readonly #checked = new Map<string, Promise<InstalledPlugin>>();
  #files: PluginFile[] | undefined;

  constructor(context: PluginStoreContext) {
    this.#context = context;
    this.folder = pluginFolder(context.host);
  }

  /** The newest first. */
  get files(): readonly PluginFile[] {
    return (this.#files ??= this.#list([]).sort((a, b) => newestFirst(a.version, b.version)));
  }

  /** Chooses the first file that passes its checks. No file is run before its checksum has been verified. */
  async choose(files: readonly PluginFile[]): Promise<Choice> {
    const passedOver: string[] = [];
    for (const file of files) {
      const checking = this.#checked.get(file.path) ?? this.#check(file);
      this.#checked.set(file.path, checking);
      try {
        return { plugin: await checking, passedOver };
      } catch (error) {
        this.#context.signal.throwIfAborted();
        passedOver.push(`"${file.path}" was passed over: ${withoutFullStop(fileProblem(error))}.`);
        this.#context.host.debug(passedOver.at(-1) ?? '');
      }
    }
    return { plugin: undefined, passedOver };
  }

  matching(source: string, constraint: string): PluginFile[] {
    return this.files.filter((file) => file.source === source && meets(file.version, constraint));
  }

  async #check(file: PluginFile): Promise<InstalledPlugin> {
    const expected = await fs.promises.readFile(file.path + CHECKSUM_SUFFIX, 'latin1').catch(() => {
      throw new Failure(`it has no ${CHECKSUM_SUFFIX} file beside it`);
    });
    const memory = await verifyChecksum(file.path, expected, this.#context);
    if (memory === undefined) throw new Failure('it does not match its checksum');
    const description = await describeVerifiedPlugin(file.path, memory, this.#context);
    if (description.version !== file.version) throw new Failure(`it says that it is version ${description.version}`);
    return { ...file, description };
  }

  #list(parts: readonly string[]): PluginFile[] {
    const folder = path.join(this.folder, ...parts);
    const source = parts.join('/');
    if (parts.length === 0) this.#context.host.debug(`Looking for plugins in ${folder}`);
    return namesIn(folder).flatMap((name): PluginFile[] => {
      const version = parts.length === 0 ? undefined : versionInName(source, name);
      if (version !== undefined) return [{ source, version, path: path.join(folder, name) }];
      return name.startsWith(BINARY_PREFIX) || parts.length >= DEEPEST_SOURCE ? [] : this.#list([...parts, name]);
    });
  }
}

/** Files that are named as plugins beside our executable and in the working folder, where older Packer looked. */
export function localPluginFiles({ host }: PluginStoreContext): { name: string; path: string }[] {
  return [...(host.installDir === undefined ? [] : [host.installDir]), host.cwd].flatMap((folder) => {
    host.debug(`Looking for plugins in ${folder}`);
    return namesIn(folder).flatMap((file) => {
      const name = new RegExp(
        `^${BINARY_PREFIX}([a-z\\d-]+)(?:_v\\d[^_]*_x5\\.0_[a-z\\d]+_[a-z\\d]+)?(?:\\.exe)?$`,
      ).exec(file)?.[1];
      const isFile = name !== undefined && statIfPresent(path.join(folder, file))?.isFile();
      return isFile ? [{ name, path: path.join(folder, file) }] : [];
    });
  });
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}
