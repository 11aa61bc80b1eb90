import { Failure } from '../../diagnostics/failure.js';
import { renderDiagnostic } from '../../diagnostics/report.js';
import { build } from '../../engine/commands/build.js';
import type { BuildResult, RunResult } from '../../engine/session/results.js';
import { elapsedText, failureText } from '../../presentation/wording.js';
import { defineCommand } from '../command.js';
import type { Printer } from '../printer.js';
import { TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Checks every selected build of a template and, if all are sound, runs them side by side.',
  flags: {
    ...TEMPLATE_FLAGS,
    force: { kind: 'switch', doc: 'Replace the artifacts of an earlier build.' },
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
  },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    if (flags.debug && printer.isMachineReadable) {
      throw new Failure('-debug waits for a person, so it cannot be used with -machine-readable.');
    }
    printer.colour = flags.color ?? printer.colour;
    printer.timestamps = flags['timestamp-ui'] ?? false;
    invocation.fallBackOnJournal();
    const request = {
      ...(await templateRequest(invocation)),
      force: flags.force,
      debug: flags.debug,
      onError: flags['on-error'],
      parallelBuilds: flags['parallel-builds'],
      failFast: flags['fail-fast'],
      warnOnUndeclared: flags['warn-on-undeclared-var'],
    };
    const startedAt = Date.now();
    const result = await build(request, session);
    if (result.builds.length > 0) printClosing(result, Date.now() - startedAt, printer);
    return result.ok ? 0 : 1;
  },
});

function printClosing({ builds, cancelled }: RunResult, elapsed: number, printer: Printer): void {
  printer.say(`\n==> Wait completed after ${elapsedText(elapsed)}`);
  const leftovers = builds.flatMap((result) => result.leftovers);
  if (leftovers.length > 0) {
    printer.error(['\n==> These could not be removed. "packwright cleanup" tries again:', ...leftovers].join('\n--> '));
  }
  if (cancelled && leftovers.length === 0) printer.say('Cleanly cancelled builds after being interrupted.');
  const failed = builds.filter(({ status }) => status === 'failed');
  if (failed.length > 0) printFailures(failed, printer);

  const productive = builds.filter(({ artifacts }) => artifacts.length > 0);
  if (productive.length > 0) printer.say('\n==> Builds finished. The artifacts of successful builds are:');
  else if (!cancelled) printer.say('\n==> Builds finished but no artifacts were created.');
  for (const result of productive) printArtifacts(result, printer);
}

function printFailures(failed: readonly BuildResult[], printer: Printer): void {
  printer.machine('', 'error-count', failed.length);
  printer.error("\n==> Some builds didn't complete successfully and had errors:");
  for (const result of failed) {
    printer.machine(result.fullName, 'error', failureText(result));
    printer.error(`--> ${result.fullName}: ${failureText(result)}`);
    for (const { diagnostic } of result.failures) printer.error(`\n${renderDiagnostic({ ...diagnostic, detail: '' })}`);
  }
}

function printArtifacts({ fullName, artifacts }: BuildResult, printer: Printer): void {
  printer.machine(fullName, 'artifact-count', artifacts.length);
  for (const [index, { builderId, id, description, files }] of artifacts.entries()) {
    const records = [
      ['builder-id', builderId],
      ['id', id],
      ['string', description],
      ['files-count', files.length],
      ...files.map((file, position) => ['file', position, file]),
      ['end'],
    ];
    for (const record of records) printer.machine(fullName, 'artifact', index, ...record);
    printer.say(`--> ${fullName}: ${description}`);
  }
}
