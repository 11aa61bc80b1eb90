// Each entry loads only its own front, so the command line never pays for the Actions toolkit.
// `installDir` is the folder of the launcher that calls it.

import type { Library } from './library/library.js';

export async function main(installDir: string): Promise<void> {
  await (await import('./action/main.js')).runMain(installDir);
}

export async function post(): Promise<void> {
  await (await import('./action/post.js')).runPost();
}

export async function cli(installDir: string): Promise<void> {
  await (await import('./cli/process.js')).runAsProcess(installDir);
}

export async function keeper(): Promise<void> {
  await (await import('./cli/keeper.js')).runKeeper();
}

export async function library(installDir: string): Promise<Library> {
  return (await import('./library/library.js')).createLibrary(installDir);
}
