import { tupleValue } from '../../hcl/values/value.js';
import type { Settings } from '../../sdk/schema/settings.js';
import type { ComponentUse } from '../../template/model/template.js';

/**
 * The provisioner as it would be with only the first `count` of its `scripts`. An option that is not written as a list
 * stays as it is, so the keys then also change with the names of later scripts.
 */
export function withFirstScripts(use: ComponentUse, count: number): ComponentUse {
  return {
    ...use,
    async evaluate(values, diagnostics) {
      const evaluated = await use.evaluate(values, diagnostics);
      return { ...evaluated, settings: shortened(evaluated.settings, count) };
    },
  };
}

function shortened(settings: Settings, count: number): Settings {
  const scripts = settings.entries.get('scripts');
  if (scripts?.kind !== 'value' || scripts.value.kind !== 'sequence') return settings;
  const value = { ...scripts.value, ...tupleValue(scripts.value.items.slice(0, count)) };
  return { ...settings, entries: new Map(settings.entries).set('scripts', { ...scripts, value }) };
}
