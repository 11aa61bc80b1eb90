import type { BuildRecord } from './build-record.js';
import type { RecordStore } from './record-store.js';

export interface Fingerprint {
  /** The build's name, redacted. Two builds may then have the same one, so `position` tells them apart. */
  readonly build: string;
  readonly position: number;
  /** In hexadecimal. No secret can be recovered from it. */
  readonly digest: string;
  /** Why the digest might stay the same although the image would change. It is empty when every input was seen. */
  readonly blindSpots: readonly string[];
}

export interface SkipPolicy {
  readonly store: RecordStore;
  /** A build whose record is this old is built again. Without a limit, a build with a blind spot is never skipped. */
  readonly maxAgeMilliseconds?: number | undefined;
  /** Set it when another image is about to be built on this one. A build whose local files or image are gone then runs. */
  readonly needsLocalResults?: boolean | undefined;
}

export type SkipDecision =
  | { readonly action: 'build'; readonly reason: 'blind-spots' }
  | { readonly action: 'build'; readonly reason: 'no-record' }
  | { readonly action: 'build'; readonly reason: 'too-old'; readonly ageMilliseconds: number }
  | {
      readonly action: 'skip';
      readonly reason: 'unchanged';
      readonly ageMilliseconds: number;
      readonly record: BuildRecord;
    };

/** Decides whether a build can be skipped. It shows nothing and changes nothing. When in doubt, the answer is to build. */
export async function decideSkip(
  { build, digest, blindSpots }: Fingerprint,
  { store, maxAgeMilliseconds }: SkipPolicy,
): Promise<SkipDecision> {
  if (blindSpots.length > 0 && maxAgeMilliseconds === undefined) return { action: 'build', reason: 'blind-spots' };
  const record = await store.find({ name: build, fingerprint: digest });
  if (record?.fingerprint !== digest) return { action: 'build', reason: 'no-record' };
  const ageMilliseconds = Date.now() - record.builtAt;
  if (ageMilliseconds >= (maxAgeMilliseconds ?? Infinity))
    return { action: 'build', reason: 'too-old', ageMilliseconds };
  return { action: 'skip', reason: 'unchanged', ageMilliseconds, record };
}
