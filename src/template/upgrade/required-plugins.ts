import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { isTypeOf } from '../../plugins/requirement.js';
import { wellKnownPlugin, type KnownPlugin } from '../../plugins/well-known.js';
import type { LegacyDocument } from '../legacy/document.js';
import { blockText, quoted } from './hcl-text.js';

export interface PluginFacts {
  /** The types of the blocks that no built-in can take. */
  readonly typesForPlugins: ReadonlySet<string>;
  /** The installed plugins, which are the ones that the legacy template runs with. */
  readonly installed: readonly KnownPlugin[];
}

/** The `required_plugins` block for an upgraded template, or nothing if the built-ins take all of it. */
export function requiredPluginsBlock(
  document: LegacyDocument,
  { typesForPlugins, installed }: PluginFacts,
  diagnostics: Diagnostics,
): string[] {
  const { builders, provisioners, errorCleanupProvisioner, postProcessorChains } = document;
  const components = [...builders, ...provisioners, errorCleanupProvisioner, ...postProcessorChains.flat()];
  const entries = new Map<string, string>();
  for (const type of typesForPlugins) {
    const plugin = pluginOf(type, installed);
    if (plugin === undefined) {
      const detail = `No built-in, installed or well-known plugin provides "${type}". Add its plugin to "required_plugins" in the new template.`;
      const subject = components.find((component) => component?.type === type)?.typeRange;
      diagnostics.warning('upgrade-incomplete', 'Unknown plugin', detail, subject);
      continue;
    }
    const lines = [`source = ${quoted(plugin.source)}`, `version = ${quoted(plugin.version)}`];
    entries.set(plugin.name, blockText(`${plugin.name} =`, lines));
  }
  return entries.size === 0 ? [] : [blockText('required_plugins', [...entries.values()].sort())];
}

/** A fork is chosen only where it is installed and the well-known plugin is not. */
function pluginOf(type: string, installed: readonly KnownPlugin[]): KnownPlugin | undefined {
  const known = wellKnownPlugin(type);
  const candidates = installed.filter(({ name }) => isTypeOf(name, type));
  return candidates.some(({ source }) => source === known?.source) ? known : (candidates[0] ?? known);
}
