import fs from 'node:fs';
import { walkValue } from '../../hcl/values/value.js';
import type { ComponentKind, ConfigureContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import type { Settings } from '../../sdk/settings.js';

/** Options that name what a plugin writes, or a place on the guest. */
const NOT_AN_INPUT = /output|export|target|destination|remote|staging|container|mount|device|^ssh_|^winrm_/;

/** A plugin does not say what it reads, so this is a guess: the relative paths in its options that exist on the host. */
export function mentionedFiles(kind: ComponentKind, settings: Settings, context: ConfigureContext): string[] {
  if (kind === 'post-processor') return [];
  return [...settings.entries].flatMap(([name, setting]) => {
    if (NOT_AN_INPUT.test(name)) return [];
    if (setting.kind === 'blocks') return setting.blocks.flatMap((block) => mentionedFiles(kind, block, context));
    return [...walkValue(setting.value)].flatMap((part) =>
      part.kind === 'string' ? existingPath(part.value, context) : [],
    );
  });
}

function existingPath(written: string, { host, interpolator }: ConfigureContext): string[] {
  try {
    const text = interpolator.render(written) ?? '';
    const file = hostPath(host, text);
    return file.startsWith(host.cwd) && file !== host.cwd && fs.existsSync(file) ? [text] : [];
  } catch {
    // Its `{{ }}` calls are the plugin's own.
    return [];
  }
}
