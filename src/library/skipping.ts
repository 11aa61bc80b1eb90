import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Resuming, SkipPlanRequest } from '../engine/commands/requests.js';
import { savedOnce } from '../engine/project/record-stores.js';
import { FolderStore } from '../engine/records/folder-store.js';
import { AGE_ADVICE, parseAge } from '../system/max-age.js';
import type { CheckResult } from '../engine/session/results.js';
import type { Session } from '../engine/session/session.js';
import type { BuildOptions } from './api.js';

const RECORD_OPTIONS = ['maxAge', 'ignoreVars', 'watch', 'label'] as const;

/** Refuses a `maxAge` that is no duration, and the options that mean nothing to a call that neither skips nor resumes. */
export function checkSkipOptions(options: BuildOptions, session: Session): CheckResult {
  const diagnostics = new Diagnostics();
  const refuse = (detail: string): void => diagnostics.error('invalid-option', 'Invalid option', detail, undefined);
  for (const name of options.skipUnchanged ? [] : RECORD_OPTIONS) {
    const servesResume = name === 'maxAge' || name === 'watch';
    if (!options[name]?.length || (servesResume && options.resume)) continue;
    refuse(`The "${name}" option has no effect without "skipUnchanged"${servesResume ? ' or "resume"' : ''}.`);
  }
  const { maxAge } = options;
  if (maxAge !== undefined && parseAge(maxAge) === undefined)
    refuse(`The "maxAge" option is "${maxAge}". ${AGE_ADVICE}`);
  return session.report(diagnostics);
}

/** Asks to skip what the records in the state folder stand for. */
export function recordingOf(
  template: string,
  { maxAge, ignoreVars, watch, label }: BuildOptions,
  session: Session,
): { recording: SkipPlanRequest['recording']; store: FolderStore } {
  const store = new FolderStore(session, template);
  const maxAgeMilliseconds = maxAge === undefined ? undefined : parseAge(maxAge);
  const skipUnchanged = { store: savedOnce(store), maxAgeMilliseconds };
  return { recording: { ignoreVars, watch, label: label || undefined, skipUnchanged }, store };
}

export function resumingOf({ resume, maxAge, watch }: BuildOptions): Resuming | undefined {
  return resume ? { maxAgeMilliseconds: maxAge === undefined ? undefined : parseAge(maxAge), watch } : undefined;
}
