import { NotReady } from '../eval/not-ready.js';

/** A module that is loaded when a function first needs it. Until then the getter throws `NotReady`. */
export function onFirstUse<Module>(load: () => Promise<Module>): () => Module {
  let loaded: Module | undefined;
  let loading: Promise<unknown> | undefined;
  return () => {
    if (loaded !== undefined) return loaded;
    loading ??= load().then((module) => {
      loaded = module;
    });
    throw new NotReady(loading);
  };
}
