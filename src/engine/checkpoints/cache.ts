/** Carries checkpoints from one host to the next. A front supplies it. A failure is its own to report, as a warning. */
export interface CheckpointCache {
  /**
   * Puts the files of the first of these checkpoints that it has into `folder`, and resolves to that one's key. It
   * passes over those that are not wanted, without downloading them.
   */
  fetch(keys: readonly string[], folder: string, signal: AbortSignal, isWanted: IsWanted): Promise<string | undefined>;
  /**
   * Names the checkpoint to carry for a build, in place of the one named before. No known secret is in it. The front
   * sends it when it has time, since that can be slow and a cancelled step has only seconds.
   */
  offer(build: string, checkpoint: OfferedCheckpoint): void;
}

/** `startedAt` is the time with which the checkpoint was offered. */
export type IsWanted = (key: string, startedAt: number) => boolean;

export interface OfferedCheckpoint {
  readonly key: string;
  /** In the store, which may remove it at any time to make room. */
  readonly folder: string;
  /** Tells it from an expired checkpoint with the same key. */
  readonly startedAt: number;
}
