// A step that times out is killed if its clean-up takes more than ten seconds, and then uploads nothing. So `main` keeps
// a file with the builds that have made no image yet, and `post` uploads that file if `main` has left it behind.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, fileProblem } from '../../diagnostics/failure.js';
import type { UnfinishedBuild } from '../../engine/records/build-record.js';
import type { RunEvent } from '../../engine/session/events.js';
import { UNFINISHED_STATE } from '../state.js';
import type { StepContext } from '../step.js';
import { manifestArtifact, uploadTexts, type TextArtifact, type Uploader } from './upload.js';

/** Keeps the file up to date from now on. Call the function that it returns once the step has made its own upload. */
export function trackUnfinishedBuilds(step: StepContext): () => void {
  const { inputs, artifacts, runner, session, listeners } = step;
  if (!inputs.uploadManifest || !artifacts.isAvailable) return () => undefined;
  const file = path.join(session.host.tempDir, `packwright-unfinished-${randomBytes(6).toString('hex')}.json`);
  runner.saveState(UNFINISHED_STATE, file);

  let unfinished: readonly UnfinishedBuild[] = [];
  const onEvent = (event: RunEvent): void => {
    const before = unfinished;
    unfinished = afterEvent(before, event);
    if (unfinished !== before) keep(file, unfinished, step);
  };
  listeners.add(onEvent);
  return () => {
    listeners.delete(onEvent);
    keep(file, [], step);
  };
}

/** A build counts as cancelled until it ends in another way. Gives the same list for an event that changes nothing. */
function afterEvent(unfinished: readonly UnfinishedBuild[], event: RunEvent): readonly UnfinishedBuild[] {
  // Redaction can give two builds one name, so only the first that is still open is taken.
  const openBuild = (name: string): UnfinishedBuild | undefined =>
    unfinished.find((build) => build.name === name && build.status === 'cancelled');
  if (event.kind === 'builds-planned') {
    return event.builds.map((name, position) => ({ name, position, status: 'cancelled' }));
  }
  if (event.kind === 'skip-decided' && event.decision.action === 'skip') {
    const skipped = openBuild(event.build);
    return unfinished.filter((build) => build !== skipped);
  }
  if (event.kind !== 'build-finished') return unfinished;
  const { fullName, status } = event.result;
  const ended = openBuild(fullName);
  if (status === 'succeeded' || status === 'skipped') return unfinished.filter((build) => build !== ended);
  return unfinished.map((build) => (build === ended ? { ...build, status } : build));
}

/** It is synchronous, so that writes cannot overtake each other. A full disk must not fail a build from here. */
function keep(file: string, unfinished: readonly UnfinishedBuild[], step: StepContext): void {
  try {
    if (unfinished.length === 0) fs.rmSync(file, { force: true });
    else fs.writeFileSync(file, JSON.stringify(manifestArtifact({ builds: [], unfinished }, step)), { mode: 0o600 });
  } catch (error) {
    step.runner.debug(`Cannot keep the list of unfinished builds: ${fileProblem(error)}.`);
  }
}

/** Tells `collect` of the builds that a killed `main` did not finish. */
export async function uploadUnfinishedBuilds(file: string, step: Uploader): Promise<void> {
  try {
    await uploadTexts(JSON.parse(fs.readFileSync(file, 'utf8')) as TextArtifact, step);
    fs.rmSync(file);
  } catch (error) {
    // A `main` that was still running when `post` began has made its own upload since.
    if (codeOf(error) === 'ENOENT') return;
    step.warn(`Cannot tell "collect" which builds this step did not finish: ${fileProblem(error)}.`);
  }
}
