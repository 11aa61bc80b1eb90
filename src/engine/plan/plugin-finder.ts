import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { isTypeOf, pluginName, type PluginRequirement } from '../../plugins/requirement.js';
import { wellKnownPlugin } from '../../plugins/well-known.js';
import type { ComponentKind, Components } from '../../sdk/component.js';
import type { NamedPlugin, PluginCatalog } from './plugin-catalog.js';

/** What the plan asks of the installed plugins. */
export type InstalledPlugins = Pick<PluginCatalog, 'required' | 'candidates' | 'component' | 'close'>;

/** The outcome of looking for a type among the plugins. */
export interface PluginSearch<Kind extends ComponentKind> {
  readonly component: Components[Kind] | undefined;
  /** The installed plugins that could have had the type, going by their names. */
  readonly searched: readonly NamedPlugin[];
  /** A sentence for each plugin file that could not be used. */
  readonly passedOver: readonly string[];
  /** The `required_plugins` entry that should have the type, if its plugin is not installed. */
  readonly unmet?: PluginRequirement | undefined;
}

/** Finds components in the installed plugins. The plugin host is loaded only when a template needs it. */
export class PluginFinder {
  readonly #load: () => Promise<InstalledPlugins>;
  #loading: Promise<InstalledPlugins> | undefined;

  constructor(load: () => Promise<InstalledPlugins>) {
    this.#load = load;
  }

  /** Returns undefined if the requirement is met, and otherwise a sentence for each file that could not be used. */
  async whyUnmet(requirement: PluginRequirement): Promise<readonly string[] | undefined> {
    const installed = await this.#installed();
    const { plugin, passedOver } = await installed.required(requirement);
    return plugin === undefined ? passedOver : undefined;
  }

  /** Looks in the required plugins, at the required versions. A type may begin with an entry's name or its plugin's. */
  async inRequired<Kind extends ComponentKind>(
    requirements: readonly PluginRequirement[],
    kind: Kind,
    type: string,
  ): Promise<PluginSearch<Kind>> {
    const searched: NamedPlugin[] = [];
    const passedOver: string[] = [];
    let unmet: PluginRequirement | undefined;
    for (const requirement of requirements) {
      const installed = await this.#installed();
      const choice = await installed.required(requirement);
      const name = isTypeOf(requirement.name, type) ? requirement.name : pluginName(requirement.source);
      if (choice.plugin === undefined) unmet ??= requirement;
      else searched.push({ name, plugin: choice.plugin });
      passedOver.push(...choice.passedOver);
    }
    return { component: await this.#firstComponent(searched, kind, type), searched, passedOver, unmet };
  }

  /** Looks in the newest version of each installed plugin. The well-known plugin goes before a fork of the same name. */
  async inAny<Kind extends ComponentKind>(
    kind: Kind,
    type: string,
    diagnostics: Diagnostics,
  ): Promise<PluginSearch<Kind>> {
    const installed = await this.#installed();
    const { found, passedOver } = await installed.candidates(type, diagnostics);
    const original = wellKnownPlugin(type)?.source;
    const isOriginal = ({ plugin }: NamedPlugin): boolean => plugin.source === original;
    const searched = [...found.filter(isOriginal), ...found.filter((named) => !isOriginal(named))];
    return { component: await this.#firstComponent(searched, kind, type), searched, passedOver };
  }

  /** Ends every plugin process. Artifacts that plugins made can no longer be used. */
  async close(): Promise<void> {
    const installed = await this.#loading?.catch(() => undefined);
    await installed?.close();
  }

  #installed(): Promise<InstalledPlugins> {
    this.#loading ??= this.#load();
    return this.#loading;
  }

  async #firstComponent<Kind extends ComponentKind>(
    plugins: readonly NamedPlugin[],
    kind: Kind,
    type: string,
  ): Promise<Components[Kind] | undefined> {
    for (const named of plugins) {
      const installed = await this.#installed();
      const component = await installed.component(named, kind, type);
      if (component !== undefined) return component;
    }
    return undefined;
  }
}
