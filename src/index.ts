// Each entry loads only its own front, so the command line never pays for the Actions toolkit.
// `installDir` is the folder of the launcher that calls it.

import { supervise } from './cli/supervise.js';
import type { Library } from './library/library.js';

export function main(installDir: string): Promise<void> {
  return supervise(async (watchdog) => (await import('./action/main.js')).runMain(watchdog, installDir));
}

export function post(): Promise<void> {
  return supervise(async (watchdog) => (await import('./action/post.js')).runPost(watchdog));
}

export function cli(installDir: string): Promise<void> {
  return supervise(async (watchdog) => (await import('./cli/process.js')).runAsProcess(watchdog, installDir));
}

export function keeper(): Promise<void> {
  return supervise(async (watchdog) => (await import('./cli/keeper.js')).runKeeper(watchdog), { isKeeper: true });
}

export async function library(installDir: string): Promise<Library> {
  return (await import('./library/library.js')).createLibrary(installDir);
}
