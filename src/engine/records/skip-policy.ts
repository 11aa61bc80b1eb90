import type { LateBlindSpots } from '../../sdk/component.js';
import { elapsedText } from '../../system/elapsed-text.js';
import type { ArtifactResult } from '../session/results.js';
import { isPublished, type BuildRecord } from './build-record.js';
import { differences, setMaskedPartsAside, subjectOf, type Comparable } from './differences.js';
import { BRANCHES } from './fingerprint/parts.js';
import type { RecordStore } from './record-store.js';

const MOST_DIFFERENCES = 20;

/** What is known of a build before it runs. Its texts are redacted. */
export interface Fingerprint extends Comparable {
  /** Two builds may have the same redacted name, so `position` tells them apart. */
  readonly build: string;
  readonly label?: string | undefined;
  readonly position: number;
  /** In hexadecimal. No secret can be recovered from it. */
  readonly digest: string;
  /**
   * The digest without the branches of conditions, which some records of version 2 have. It is
   * undefined if it is `digest` itself, or if it misses a branch that this run would take.
   */
  readonly digestWithoutBranches?: string | undefined;
  readonly holdsSecret: boolean;
  /** Why the digest might stay the same although the image would change. It is empty when every input was seen. */
  readonly blindSpots: readonly string[];
  /** Examines what the builder fetches, if that can have blind spots of its own. */
  readonly findLateBlindSpots?: (() => Promise<LateBlindSpots>) | undefined;
  /** Adds to an artifact of this run what a later run needs to look it up. */
  readonly completeArtifact?: ((artifact: ArtifactResult) => Promise<ArtifactResult>) | undefined;
  /** The digest in version 1 of the format, if a record of that version can be trusted for this build. */
  readonly releasedDigest: () => Promise<string | undefined>;
  readonly checker: ResultChecker;
}

/** Answers for the artifacts of a record. A problem is a reason to build again. */
export interface ResultChecker {
  publishedProblems(record: BuildRecord): Promise<string[]>;
  localProblems(record: BuildRecord): Promise<string[]>;
  mayHavePublishedUnseen(record: BuildRecord): boolean;
}

export interface SkipPolicy {
  readonly store: RecordStore;
  /** A build whose record is this old is built again. Without a limit, a build with a blind spot is never skipped. */
  readonly maxAgeMilliseconds?: number | undefined;
  /** If true, a build whose local files or image are gone runs again, as it must when another image is built on it. */
  readonly needsLocalResults?: boolean | undefined;
  /** True if this is a plan, and the value of some secret was not given. */
  readonly lacksSecret?: boolean | undefined;
  /** The records of the builds that earlier jobs of this workflow run have dealt with. */
  readonly ofEarlierJobs?: RecordStore | undefined;
}

export type SkipDecision =
  | {
      readonly action: 'build';
      readonly reason: 'blind-spots' | 'no-record' | 'changed' | 'too-old' | 'result-gone' | 'forced';
      /** Sentences for the user, which start in lower case and have no full stop. */
      readonly reasons: readonly string[];
    }
  | {
      readonly action: 'skip';
      readonly reason: 'unchanged';
      readonly ageMilliseconds: number;
      readonly record: BuildRecord;
    };

/** Decides whether a build can be skipped. It changes nothing. When in doubt, the answer is to build. */
export async function decideSkip(fingerprint: Fingerprint, policy: SkipPolicy): Promise<SkipDecision> {
  const { build: name, label, digest, parts, blindSpots } = fingerprint;
  const { store, maxAgeMilliseconds } = policy;
  const found = await store.find({ name, label, fingerprint: digest });
  const isSame = found?.fingerprint === digest;

  const pending = parts.filter(({ kind }) => kind === 'pending').map((part) => `${part.name} is rebuilt`);
  if (pending.length > 0) {
    // The values that such an image will give are unknown, which needs no words of its own.
    return { action: 'build', reason: 'changed', reasons: [...pending, ...changesSince(found, fingerprint, policy)] };
  }
  const doubts = [
    ...parts.filter(({ isKnown }) => !isKnown).map((part) => unknownValueDoubt(subjectOf(part))),
    ...blindSpots.map(blindSpotDoubt),
  ];
  if (doubts.length > 0 && maxAgeMilliseconds === undefined) {
    const changes = isSame ? [] : changesSince(found, fingerprint, policy);
    return { action: 'build', reason: 'blind-spots', reasons: [...new Set([...changes, ...doubts])] };
  }

  const record = isSame ? found : await findByOlderDigest(fingerprint, store);
  if (record === undefined) return notBuiltYet(found, fingerprint, policy, doubts);
  const tooOld = whyTooOld(record, maxAgeMilliseconds ?? Infinity);
  if (tooOld !== undefined) return { action: 'build', reason: 'too-old', reasons: [tooOld] };
  if (maxAgeMilliseconds === undefined) {
    const late = await lateBlindSpotsOf(record, fingerprint);
    if (late.length > 0) return { action: 'build', reason: 'blind-spots', reasons: late.map(blindSpotDoubt) };
  }

  const problems = await resultProblems(record, fingerprint, policy);
  if (problems.length > 0) return { action: 'build', reason: 'result-gone', reasons: problems };
  return { action: 'skip', reason: 'unchanged', ageMilliseconds: Date.now() - record.builtAt, record };
}

/** A resumed build holds what its reused steps downloaded, so it is as old as the first of those. */
function whyTooOld({ builtAt, reusedStepsRanAt = builtAt }: BuildRecord, limit: number): string | undefined {
  const now = Date.now();
  if (now - builtAt >= limit) return `it is unchanged, and was built ${elapsedText(now - builtAt)} ago`;
  if (now - reusedStepsRanAt < limit) return undefined;
  return `it is unchanged, but it was resumed from steps that ran ${elapsedText(now - reusedStepsRanAt)} ago`;
}

/** A record of an earlier release does not list them. What that build fetched may still be on this machine. */
async function lateBlindSpotsOf(record: BuildRecord, { findLateBlindSpots }: Fingerprint): Promise<readonly string[]> {
  if (record.lateBlindSpots !== undefined) return record.lateBlindSpots;
  const found = await findLateBlindSpots?.();
  return found?.wasExamined ? found.sentences : [];
}

function blindSpotDoubt(spot: string): string {
  return `cannot tell whether the image would change, since ${spot}`;
}

/** Why the record's artifacts can no longer stand for the build, although its inputs are the same. */
async function resultProblems(record: BuildRecord, fingerprint: Fingerprint, policy: SkipPolicy): Promise<string[]> {
  const { store, needsLocalResults = false } = policy;
  const { build: name, label, checker } = fingerprint;
  const problems = await checker.publishedProblems(record);
  if (needsLocalResults) problems.push(...(await checker.localProblems(record)));
  // Nobody can be asked which build a local file or a plugin's image now comes from, so only the latest is trusted.
  const { artifact } = record;
  const isLocal = artifact !== undefined && (!isPublished(artifact) || artifact.files.length > 0);
  const mustBeLatest = (needsLocalResults && isLocal) || checker.mayHavePublishedUnseen(record);
  if (problems.length === 0 && !mustBeLatest) return [];

  const latest = await store.find({ name, label });
  if (latest === undefined || latest.builtAt <= record.builtAt || latest.fingerprint === record.fingerprint)
    return problems;
  if (problems.length === 0) problems.push('a later build of the same name and label may have replaced its result');
  return [...changesSince(latest, fingerprint, policy), ...problems];
}

function unknownValueDoubt(subject: string): string {
  return `cannot tell whether ${subject} changed, since it needs a secret or another value that is not at hand`;
}

async function findByOlderDigest(fingerprint: Fingerprint, store: RecordStore): Promise<BuildRecord | undefined> {
  const { build: name, label, digestWithoutBranches } = fingerprint;
  if (digestWithoutBranches !== undefined) {
    const found = await store.find({ name, label, fingerprint: digestWithoutBranches });
    return found?.fingerprint === digestWithoutBranches ? found : undefined;
  }
  if (store.findReleased === undefined) return undefined;
  const digest = await fingerprint.releasedDigest();
  const record = digest === undefined ? undefined : await store.findReleased(digest);
  return record?.fingerprint === digest ? record : undefined;
}

function notBuiltYet(
  latest: BuildRecord | undefined,
  fingerprint: Fingerprint,
  policy: SkipPolicy,
  doubts: readonly string[],
): SkipDecision {
  if (latest?.parts === undefined) {
    return { action: 'build', reason: 'no-record', reasons: ['nothing has been built from these inputs'] };
  }
  const changes = changesSince(latest, fingerprint, policy);
  const isAllSeen = fingerprint.unseenBlocks.length === 0 && fingerprint.parts.every(({ isKnown }) => isKnown);
  const reasons = isAllSeen ? changes : [...new Set([...changes, ...doubts])];
  if (reasons.length === 0 && policy.lacksSecret) reasons.push(unknownValueDoubt('one of its inputs'));
  // Secrets have no part of their own, since its digest would let a guess be confirmed.
  if (reasons.length === 0) reasons.push(fingerprint.holdsSecret ? 'a secret changed' : 'one of its inputs changed');
  return { action: 'build', reason: 'changed', reasons };
}

function changesSince(
  record: BuildRecord | undefined,
  fingerprint: Fingerprint,
  { lacksSecret }: SkipPolicy,
): string[] {
  if (record?.parts === undefined) return [];
  const needsNoBranches =
    fingerprint.digestWithoutBranches !== undefined && !record.parts.some(({ block }) => block === BRANCHES);
  const current = fingerprint.parts.filter(({ block }) => !needsNoBranches || block !== BRANCHES);
  const { subjects, parts, recorded } = lacksSecret
    ? setMaskedPartsAside(current, record.parts)
    : { subjects: [], parts: current, recorded: record.parts };
  const all = [...differences({ ...fingerprint, parts }, recorded), ...new Set(subjects.map(unknownValueDoubt))];
  if (all.length <= MOST_DIFFERENCES) return all;
  return [...all.slice(0, MOST_DIFFERENCES - 1), `${all.length - MOST_DIFFERENCES + 1} more things changed`];
}
