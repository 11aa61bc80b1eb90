import type { Diagnostics, Severity } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { isKnownSetting, rangeOfOption, type OptionPath, type Settings } from '../../sdk/schema/settings.js';
import type { BlockSpec } from '../spec/spec.js';
import { UNKNOWN_TEXT } from './layers.js';

export interface ConfigMessages {
  /** Go's multi-error text. */
  readonly error: string | undefined;
  readonly warnings: readonly string[];
}

const UNKNOWN_KEY = /unknown configuration key: '?"([^"]+)"/;

const MISSING = /must be (?:specified|set|provided)|is required/;

/** Reports each error and warning that a plugin gave about its block, at the option that the message names. */
export function reportConfigMessages(
  { error, warnings }: ConfigMessages,
  settings: Settings,
  spec: BlockSpec,
  diagnostics: Diagnostics,
): void {
  const unknownNames = [...settings.entries].flatMap(([name, setting]) => (isKnownSetting(setting) ? [] : [name]));
  const report = (severity: Severity, detail: string): void => {
    const stray = UNKNOWN_KEY.exec(detail)?.[1];
    const words: readonly string[] = detail.match(/\w+/g) ?? [];
    const named = words.find((word) => settings.entries.has(word));
    const subject = settings.entries.get(named ?? '')?.nameRange ?? settings.range;
    if (stray !== undefined) {
      const path = (stray.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));
      const hint = didYouMean(String(path.at(-1)), namesIn(spec, path.slice(0, -1)));
      const place =
        path.length > 1 ? rangeOfOption(settings, path) : (settings.entries.get(stray)?.nameRange ?? subject);
      diagnostics.error(
        'unknown-option',
        'Unsupported argument',
        `This block takes no argument called "${stray}".${hint}`,
        place,
      );
      return;
    }
    // Unknown values were sent as placeholders, which the plugin may reject. So while there are any, we report only
    // the messages that are clearly about a known option or a missing one.
    const namesAnOption =
      named !== undefined ||
      namesIn(spec, []).some((name) => words.includes(name) && (name.includes('_') || MISSING.test(detail)));
    const mayBeAboutStandIn =
      !namesAnOption || detail.includes(UNKNOWN_TEXT) || unknownNames.some((name) => words.includes(name));
    if (unknownNames.length > 0 && mayBeAboutStandIn) return;
    diagnostics.add({
      severity,
      code: 'plugin-message',
      summary: severity === 'error' ? 'The plugin refuses this' : 'The plugin warns of this',
      detail,
      subject,
    });
  };
  for (const warning of warnings) report('warning', warning.trim());
  for (const problem of error === undefined ? [] : splitErrors(error)) report('error', problem);
}

/** The options of the block that `path` leads to. */
function namesIn(spec: BlockSpec, [first, ...rest]: OptionPath): string[] {
  if (first === undefined) return Array.from(spec.values(), ({ name }) => name);
  if (typeof first === 'number') return namesIn(spec, rest);
  const part = [...spec.values()].find(({ name }) => name === first);
  return part && 'body' in part ? namesIn(part.body, rest) : [];
}

function splitErrors(text: string): string[] {
  const parts = text
    .split(/^\s*\* /m)
    .map((part) => part.replace(/^\s*\d+ error(?:s|\(s\))? (?:occurred|decoding):/, '').trim());
  return parts.some((part) => part !== '') ? parts.filter((part) => part !== '') : [text];
}
