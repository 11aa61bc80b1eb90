import { Failure } from '../diagnostics/failure.js';
import type { BuildRequest, SkipPlanRequest } from '../engine/commands/requests.js';
import { savedOnce } from '../engine/project/record-stores.js';
import { FolderStore } from '../engine/records/folder-store.js';
import { AGE_ADVICE, parseAge } from '../system/max-age.js';
import type { Invocation } from './command.js';
import type { FlagTable } from './flags.js';
import { TEMPLATE_FLAGS, templateRequest } from './template-flags.js';

const RECORD_FLAGS = {
  'max-age': {
    kind: 'text',
    placeholder: 'AGE',
    doc: 'Use no earlier build or checkpoint that is older than this, such as 7d or 12h.',
  },
  'ignore-var': {
    kind: 'list',
    placeholder: 'NAME',
    doc: 'A variable whose value forces no rebuild. May be repeated.',
  },
  watch: { kind: 'list', placeholder: 'GLOB', doc: 'More files whose change forces a rebuild. May be repeated.' },
  label: { kind: 'text', placeholder: 'TEXT', doc: 'Keep separate records, for a run with other variables.' },
} as const satisfies FlagTable;

/** For `build` and `plan`. */
export const BUILD_FLAGS = {
  ...TEMPLATE_FLAGS,
  force: {
    kind: 'switch',
    doc: 'Replace the artifacts of an earlier build, skip nothing, and start from no checkpoint.',
  },
  'skip-unchanged': { kind: 'switch', doc: 'Skip the builds that have been made from the same inputs before.' },
  resume: { kind: 'switch', doc: 'Keep checkpoints, and start from the latest one whose inputs are unchanged.' },
  ...RECORD_FLAGS,
  'on-error': {
    kind: 'choice',
    choices: ['cleanup', 'abort', 'ask', 'run-cleanup-provisioner'],
    doc: 'After a failure: clean up (the default), leave everything, ask, or run only the error-cleanup-provisioner.',
  },
  'parallel-builds': {
    kind: 'count',
    placeholder: 'N',
    doc: 'Run at most this many builds at once. 0 sets no limit.',
  },
  'fail-fast': { kind: 'switch', doc: 'Cancel the other builds when one fails.' },
  debug: { kind: 'switch', doc: 'Run one build at a time and pause before each step.' },
  color: { kind: 'switch', doc: 'Colour the output. The default is to do so on a terminal.' },
  'timestamp-ui': { kind: 'switch', doc: 'Start each line with the time.' },
  'warn-on-undeclared-var': { kind: 'switch', doc: 'Warn of every name in a var-file that the template lacks.' },
  'skip-enforcement': {
    kind: 'switch',
    doc: 'Accepted for Packer: no provisioner is fetched from HCP Packer anyway.',
  },
} as const satisfies FlagTable;

type BuildInvocation = Invocation<typeof BUILD_FLAGS>;

/** Also sets the printer up as the flags ask. */
export async function buildRequest(invocation: BuildInvocation): Promise<BuildRequest> {
  const { flags, printer } = invocation;
  printer.colour = flags.color ?? printer.colour;
  printer.timestamps = flags['timestamp-ui'] ?? false;
  return {
    ...(await templateRequest(invocation)),
    force: flags.force,
    debug: flags.debug,
    onError: flags['on-error'],
    parallelBuilds: flags['parallel-builds'],
    failFast: flags['fail-fast'],
    resuming: flags.resume ? { maxAgeMilliseconds: maxAgeOf(invocation), watch: flags.watch } : undefined,
    warnOnUndeclared: flags['warn-on-undeclared-var'],
  };
}

/** Refuses the flags that mean nothing to a build that neither skips nor resumes. */
export function refuseIdleFlags({ flags, given }: BuildInvocation): void {
  if (flags['skip-unchanged']) return;
  for (const [name] of given.filter(([each]) => Object.hasOwn(RECORD_FLAGS, each))) {
    const servesResume = name === 'max-age' || name === 'watch';
    if (servesResume && flags.resume) continue;
    throw new Failure(`The flag -${name} has no effect without -skip-unchanged${servesResume ? ' or -resume' : ''}.`);
  }
}

/** Asks to skip what the records in the state folder stand for. */
export function recordingOf(
  invocation: BuildInvocation,
  template: string,
): { recording: SkipPlanRequest['recording']; store: FolderStore } {
  const { flags, session } = invocation;
  const maxAgeMilliseconds = maxAgeOf(invocation);
  const store = new FolderStore(session, template);
  const options = { label: flags.label || undefined, ignoreVars: flags['ignore-var'], watch: flags.watch };
  return { recording: { ...options, skipUnchanged: { store: savedOnce(store), maxAgeMilliseconds } }, store };
}

function maxAgeOf({ flags: { 'max-age': age } }: BuildInvocation): number | undefined {
  if (age === undefined) return undefined;
  const milliseconds = parseAge(age);
  if (milliseconds === undefined) throw new Failure(`The flag -max-age is "${age}". ${AGE_ADVICE}`);
  return milliseconds;
}
