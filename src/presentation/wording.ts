import type { ProgressEvent, SkipEvent, Speaker } from '../engine/session/events.js';
import type { BuildResult } from '../engine/session/results.js';
import { hintsFor } from '../sdk/hints.js';
import type { Host } from '../sdk/host.js';
import { counted, elapsedText } from '../system/elapsed-text.js';

export { counted, elapsedText };

// What both fronts say alike. Scripts search logs for some of these lines, so those keep Packer's form.

export function speakerName({ build, postProcessor }: Speaker): string | undefined {
  return postProcessor === undefined ? build : `${build ?? ''} (${postProcessor})`;
}

export function sizeText(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'.charAt(power - 1)}iB`;
}

export function describeProgress({ label, doneBytes, totalBytes }: ProgressEvent): string {
  const whole = totalBytes ? ` of ${sizeText(totalBytes)} (${Math.floor((100 * doneBytes) / totalBytes)}%)` : '';
  return `${label}: ${sizeText(doneBytes)}${whole}`;
}

const PROGRESS_LINE_MILLISECONDS = 10_000;

/** Paces progress in a log, where a line cannot be overwritten: one line every ten seconds, and none for quick work. */
export class ProgressPace {
  readonly #lastShown = new Map<string, number>();

  isDue({ speaker, label, finished }: ProgressEvent): boolean {
    const key = `${speakerName(speaker) ?? ''} ${label}`;
    const since = this.#lastShown.get(key) ?? Date.now();
    const isDue = !finished && Date.now() - since >= PROGRESS_LINE_MILLISECONDS;
    if (finished) this.#lastShown.delete(key);
    else this.#lastShown.set(key, isDue ? Date.now() : since);
    return isDue;
  }
}

export function failureText({ failures }: BuildResult): string {
  return failures.map(({ diagnostic }) => diagnostic.detail).join('\n');
}

export function outcomeLine(result: BuildResult): string {
  const { fullName, status, startedAt, endedAt } = result;
  const elapsed = elapsedText(endedAt - startedAt);
  if (status === 'failed') return `Build '${fullName}' errored after ${elapsed}: ${failureText(result)}`;
  return `Build '${fullName}' ${status === 'succeeded' ? 'finished' : `was ${status}`} after ${elapsed}.`;
}

export function notFoundLine(resource: string): string {
  return `${resource} was not found. Its journal is too old to say which account or engine had it.`;
}

/** The log's lines on why a build runs or is skipped. */
export function skipLines({ build, blindSpots, decision }: SkipEvent, front?: Host['front']): string[] {
  if (decision.action === 'skip') {
    return [
      `Skipping ${build}: it is unchanged, and was built ${elapsedText(decision.ageMilliseconds)} ago.`,
      ...(blindSpots.length > 0
        ? [`Only ${hintsFor({ front }).maxAge} bounds this, since ${blindSpots.join(', and ')}.`]
        : []),
    ];
  }
  return [`Building ${build}: ${decision.reasons.join('; ')}.`];
}

export const MAX_AGE_ADVICE = 'Set "max-age" to skip it for that long all the same.';

export function prefixLines(prefix: string, text: string): string {
  // "$" is special in a replacement.
  return prefix + text.replace(/\n/g, `\n${prefix.replaceAll('$', '$$$$')}`);
}
