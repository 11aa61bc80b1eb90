import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';
import { codeOf } from '../../../diagnostics/failure.js';
import { TreeEntry, type EntryKind } from '../../../go/glob/file-tree.js';

/** Covers a file's bytes and whether it is executable, or all that is under a folder. Times and owners are left out. */
export async function digestOfPath(file: string, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  await addPath(hash, new TreeEntry(file), signal);
  return hash.digest('hex');
}

async function addPath(hash: Hash, entry: TreeEntry, signal: AbortSignal): Promise<void> {
  const kind = kindIfPresent(entry);
  if (kind === 'file') {
    const { size, mode } = entry.stats();
    hash.update(`file ${size} ${mode & 0o100}\0`);
    for await (const chunk of fs.createReadStream(entry.path, { signal })) hash.update(chunk as Buffer);
    return;
  }
  if (kind !== 'folder') {
    hash.update('nothing\0');
    return;
  }
  // Git's own files differ in every checkout.
  const children = entry.children().filter(({ name }) => name !== '.git');
  hash.update(`folder ${children.length}\0`);
  for (const child of children) {
    hash.update(`${child.name}\0`);
    await addPath(hash, child, signal);
  }
}

function kindIfPresent(entry: TreeEntry): EntryKind | undefined {
  try {
    return entry.kind();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
