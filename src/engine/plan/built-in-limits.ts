import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isTypeOf } from '../../plugins/requirement.js';
import type { Schema } from '../../sdk/schema/field.js';
import { isKnownSetting, type Settings } from '../../sdk/schema/settings.js';
import type { PluginNeed } from './missing-plugins.js';

/** Options that the built-ins have, but with some values that only the official plugin supports. */
const PARTLY_SUPPORTED = new Set(['communicator', 'iso_url', 'iso_urls', 'provider_override', 'windows_container']);

/** The `builderId` of the plugins' artifacts that only the official `vagrant` post-processor makes a box of. */
const BOXED_BY_PLUGIN_ALONE = Object.entries({
  azure: 'Azure.ResourceManagement.VMImage',
  digitalocean: 'pearkes.digitalocean',
  googlecompute: 'packer.googlecompute',
  hyperv: 'MSOpenTech.hyperv',
  lxc: 'ustream.lxc',
  parallels: 'packer.parallels',
  scaleway: 'hashicorp.scaleway',
});

/** Why a built-in that reported these problems cannot take its block. Undefined if nothing shows that it cannot. */
export function needForPlugin(problems: readonly Diagnostic[]): PluginNeed | undefined {
  const first = problems.find(({ code }) => code === 'unsupported-option');
  return first && { reason: first.detail, subject: first.subject };
}

/**
 * Whether a block could need the official plugin, although nothing shows that it does. An option that the built-in has
 * never heard of may be a mistake, or may come from a newer plugin. A value that is unknown now may turn out to be WinRM.
 */
export function mightNeedPlugin(problems: readonly Diagnostic[], schema: Schema, settings: Settings): boolean {
  return problems.some(({ code }) => code === 'unknown-option') || hasUndecidedOption(schema, settings);
}

function hasUndecidedOption(schema: Schema, settings: Settings): boolean {
  return [...settings.entries].some(([name, setting]) => {
    const shape = schema[name]?.shape;
    if (shape === undefined || isKnownSetting(setting)) return false;
    if ('schema' in shape && setting.kind === 'blocks')
      return setting.blocks.some((block) => hasUndecidedOption(shape.schema, block));
    return shape.kind === 'refused' || PARTLY_SUPPORTED.has(name);
  });
}

/** Predicts the `builderId` of a plugin's artifact, for the builders where it decides which post-processor runs. */
export function expectedBuilderId(builderType: string): string | undefined {
  return BOXED_BY_PLUGIN_ALONE.find(([plugin]) => isTypeOf(plugin, builderType))?.[1];
}

/** Whether a post-processor's official plugin takes an artifact that its built-in refuses. */
export function isTakenByPlugin(officialPlugin: string, builderId: string): boolean {
  return officialPlugin === 'vagrant' && BOXED_BY_PLUGIN_ALONE.some(([, id]) => id === builderId);
}
