import { Failure } from '../../diagnostics/failure.js';
import { renderDiagnostic } from '../../diagnostics/report.js';
import { build } from '../../engine/commands/build.js';
import { rememberBuilds } from '../../engine/records/record-store.js';
import type { BuildResult, RunResult } from '../../engine/session/results.js';
import { buildTable, failureRecaps } from '../../presentation/closing-text.js';
import { elapsedText, failureText } from '../../presentation/wording.js';
import { BUILD_FLAGS, buildRequest, recordingOf, refuseIdleFlags } from '../build-flags.js';
import { defineCommand } from '../command.js';
import type { Printer } from '../printer.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Checks every selected build of a template and, if all are sound, runs them side by side.',
  flags: BUILD_FLAGS,
  async run(invocation) {
    const { flags, session, printer } = invocation;
    if (flags.debug && printer.isMachineReadable) {
      throw new Failure('-debug waits for a person, so it cannot be used with -machine-readable.');
    }
    refuseIdleFlags(invocation);
    invocation.fallBackOnJournal();
    const request = await buildRequest(invocation);
    const recording = flags['skip-unchanged'] ? recordingOf(invocation, request.path).recording : undefined;
    const startedAt = Date.now();
    const result = await build({ ...request, recording }, session);
    if (recording !== undefined) await rememberBuilds(result, recording.skipUnchanged.store);
    if (result.builds.length > 0) printClosing(result, Date.now() - startedAt, printer);
    // A machine that could not be removed may still run, and nothing but "packwright cleanup" will try again.
    const hasLeftovers = result.builds.some(({ leftovers }) => leftovers.length > 0);
    return result.ok && !hasLeftovers ? 0 : 1;
  },
});

function printClosing(result: RunResult, elapsed: number, printer: Printer): void {
  const { builds, cancelled } = result;
  printer.say(`\n==> Wait completed after ${elapsedText(elapsed)}`);
  const leftovers = builds.flatMap((each) => each.leftovers);
  if (leftovers.length > 0) {
    printer.error(['\n==> These could not be removed. "packwright cleanup" tries again:', ...leftovers].join('\n--> '));
  }
  if (cancelled && leftovers.length === 0) printer.say('Cleanly cancelled builds after being interrupted.');
  const failed = builds.filter(({ status }) => status === 'failed');
  if (failed.length > 0) printFailures(failed, printer);

  // After a good run the artifacts come last, as in Packer, because scripts read an image's id from there with `tail`.
  if (failed.length === 0) printRecap(builds, printer);
  printAllArtifacts(result, printer);
  if (failed.length > 0) printRecap(builds, printer);
}

function printAllArtifacts({ builds, records, cancelled }: RunResult, printer: Printer): void {
  const productive = builds.filter(({ artifacts }) => artifacts.length > 0);
  const skipped = records.filter((record) => record.skipped);
  if (productive.length > 0) printer.say('\n==> Builds finished. The artifacts of successful builds are:');
  else if (!cancelled && skipped.length < builds.length)
    printer.say('\n==> Builds finished but no artifacts were created.');
  for (const result of productive) printArtifacts(result, printer);

  if (skipped.length > 0) printer.say('\n==> These builds were skipped. Their earlier artifacts are:');
  for (const { name, kept = [] } of skipped) {
    const artifacts = kept.map(({ id, files, builderId = '' }) => {
      return { id, files, builderId, description: [id, ...files].join(' ') };
    });
    if (artifacts.length === 0) printer.say(`--> ${name}: none`);
    else printArtifacts({ fullName: name, artifacts }, printer);
  }
}

function printRecap(builds: readonly BuildResult[], printer: Printer): void {
  // A program has the records, and needs no recap.
  if (printer.isMachineReadable) return;
  printer.say(`\n${buildTable(builds)}`);
  for (const recap of failureRecaps(builds)) printer.error(`\n${recap}`);
}

function printFailures(failed: readonly BuildResult[], printer: Printer): void {
  printer.machine('', 'error-count', failed.length);
  printer.error("\n==> Some builds didn't complete successfully and had errors:");
  for (const result of failed) {
    printer.machine(result.fullName, 'error', failureText(result));
    printer.error(`--> ${result.fullName}: ${failureText(result)}`);
    // A person gets the place at the very end, in the recap.
    if (!printer.isMachineReadable) continue;
    for (const { diagnostic } of result.failures) printer.error(`\n${renderDiagnostic({ ...diagnostic, detail: '' })}`);
  }
}

function printArtifacts({ fullName, artifacts }: Pick<BuildResult, 'fullName' | 'artifacts'>, printer: Printer): void {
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
