import fs from 'node:fs';
import path from 'node:path';
import { walkValue } from '../../hcl/values/value.js';
import type { ComponentKind, ConfigureContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import type { Settings } from '../../sdk/schema/settings.js';
import { checkoutOf } from '../../system/fs/checkout.js';

/** Options that name what a plugin writes, or a place on the guest. A `containerfile` is neither. */
const NOT_AN_INPUT = /output|export|target|destination|remote|staging|container(?!_?file)|mount|device|^ssh_|^winrm_/;
/** These words name an output only at the end of an option's name: `log_file` is one, and `log_config_file` is not. */
const ENDS_AS_OUTPUT = /(?:^|_)(?:log|out|dest|report|download)(?:_(?:file|path|dir|directory))?$/;

/** A plugin does not say what it reads, so this is a guess: the paths in its options that exist in the checkout. */
export function mentionedFiles(kind: ComponentKind, settings: Settings, context: ConfigureContext): string[] {
  if (kind === 'post-processor') return [];
  return [...settings.entries].flatMap(([name, setting]) => {
    if (NOT_AN_INPUT.test(name) || ENDS_AS_OUTPUT.test(name)) return [];
    if (setting.kind === 'blocks') return setting.blocks.flatMap((block) => mentionedFiles(kind, block, context));
    return [...walkValue(setting.value)].flatMap((part) =>
      part.kind === 'string' ? existingPath(name, part.value, context) : [],
    );
  });
}

function existingPath(option: string, written: string, { host, interpolator }: ConfigureContext): string[] {
  try {
    const text = interpolator.render(written) ?? '';
    const file = hostPath(host, text);
    if (text === '' || !fs.existsSync(file)) return [];
    // Every builder takes this option from Packer's SDK, so it is no guess, even if it names the working folder.
    if (option === 'http_directory') return [text];
    const isNear = text.startsWith('..') || file.startsWith(host.cwd) || holds(checkoutOf(host.cwd) ?? host.cwd, file);
    return isNear && !holds(file, host.cwd) ? [text] : [];
  } catch {
    // The text has `{{ }}` calls that only the plugin can render.
    return [];
  }
}

function holds(folder: string, file: string): boolean {
  return path.join(file, path.sep).startsWith(path.join(folder, path.sep));
}
