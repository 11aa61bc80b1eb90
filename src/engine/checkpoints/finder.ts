import { Failure, fileProblem } from '../../diagnostics/failure.js';
import type { Platform } from '../../sdk/checkpoint.js';
import type { RunContext } from '../../sdk/component.js';
import type { CheckpointCache, IsWanted } from './cache.js';
import type { Stop } from './chain.js';
import type { CheckpointLog } from './checkpoint-log.js';
import type { FileMeter } from './file-meter.js';
import { readManifest, verifyFiles, type CheckpointManifest } from './manifest.js';
import type { CheckpointStore } from './store.js';

/** How far another host's clock may be ahead of ours. */
const CLOCK_SKEW_MILLISECONDS = 5 * 60_000;

export interface Search {
  readonly stops: readonly Stop[];
  readonly platform: Platform;
  readonly maxAgeMilliseconds: number;
  readonly store: CheckpointStore;
  readonly cache: CheckpointCache | undefined;
  /** The stops that the cache may be asked for. */
  readonly cacheableStops: readonly Stop[];
  readonly meter: FileMeter;
  readonly log: CheckpointLog;
}

/** A checkpoint that is whole, young enough and made for this platform. */
export interface Found {
  readonly stop: Stop;
  readonly manifest: CheckpointManifest;
  /** Its files stay here until the build's clean-up. */
  readonly folder: string;
  readonly isFromCache: boolean;
}

/** Finds the checkpoint that stands for the most steps, and drops the unusable ones that it meets on its way. */
export async function findLatest(search: Search, context: RunContext): Promise<Found | undefined> {
  const { store, log } = search;
  for await (const { stop, isFromCache } of candidates(search, context)) {
    try {
      const found = await checkOut(stop, search, context);
      if (found !== undefined) return { ...found, isFromCache };
      explainExpiry(stop, log);
    } catch (error) {
      context.signal.throwIfAborted();
      log.warnOfDrop(stop, fileProblem(error));
    }
    await store.remove(stop.key);
  }
  return undefined;
}

/** The stops that have a checkpoint, latest first. The cache is asked for those that are later than the next stored one. */
async function* candidates(search: Search, context: RunContext): AsyncGenerator<Pick<Found, 'stop' | 'isFromCache'>> {
  let left = search.stops.toReversed();
  while (left.length > 0) {
    const stored = left.find(({ key }) => search.store.has(key));
    const later = stored === undefined ? left : left.slice(0, left.indexOf(stored));
    const wanted = later.filter((stop) => search.cacheableStops.includes(stop));
    const fetched = await fetchFirst(wanted, search, context);
    const stop = fetched ?? stored;
    if (stop === undefined) return;
    yield { stop, isFromCache: stop === fetched };
    left = left.slice(left.indexOf(stop) + 1);
  }
}

/** Brings one checkpoint from the cache into the store, and resolves to its stop. */
async function fetchFirst(
  stops: readonly Stop[],
  { store, cache, maxAgeMilliseconds, log }: Search,
  { cleanups, signal }: RunContext,
): Promise<Stop | undefined> {
  if (cache === undefined || stops.length === 0) return undefined;
  const draft = await store.newDraft(cleanups);
  const keys = stops.map(({ key }) => key);
  const isWanted: IsWanted = (key, startedAt) => {
    const expired = hasExpired(startedAt, maxAgeMilliseconds) ? stops.find((stop) => stop.key === key) : undefined;
    if (expired !== undefined) explainExpiry(expired, log);
    return expired === undefined;
  };
  const key = await cache.fetch(keys, draft, signal, isWanted);
  signal.throwIfAborted();
  if (key !== undefined) await store.publish(draft, key);
  return stops.find((stop) => stop.key === key);
}

/** Resolves to undefined if the checkpoint has expired. */
async function checkOut(
  stop: Stop,
  { store, meter, platform, maxAgeMilliseconds }: Search,
  { cleanups, signal }: RunContext,
): Promise<Omit<Found, 'isFromCache'> | undefined> {
  const folder = await store.newDraft(cleanups);
  await store.checkOut(stop.key, folder);
  const manifest = await readManifest(folder);
  if (manifest.key !== stop.key) throw new Failure('it belongs to other steps');
  if (hasExpired(manifest.startedAt, maxAgeMilliseconds)) return undefined;
  if (manifest.startedAt > Date.now() + CLOCK_SKEW_MILLISECONDS) throw new Failure('it is dated in the future');
  for (const name of Object.keys({ ...manifest.platform, ...platform })) {
    const then = manifest.platform[name] ?? 'none';
    const now = platform[name] ?? 'none';
    if (then !== now) throw new Failure(`its ${name} is ${then}, and this build's is ${now}`);
  }
  await verifyFiles(folder, manifest, meter, signal);
  return { stop, manifest, folder };
}

function hasExpired(startedAt: number, maxAgeMilliseconds: number): boolean {
  return Date.now() - startedAt >= maxAgeMilliseconds;
}

function explainExpiry(stop: Stop, log: CheckpointLog): void {
  log.explain(`The checkpoint after ${log.stepName(stop)} is not used`, 'it has expired');
}
