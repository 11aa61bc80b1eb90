import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../../diagnostics/failure.js';

/** Covers a file's bytes and whether it is executable, or all that is under a folder. Times and owners are left out. */
export async function digestOfPath(file: string, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  await addPath(hash, file, new Set(), signal);
  return hash.digest('hex');
}

async function addPath(hash: Hash, file: string, ancestors: ReadonlySet<string>, signal: AbortSignal): Promise<void> {
  const stat = await fs.promises.stat(file).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  });
  if (stat?.isFile()) {
    hash.update(`file ${stat.size} ${stat.mode & 0o100}\0`);
    for await (const chunk of fs.createReadStream(file, { signal })) hash.update(chunk as Buffer);
    return;
  }
  const real = stat?.isDirectory() ? await fs.promises.realpath(file) : undefined;
  if (real === undefined || ancestors.has(real)) {
    hash.update('nothing\0');
    return;
  }
  // Git's own files differ in every checkout.
  const names = (await fs.promises.readdir(file)).filter((name) => name !== '.git').sort();
  hash.update(`folder ${names.length}\0`);
  for (const name of names) {
    hash.update(`${name}\0`);
    await addPath(hash, path.join(file, name), new Set([...ancestors, real]), signal);
  }
}
