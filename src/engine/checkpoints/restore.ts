import { fileProblem, messageOf } from '../../diagnostics/failure.js';
import type { SavedMachine } from '../../sdk/checkpoint.js';
import type { RunContext } from '../../sdk/component.js';
import { findLatest, type Found, type Search } from './finder.js';
import { stopsBeforeSecret } from './offers.js';

type Wanted = Omit<Search, 'cacheableStops'>;

/** Has the builder load the latest checkpoint that holds. Whatever goes wrong is a warning, and the build starts afresh. */
export async function restoreLatest<T>(
  wanted: Wanted,
  load: (saved: SavedMachine) => Promise<T>,
  context: RunContext,
): Promise<{ found: Found; loaded: T } | undefined> {
  const { store, log } = wanted;
  const found = await find(wanted, context);
  if (found === undefined) return undefined;
  const { stop, manifest, folder } = found;
  log.say(`Resuming from the checkpoint after ${log.stepName(stop)}`);
  try {
    return { found, loaded: await load({ folder, data: manifest.data }) };
  } catch (error) {
    context.signal.throwIfAborted();
    log.warnOfDrop(stop, messageOf(error));
    await store.remove(stop.key).catch(() => undefined);
    return undefined;
  }
}

async function find(wanted: Wanted, context: RunContext): Promise<Found | undefined> {
  const { stops, store, cache, log } = wanted;
  try {
    if (context.build.force) {
      // Otherwise a later build could resume from the very state that the user has just asked to be rid of.
      for (const { key } of stops) await store.remove(key);
      return undefined;
    }
    const cacheableStops = cache === undefined ? [] : await stopsBeforeSecret(stops, context.signal);
    return await findLatest({ ...wanted, cacheableStops }, context);
  } catch (error) {
    context.signal.throwIfAborted();
    log.warn('Cannot look for a checkpoint', 'the build starts afresh', fileProblem(error));
    return undefined;
  }
}
