import type { Diagnostics, Severity } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { isKnownSetting, type Settings } from '../../sdk/settings.js';
import type { BlockSpec } from '../spec/spec.js';
import { UNKNOWN_TEXT } from './layers.js';

export interface Complaints {
  /** Go's multi-error text. */
  readonly error: string | undefined;
  readonly warnings: readonly string[];
}

const UNKNOWN_KEY = /unknown configuration key: '?"([^"]+)"/;

/** Puts each of a plugin's remarks about its configuration at the option that it names. */
export function reportComplaints(
  { error, warnings }: Complaints,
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
      const hint = didYouMean(
        stray,
        Array.from(spec.values(), ({ name }) => name),
      );
      const place = settings.entries.get(/^\w+/.exec(stray)?.[0] ?? '')?.nameRange ?? subject;
      diagnostics.error('Unsupported argument', `This block takes no argument called "${stray}".${hint}`, place);
      return;
    }
    // With stand-ins in play, only a remark that is plainly about a known option can be trusted.
    const mayBeAboutStandIn =
      named === undefined || detail.includes(UNKNOWN_TEXT) || unknownNames.some((name) => words.includes(name));
    if (unknownNames.length > 0 && mayBeAboutStandIn) return;
    diagnostics.add({
      severity,
      summary: severity === 'error' ? 'The plugin refuses this' : 'The plugin warns of this',
      detail,
      subject,
    });
  };
  for (const warning of warnings) report('warning', warning.trim());
  for (const problem of error === undefined ? [] : splitErrors(error)) report('error', problem);
}

function splitErrors(text: string): string[] {
  const parts = text
    .split(/^\s*\* /m)
    .map((part) => part.replace(/^\s*\d+ error(?:s|\(s\))? (?:occurred|decoding):/, '').trim());
  return parts.some((part) => part !== '') ? parts.filter((part) => part !== '') : [text];
}
