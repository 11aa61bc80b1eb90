import { hostPathWithHome, type Host } from '../../../sdk/host.js';
import type { Settings } from '../../../sdk/schema/settings.js';
import { checkoutOf } from '../../../system/fs/checkout.js';
import { isWithin } from '../../../system/fs/is-within.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { EvaluatedUse } from '../../../template/model/template.js';
import { textsIn } from './material.js';
import { rendered } from './rendered-text.js';

const NAMES_A_FILE = /(?:^|_)(?:sources?|src|scripts?|files?|upload|include|config|template)(?:_paths?)?$/;
/** These name an output, a place on the guest, or a way to log in, which differs between runners. */
const NOT_AN_INPUT =
  /^(?:ssh|winrm)_|output|export|target|destination|remote|guest|staging|kube|account|credential|secret|password|token|(?:^|_)(?:log|out|dest|report|download|key|cert|ca|auth|jwt|pid|lock)_/;

/**
 * The files outside the checkout that a plugin's block is likely to read. Such a path may as well be one on the guest,
 * so it is taken only from an option that is named like an input file, and a folder is never taken.
 */
export function filesOutsideCheckout(use: EvaluatedUse, host: Host): string[] {
  const direction = textsOf(use.settings, (name) => name === 'direction');
  if (direction.includes('download')) return [];
  const checkout = checkoutOf(host.cwd) ?? host.cwd;
  return textsOf(use.settings, (name) => NAMES_A_FILE.test(name))
    .flatMap((text) => rendered(text, use) ?? [])
    .map((text) => hostPathWithHome(host, text))
    .filter((file) => !isWithin(checkout, file) && !/^\/(?:proc|sys)\//.test(file) && statIfPresent(file)?.isFile());
}

function textsOf(settings: Settings, isWanted: (option: string) => boolean): string[] {
  return [...settings.entries].flatMap(([name, setting]) => {
    if (NOT_AN_INPUT.test(name)) return [];
    if (setting.kind === 'blocks') return setting.blocks.flatMap((block) => textsOf(block, isWanted));
    return isWanted(name) ? textsIn({ ...settings, entries: new Map([[name, setting]]) }) : [];
  });
}
