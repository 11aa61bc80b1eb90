import fs from 'node:fs';
import path from 'node:path';
import { textOf } from '../../../../diagnostics/source-file.js';
import { isWhollyKnown, walkValue } from '../../../../hcl/values/value.js';
import { hostPath, type Host } from '../../../../sdk/host.js';
import type { Settings } from '../../../../sdk/schema/settings.js';
import { checkoutOf } from '../../../../system/fs/checkout.js';
import { isWithin } from '../../../../system/fs/is-within.js';
import type { Branches } from './choice.js';

/**
 * The paths of the checkout that are named in any branch, where a `build.*` value chooses an option of this block.
 * A component is asked about one branch only, so it does not tell of those in the others.
 */
export function pathsInBranches(settings: Settings, branches: Branches, host: Host): string[] {
  const options = unknownOptions(settings);
  const texts = branches.byExpression
    .filter(({ expression }) => options.some((option) => option.includes(expression)))
    .flatMap(({ values }) => values.flatMap((value) => [...walkValue(value)]))
    .flatMap((value) => (value.kind === 'string' ? value.value : []));
  if (texts.length === 0) return [];
  const checkout = checkoutOf(host.cwd) ?? host.cwd;
  // `${path.root}/ci/a.sh` leaves the word `/ci/a.sh`, so each word is also tried from the template's folder.
  const folders = [host.cwd, path.dirname(hostPath(host, settings.range.file.name))];
  const words = texts.flatMap((text) => text.split(/[^\w./@+-]+/)).filter((word) => /\w/.test(word));
  const paths = words.flatMap((word) => [hostPath(host, word), ...folders.map((folder) => path.join(folder, word))]);
  return [...new Set(paths)].filter((file) => isWithin(checkout, file) && fs.existsSync(file));
}

/** As they are written. */
function unknownOptions({ entries }: Settings): string[] {
  return [...entries.values()].flatMap((setting) => {
    if (setting.kind === 'blocks') return setting.blocks.flatMap(unknownOptions);
    return isWhollyKnown(setting.value) ? [] : textOf(setting.place.range);
  });
}
