import fs from 'node:fs';
import path from 'node:path';
import { walkValue } from '../../hcl/values/value.js';
import type { ComponentKind, ConfigureContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import type { Settings } from '../../sdk/schema/settings.js';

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
    const isNear = text.startsWith('..') || file.startsWith(host.cwd);
    const holdsCwd = path.join(host.cwd, path.sep).startsWith(path.join(file, path.sep));
    return isNear && !holdsCwd && fs.existsSync(file) ? [text] : [];
  } catch {
    // The text has `{{ }}` calls that only the plugin can render.
    return [];
  }
}
