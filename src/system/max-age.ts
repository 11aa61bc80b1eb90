import { parseDuration } from '../go/time/duration.js';

const DAY_MILLISECONDS = 86_400_000;

export const AGE_ADVICE = 'Use a duration with its unit, such as 7d, 12h or 1h30m.';

/** Milliseconds, from a Go duration that may start with days. Undefined if the text is none, or is negative. */
export function parseAge(text: string): number | undefined {
  const [, days = '0', rest = ''] = /^(?:(\d+(?:\.\d+)?)d)?(.*)$/s.exec(text) ?? [];
  const milliseconds = parseDuration(rest === '' ? '0' : rest);
  if (text === '' || milliseconds === undefined || milliseconds < 0) return undefined;
  return Number(days) * DAY_MILLISECONDS + milliseconds;
}
