import type { Host } from './host.js';
import type { Ui } from './ui.js';

export type JsonData = string | number | boolean | null | readonly JsonData[] | JsonRecord;
export type JsonRecord = { readonly [key: string]: JsonData | undefined };

/** One kind of temporary resource, and how any process removes one from its record alone. */
export interface CleanupKind<R extends JsonRecord = JsonRecord> {
  /** Stored in journals: never rename it, and keep old records readable. */
  readonly name: string;
  /** Names the resource by its id, for the list of what could not be removed. */
  describe(record: R): string;
  /** How long one removal may take before the resource is reported as left behind. The default is 30 minutes. */
  readonly limitMilliseconds?: number;
  /** May run twice, or for a resource that never came to exist. It resolves only if the resource is known to be gone. */
  remove(record: R, context: CleanupContext): Promise<void> | Promise<RemovalOutcome>;
}

/**
 * `not-found` is for an old record that does not name its account or engine: the resource does not show, but we may
 * have looked in the wrong place. A removal that resolves to nothing means `removed`.
 */
export type RemovalOutcome = 'removed' | 'not-found';

export interface CleanupContext {
  readonly host: Host;
  readonly ui: Ui;
  /** Not the build's signal: clean-up goes on after a cancel. */
  readonly signal: AbortSignal;
}

/** Everything added is undone in reverse order when the builder or post-processor that added it ends. */
export interface Cleanups {
  /** Journals a resource. Call it before making the resource. The record must hold no secret. */
  add<R extends JsonRecord>(kind: CleanupKind<R>, record: R, options?: CleanupOptions<R>): Promise<CleanupEntry<R>>;
  /** For what dies with this process anyway, such as a connection. It runs under `-on-error=abort` too. */
  defer(close: () => void | Promise<void>): void;
}

export interface CleanupOptions<R> {
  /** The resource is the result: it is kept if the work succeeds. */
  readonly onlyOnFailure?: boolean;
  /** The resource is of no use to someone who looks into a failure, so it goes under `-on-error=abort` too. */
  readonly isNeverKept?: boolean;
  /** Environment variables that a later process needs to remove it. The Action keeps them for its `post` step. */
  readonly secretVariables?: Readonly<Record<string, string>> | undefined;
  /** Used by this process in place of the kind's own, when it has something that the journal may not hold. */
  readonly remove?: (record: R, context: CleanupContext) => Promise<void>;
}

export interface CleanupEntry<R> {
  /** Replaces the record, once more is known. */
  update(record: R): Promise<void>;
  /** Removes the resource now, and takes it out of the journal. */
  remove(): Promise<void>;
  /** Takes the resource out of the journal without removing it. */
  forget(): Promise<void>;
}
