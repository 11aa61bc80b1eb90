// Each entry loads only its own front, so the command line never pays for the Actions toolkit.

export async function main(): Promise<void> {
  await (await import('./action/main.js')).runMain();
}

export async function post(): Promise<void> {
  await (await import('./action/post.js')).runPost();
}

export async function cli(): Promise<void> {
  await (await import('./cli/process.js')).runAsProcess();
}

export async function keeper(): Promise<void> {
  await (await import('./cli/keeper.js')).runKeeper();
}
