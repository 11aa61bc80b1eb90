import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { Journal } from '../cleanup/journal.js';
import type { BuildRecord, RecordedPart } from './build-record.js';
import { fingerprintBuilds } from './fingerprint/fingerprint.js';
import type { CheckedTemplate } from './fingerprint/pinned-builds.js';
import { findWatchedFiles } from './fingerprint/watched-files.js';
import { decideSkip, type Fingerprint, type SkipDecision, type SkipPolicy } from './skip-policy.js';

/** What was found out about a build before the run started. */
export interface BuildHistory extends Pick<Fingerprint, 'findLateBlindSpots' | 'completeArtifact'> {
  readonly fingerprint: string;
  readonly label?: string | undefined;
  readonly parts?: readonly RecordedPart[];
  /** What the builder's base is now, such as the id behind a Docker tag. */
  readonly baseId?: string | undefined;
  /** The record for which the build is skipped. */
  readonly earlier: BuildRecord | undefined;
}

export interface ExaminedBuild extends BuildHistory {
  /** The build's name, redacted. */
  readonly build: string;
  readonly position: number;
  readonly blindSpots: readonly string[];
  /** Undefined if the request does not ask to skip. */
  readonly decision: SkipDecision | undefined;
}

const FORCED: SkipDecision = { action: 'build', reason: 'forced', reasons: ['"force" is set'] };

/** Warns of an ignored variable that the template lacks, and of a watched glob that matches nothing. */
export function checkRecording({ request, variables, workspace }: CheckedTemplate, diagnostics: Diagnostics): void {
  const { ignoreVars = [], watch = [] } = request.recording ?? {};
  const declared = variables.map(({ name }) => name);
  for (const name of ignoreVars.filter((each) => !declared.includes(each))) {
    const detail = `"${name}" is to be ignored, but "${request.path}" declares no such variable.${didYouMean(name, declared)}`;
    diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, undefined);
  }
  for (const glob of findWatchedFiles(watch, workspace.session.host).unmatched) {
    const detail = `"${glob}" matches no file. Watched paths start at the working folder.`;
    diagnostics.warning('unused-setting', 'Nothing to watch', detail, undefined);
  }
}

/** Fingerprints each build, and decides whether an earlier one stands for it. */
export async function examineBuilds(template: CheckedTemplate, journal: Journal): Promise<ExaminedBuild[]> {
  const { force, recording } = template.request;
  const policy = recording?.skipUnchanged;
  const examined: ExaminedBuild[] = [];
  for (const fingerprint of await fingerprintBuilds(template, journal)) {
    const { build, position, label, digest, findLateBlindSpots, completeArtifact } = fingerprint;
    // What is in the builder's way, such as its output folder, may have been left by a build of other inputs.
    const isInTheWay = template.builds.some((each) => each.build.position === position && each.errorsIfRun.length > 0);
    const needsLocalResults = isInTheWay || policy?.needsLocalResults;
    const decision = policy && (await decide(fingerprint, { ...policy, needsLocalResults }, force));
    const parts = fingerprint.parts.map((part) => {
      return {
        kind: part.kind,
        block: part.block,
        name: part.name,
        fingerprint: part.fingerprint,
        masked: part.masked,
      };
    });
    const earlier = decision?.action === 'skip' ? decision.record : undefined;
    const baseId = fingerprint.parts.find(({ kind }) => kind === 'base')?.now;
    const blindSpots = [...fingerprint.blindSpots, ...(earlier?.lateBlindSpots ?? [])];
    const history = { label, fingerprint: digest, parts, baseId, earlier, findLateBlindSpots, completeArtifact };
    examined.push({ ...history, build, position, blindSpots, decision });
  }
  return examined;
}

/** The age, the blind spots and `force` of a build that an earlier job has dealt with were that job's to consider. */
async function decide(fingerprint: Fingerprint, policy: SkipPolicy, force = false): Promise<SkipDecision> {
  const { ofEarlierJobs } = policy;
  const { build: name, label, digest } = fingerprint;
  // Another project in the same workflow run may have a build of this name, so the name alone does not tell.
  const earlier = await ofEarlierJobs?.find({ name, label, fingerprint: digest });
  if (ofEarlierJobs !== undefined && earlier?.fingerprint === digest) {
    return decideSkip(fingerprint, { ...policy, store: ofEarlierJobs, maxAgeMilliseconds: Infinity });
  }
  return force ? FORCED : decideSkip(fingerprint, policy);
}
