import type { Inputs } from './component.js';

/** What a component may tell a fingerprint about things that happen only once the build runs. */
export interface BuildTimeInputs extends Inputs {
  /** What the step writes on the host, so that it is not taken for one of the build's `likelyFiles`. */
  readonly writes?: WrittenPaths;
  /**
   * Finds the blind spots that show only in what the build fetches. It is called after the build, and the record keeps
   * the answer. It never rejects.
   */
  readonly findLateBlindSpots?: () => Promise<LateBlindSpots>;
}

/** All paths are absolute. */
export interface WrittenPaths {
  /** Whether the file is written, or lies in a folder that is written as a whole. */
  includes(file: string): boolean;
  /** Whether something is written below this folder. */
  reachInto(folder: string): boolean;
}

export interface LateBlindSpots {
  /** Written like those of `Inputs`. */
  readonly sentences: readonly string[];
  /** False if what was fetched could not be examined. The sentences then say so. */
  readonly wasExamined: boolean;
}
