import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { codeOf } from '../../../diagnostics/failure.js';
import { TreeEntry, type EntryKind } from '../../../go/glob/file-tree.js';
import type { Redactor } from '../../session/redactor.js';
import { countsInGitFolder, gitState } from './git-folder.js';
import type { Material } from './material.js';

/** A file up to this size is read whole, and searched for secrets. A larger one is streamed. */
const LARGEST_SEARCHED_BYTES = 4 * 1024 * 1024;
const PERMISSION_BITS = 0o7777;
const USER_CALL = /\buser\s+\\?["`]([^"`\\]+)/g;

export interface FileContext {
  readonly signal: AbortSignal;
  readonly redactor: Redactor;
  readonly newMaterial: () => Material;
  /** Searches large files for secrets too. A fingerprint does not, since that is slow for a disk image. */
  readonly searchesLargeFiles?: boolean;
  /** For a legacy template. A component may render the `{{user}}` calls in a file that it reads. */
  readonly userVariables?: ReadonlyMap<string, string> | undefined;
}

/** One file, folder or link. */
export interface DigestedEntry {
  /** From the path that was asked for, with a slash before each name. It is empty for that path itself. */
  readonly suffix: string;
  /** Covers the entry's name, kind, permissions, link target and bytes. Times and owners are left out. */
  readonly material: Material;
  readonly kind: EntryKind | 'absent';
}

/** Digests what is at a path, and all that is under it. A link counts both as a link and as what it leads to. */
export async function digestPath(file: string, context: FileContext): Promise<DigestedEntry[]> {
  const digested: DigestedEntry[] = [];
  async function visit(entry: TreeEntry, suffix: string): Promise<void> {
    context.signal.throwIfAborted();
    const material = context.newMaterial();
    const kind = kindOf(entry);
    digested.push({ suffix, material, kind });
    material.add(suffix);
    if (typeof entry.exactName !== 'string') material.addExact(entry.exactName.toString('hex'));
    material.addExact(kind === 'absent' ? kind : `${kind} ${entry.stats().mode & PERMISSION_BITS}`);
    if (isLink(entry)) material.add(`link to ${fs.readlinkSync(entry.path)}`);
    if (kind === 'file') await addContent(material, entry, context);
    if (kind !== 'folder') return;
    const isGit = entry.name === '.git';
    if (isGit) material.add(gitState(entry.path.toString()));
    for (const child of entry.children()) {
      if (!isGit || countsInGitFolder(child.name)) await visit(child, `${suffix}/${child.name}`);
    }
  }
  await visit(new TreeEntry(file), '');
  return digested;
}

async function addLargeContent(material: Material, entry: TreeEntry, context: FileContext): Promise<void> {
  const { signal, redactor, searchesLargeFiles = false } = context;
  const hash = createHash('sha256');
  const decoder = new StringDecoder('utf8');
  const chunks: AsyncIterable<Buffer> = fs.createReadStream(entry.path, { signal });
  let holdsSecret = false;
  let rest = '';
  for await (const chunk of chunks) {
    hash.update(chunk);
    if (!searchesLargeFiles || holdsSecret) continue;
    const text = rest + decoder.write(chunk);
    holdsSecret = redactor.holdsSecret(text);
    // A secret may start in one chunk and end in the next.
    rest = text.slice(redactor.safeCut(text));
  }
  if (holdsSecret) material.addSecret(hash.digest('hex'));
  else material.addExact(hash.digest('hex'));
}

/** A file that is not valid UTF-8 may hold a secret in Latin-1, or in UTF-8 between other bytes. */
function searchableText(bytes: Buffer, redactor: Redactor): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const latin1 = bytes.toString('latin1');
  if (!redactor.hasSecrets || redactor.holdsSecret(latin1)) return latin1;
  const lossy = bytes.toString('utf8');
  return redactor.holdsSecret(lossy) ? lossy : latin1;
}

async function addContent(material: Material, entry: TreeEntry, context: FileContext): Promise<void> {
  const { redactor, userVariables } = context;
  if (entry.stats().size > LARGEST_SEARCHED_BYTES) return addLargeContent(material, entry, context);
  const bytes = await fs.promises.readFile(entry.path);
  const text = redactor.hasSecrets || userVariables !== undefined ? searchableText(bytes, redactor) : '';
  const digest = createHash('sha256').update(bytes).digest('hex');
  if (redactor.holdsSecret(text)) {
    material.addExact(createHash('sha256').update(redactor.redact(text)).digest('hex'));
    material.addSecret(digest);
  } else {
    material.addExact(digest);
  }
  if (userVariables === undefined || !text.includes('{{')) return;
  for (const [, name = ''] of text.matchAll(USER_CALL)) material.add(userVariables.get(name) ?? '');
}

function kindOf(entry: TreeEntry): DigestedEntry['kind'] {
  try {
    return entry.kind();
  } catch (error) {
    if (isAbsence(error)) return 'absent';
    throw error;
  }
}

function isLink(entry: TreeEntry): boolean {
  try {
    return fs.lstatSync(entry.path).isSymbolicLink();
  } catch (error) {
    if (isAbsence(error)) return false;
    throw error;
  }
}

/** A link that leads nowhere, or only back to itself, counts as a link to nothing. */
function isAbsence(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error) ?? '');
}
