import { loadCleanupKind, loadPluginKnowledge } from '../../components/registry.js';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/failure.js';
import type { PluginContext } from '../../plugins/host/instance.js';
import { isTypeOf, pluginName, type PluginRequirement } from '../../plugins/requirement.js';
import { describePlugin } from '../../plugins/store/description.js';
import {
  localPluginFiles,
  PluginStore,
  type Choice,
  type InstalledPlugin,
  type PluginFile,
} from '../../plugins/store/installed.js';
import type { ComponentKind, Components } from '../../sdk/component.js';
import type { PluginKnowledge } from '../../sdk/official-plugin.js';
import { OutputLines } from '../session/output-lines.js';
import type { Session } from '../session/session.js';

/** A plugin under the name that its components' types begin with. */
export interface NamedPlugin {
  readonly name: string;
  readonly plugin: InstalledPlugin;
}

const DEFAULT_COMPONENT = '-packer-default-plugin-name-';

function typeName(plugin: string, component: string): string {
  return component === DEFAULT_COMPONENT ? plugin : `${plugin}-${component}`;
}

/** From each type as a template writes it to the plugin's own name for the component. */
export function typesOf({ name, plugin }: NamedPlugin, kind: ComponentKind): Map<string, string> {
  return new Map(plugin.description.components[kind].map((own) => [typeName(name, own), own]));
}

/** The installed plugins as one run sees them, and their processes. */
export class PluginCatalog {
  readonly #session: Session;
  readonly #store: PluginStore;
  readonly #takesPrereleases: boolean;
  readonly #context: PluginContext;
  readonly #components = new Map<string, Components[ComponentKind]>();

  constructor(session: Session, takesPrereleases: boolean) {
    this.#session = session;
    this.#store = new PluginStore(session);
    this.#takesPrereleases = takesPrereleases;
    this.#context = {
      host: session.host,
      instances: new Set(),
      redact: session.redactor.redact,
      loadCleanupKind,
      // Only the end of a log is kept, and a secret that was cut there would no longer be recognized.
      openLog: (onLines) => new OutputLines(session, (lines) => onLines(session.redactor.redact(lines))),
    };
  }

  async required({ source, version }: PluginRequirement): Promise<Choice> {
    const choice = await this.#choose(this.#store.matching(source, version));
    const others = this.#store.matching(source, '').map((file) => file.version);
    if (choice.plugin || choice.passedOver.length > 0 || others.length === 0) return choice;
    return { plugin: undefined, passedOver: [`The installed versions do not fit: ${others.join(', ')}.`] };
  }

  /** The newest sound version of each plugin that could have the type, going by its name. */
  async candidates(type: string, diagnostics: Diagnostics): Promise<{ found: NamedPlugin[]; passedOver: string[] }> {
    const sources = new Set(
      this.#store.files.map(({ source }) => source).filter((source) => isTypeOf(pluginName(source), type)),
    );
    const choices = await Promise.all(Array.from(sources, (source) => this.#choose(this.#store.matching(source, ''))));
    const found = choices.flatMap(({ plugin }) => (plugin ? [{ name: pluginName(plugin.source), plugin }] : []));
    const passedOver = choices.flatMap((choice) => choice.passedOver);
    for (const { name, path } of localPluginFiles(this.#session).filter((file) => isTypeOf(file.name, type))) {
      if (this.#session.host.env.PACKWRIGHT_LOCAL_PLUGINS !== '1') {
        passedOver.push(
          `"${path}" was passed over: a plugin outside the plugin folder runs only with PACKWRIGHT_LOCAL_PLUGINS=1.`,
        );
        continue;
      }
      try {
        const description = await describePlugin(path, this.#session);
        found.push({ name, plugin: { source: name, version: description.version, path, description } });
      } catch (error) {
        diagnostics.warning(
          'plugin-failed',
          'Unusable plugin',
          `"${path}" was passed over: ${messageOf(error)}`,
          undefined,
        );
      }
    }
    return { found, passedOver };
  }

  async component<Kind extends ComponentKind>(
    named: NamedPlugin,
    kind: Kind,
    type: string,
  ): Promise<Components[Kind] | undefined> {
    const own = typesOf(named, kind).get(type);
    if (own === undefined) return undefined;
    const { pluginComponent } = await import('../../plugins/host/component.js');
    const key = [named.plugin.path, kind, own].join('\n');
    const { source } = named.plugin;
    // A template may give the plugin any local name, so our knowledge goes by the name in its source.
    const officialType = typeName(pluginName(source), own);
    const knowledge = (): Promise<PluginKnowledge> => loadPluginKnowledge(source, kind, officialType);
    const component = this.#components.get(key) ?? pluginComponent(named.plugin, kind, own, this.#context, knowledge);
    this.#components.set(key, component);
    return component as Components[Kind];
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#context.instances, (instance) => instance.close()));
  }

  #choose(files: readonly PluginFile[]): Promise<Choice> {
    return this.#store.choose(files.filter(({ version }) => this.#takesPrereleases || !version.includes('-')));
  }
}
