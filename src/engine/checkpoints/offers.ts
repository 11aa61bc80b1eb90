import type { Redactor } from '../session/redactor.js';
import type { CheckpointCache } from './cache.js';
import type { Stop } from './chain.js';
import type { CheckpointLog } from './checkpoint-log.js';
import type { CheckpointManifest } from './manifest.js';
import type { CheckpointStore } from './store.js';

interface OfferParts {
  readonly build: string;
  readonly cache: CheckpointCache;
  readonly store: CheckpointStore;
  readonly log: CheckpointLog;
  readonly redactor: Redactor;
}

/** Offers a build's checkpoints to the cache, up to the first secret. Pull requests can read what is in a cache. */
export class Offers {
  readonly #parts: OfferParts;
  readonly #stopsWithoutSecret = new Set<Stop>();

  constructor(parts: OfferParts) {
    this.#parts = parts;
  }

  /** `stops` are those that the checkpoint stands for. */
  async offer(manifest: CheckpointManifest, stops: readonly Stop[], signal: AbortSignal): Promise<void> {
    const { build, cache, store, log, redactor } = this.#parts;
    const { key, startedAt, platform } = manifest;
    // The platform has the options that the guest is given although no key covers them, such as QEMU's `vm_name`.
    const holdsSecret = manifest.holdsSecret || Object.values(platform).some((text) => redactor.redact(text) !== text);
    const unchecked = stops.filter((stop) => !this.#stopsWithoutSecret.has(stop));
    const secretStop = holdsSecret ? stops[0] : await firstWithSecret(unchecked, signal);
    if (secretStop === undefined) {
      for (const stop of unchecked) this.#stopsWithoutSecret.add(stop);
      cache.offer(build, { key, startedAt, folder: store.folderOf(key) });
      return;
    }
    const what = `The checkpoints from ${log.stepName(secretStop)} on stay out of the cache`;
    log.explain(what, 'a secret has reached the guest');
  }
}

/** The stops that the cache may be asked for. The key of any later one would confirm a guess at a secret. */
export async function stopsBeforeSecret(stops: readonly Stop[], signal: AbortSignal): Promise<readonly Stop[]> {
  const secretStop = await firstWithSecret(stops, signal);
  return secretStop === undefined ? stops : stops.slice(0, stops.indexOf(secretStop));
}

async function firstWithSecret(stops: readonly Stop[], signal: AbortSignal): Promise<Stop | undefined> {
  for (const stop of stops) {
    // A file that has since been edited or removed may have held a secret when it was used.
    const mayHoldSecret = await stop.holdsSecret(signal).catch(() => true);
    signal.throwIfAborted();
    if (mayHoldSecret || !(await stop.isUnchanged())) return stop;
  }
  return undefined;
}
