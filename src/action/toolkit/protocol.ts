// The messages between a step and the process that runs the toolkit's cache and artifact clients for it.

/** Makes the Action's launcher serve calls to the toolkit, in place of running a step. */
export const TOOLKIT_ARGUMENT = '--serve-toolkit-calls';

export interface CacheEntryName {
  readonly paths: readonly string[];
  readonly key: string;
  /** Where relative `paths` start. By default that is the workspace. */
  readonly root: string | undefined;
}

export interface ToolkitCalls {
  readonly hasCache: (request: object) => Promise<boolean>;
  /** Resolves to the key that `restoreCache` would restore, and downloads nothing. */
  readonly findCache: (
    request: Omit<CacheEntryName, 'root'> & { prefixes: readonly string[] },
  ) => Promise<string | undefined>;
  readonly restoreCache: (request: CacheEntryName & { prefixes: readonly string[] }) => Promise<string | undefined>;
  /** Resolves to false if the entry exists already, or the job may not write to the cache. */
  readonly saveCache: (request: CacheEntryName) => Promise<boolean>;
  readonly uploadArtifact: (request: {
    name: string;
    folder: string;
    retentionDays: number | undefined;
  }) => Promise<number | 'name-taken'>;
  readonly listArtifacts: (request: object) => Promise<{ id: number; name: string }[]>;
  readonly downloadArtifact: (request: { id: number; folder: string }) => Promise<void>;
}

export type CallName = keyof ToolkitCalls;
export type RequestOf<N extends CallName> = Parameters<ToolkitCalls[N]>[0];
export type ResultOf<N extends CallName> = Awaited<ReturnType<ToolkitCalls[N]>>;

export interface CallMessage {
  readonly name: CallName;
  readonly request: object;
  /** For the cache client's archive. The step removes it afterwards, which a client that is killed cannot do. */
  readonly tempDir: string;
}

export type ToolkitMessage =
  { readonly kind: 'line'; readonly text: string } | { readonly kind: 'mask'; readonly secret: string } | CallOutcome;

export type CallOutcome =
  | { readonly kind: 'returned'; readonly result?: unknown }
  /** `isOutage` is set if the call failed only after retries or a wait, so that the next one would be as slow. */
  | { readonly kind: 'failed'; readonly reason: string; readonly isOutage: boolean };

/** The toolkit's clients. A call rejects with a `Failure` that gives the reason. */
export interface Toolkit {
  call<N extends CallName>(name: N, request: RequestOf<N>, signal?: AbortSignal): Promise<ResultOf<N>>;
}
