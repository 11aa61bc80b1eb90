import { messageOf } from '../diagnostics/failure.js';

/** The Actions cache. An absent or failing service is a warning and a miss, never an error. */
export interface CacheService {
  /** The key that was restored: `key` itself, or else the newest that starts with it or with one of `prefixes`. */
  restore(paths: readonly string[], key: string, prefixes?: readonly string[]): Promise<string | undefined>;
  /** `paths` are spelt as for `restore`, since their text is part of an entry's identity. */
  save(paths: readonly string[], key: string): Promise<void>;
}

type CacheClient = Pick<typeof import('@actions/cache'), 'isFeatureAvailable' | 'restoreCache' | 'saveCache'>;

export function toolkitCache(
  warn: (message: string) => void,
  load: () => Promise<CacheClient> = () => import('@actions/cache'),
): CacheService {
  let connected: Promise<CacheClient | undefined> | undefined;

  async function connect(): Promise<CacheClient | undefined> {
    const client = await load();
    if (client.isFeatureAvailable()) return client;
    warn('This runner has no Actions cache service, so nothing is restored or saved.');
    return undefined;
  }

  async function attempt<T>(what: string, call: (client: CacheClient) => Promise<T>): Promise<T | undefined> {
    try {
      connected ??= connect();
      const client = await connected;
      return client && (await call(client));
    } catch (error) {
      warn(`Cannot ${what}: ${messageOf(error)}`);
      return undefined;
    }
  }

  return {
    restore: (paths, key, prefixes = []) =>
      attempt(`restore the cache "${key}"`, (client) => client.restoreCache([...paths], key, [...prefixes])),
    async save(paths, key) {
      await attempt(`save the cache "${key}"`, (client) => client.saveCache([...paths], key));
    },
  };
}
