import { messageOf } from '../diagnostics/failure.js';
import type { Toolkit } from './toolkit/protocol.js';

export interface CacheOptions {
  /** Where relative paths start. By default that is the workspace. It is no part of an entry's identity. */
  readonly root?: string;
  /** Gives the call up, without a warning. Pass it for an entry that may be large. */
  readonly signal?: AbortSignal;
}

/** The Actions cache. An absent or failing service is a warning and a miss, never an error. */
export interface CacheService {
  /** The key that `restore` would restore. Nothing is downloaded. */
  find(
    paths: readonly string[],
    key: string,
    prefixes: readonly string[],
    options?: Pick<CacheOptions, 'signal'>,
  ): Promise<string | undefined>;
  /** The key that was restored: `key` itself, or else the newest that starts with it or with one of `prefixes`. */
  restore(
    paths: readonly string[],
    key: string,
    prefixes?: readonly string[],
    options?: CacheOptions,
  ): Promise<string | undefined>;
  /**
   * Resolves to whether a new entry was saved. `paths` are spelt as for `restore`, since their text is part of an
   * entry's identity.
   */
  save(paths: readonly string[], key: string, options?: CacheOptions): Promise<boolean>;
}

export function toolkitCache(toolkit: Toolkit, warn: (message: string) => void): CacheService {
  let isPresent: Promise<boolean> | undefined;
  const reported = new Set<string>();

  async function connect(): Promise<boolean> {
    if (await toolkit.call('hasCache', {})) return true;
    warn('This runner has no Actions cache service, so nothing is restored or saved.');
    return false;
  }

  async function attempt<T>(
    verb: string,
    key: string,
    { signal }: CacheOptions,
    call: () => Promise<T>,
  ): Promise<T | undefined> {
    try {
      isPresent ??= connect();
      return (await isPresent) ? await call() : undefined;
    } catch (error) {
      if (signal?.aborted) return undefined;
      // A step may look up dozens of keys, and the runner shows only ten warnings.
      const problem = `${verb} ${messageOf(error)}`;
      if (!reported.has(problem)) warn(`Cannot ${verb} the cache "${key}": ${messageOf(error)}`);
      reported.add(problem);
      return undefined;
    }
  }

  return {
    find(paths, key, prefixes, options = {}) {
      return attempt('restore', key, options, () =>
        toolkit.call('findCache', { paths, key, prefixes }, options.signal),
      );
    },
    restore(paths, key, prefixes = [], options = {}) {
      const request = { paths, key, prefixes, root: options.root };
      return attempt('restore', key, options, () => toolkit.call('restoreCache', request, options.signal));
    },
    async save(paths, key, options = {}) {
      const request = { paths, key, root: options.root };
      const isSaved = await attempt('save', key, options, () => toolkit.call('saveCache', request, options.signal));
      return isSaved ?? false;
    },
  };
}
