import type { Environment } from '../sdk/host.js';

/** The value of a variable. Windows ignores the case of its name, but a plain copy of `process.env` does not. */
export function environmentValue(env: Environment, name: string, platform = process.platform): string | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  if (platform !== 'win32') return undefined;
  const wanted = name.toUpperCase();
  return Object.entries(env).find(([spelling]) => spelling.toUpperCase() === wanted)?.[1];
}

/**
 * One environment from several, of which later ones win. On Windows it holds each name once, as it was first spelt,
 * and a look-up ignores case.
 */
export function mergeEnvironments(
  layers: readonly (Environment | undefined)[],
  platform = process.platform,
): Environment {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  if (platform !== 'win32') return Object.fromEntries(entries);
  const spellings = new Map(entries.toReversed().map(([name]) => [name.toUpperCase(), name]));
  const spelt = (name: string | symbol): string | symbol =>
    typeof name === 'string' ? (spellings.get(name.toUpperCase()) ?? name) : name;
  const merged: Environment = Object.fromEntries(entries.map(([name, value]) => [spelt(name), value]));
  return new Proxy(merged, {
    get: (target, name): unknown => Reflect.get(target, spelt(name)),
    has: (target, name) => Reflect.has(target, spelt(name)),
    getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(target, spelt(name)),
  });
}
