import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createTarDecoder } from 'modern-tar';
import { packTar as pack, unpackTar as unpack, type TarSource } from 'modern-tar/fs';

const LARGEST_TEXT_ENTRY = 1024 * 1024;

/** `name` is the path inside the archive, with `/` between its parts. */
export type TarEntry =
  /** A file, a symbolic link (stored as a link), or a folder with all that it holds. */
  | { readonly name: string; readonly path: string }
  | { readonly name: string; readonly content: Uint8Array; readonly mode: number }
  | { readonly name: string; readonly content: Readable; readonly size: number; readonly mode: number };

export interface PackOptions {
  /** Recorded for every entry in place of the host's owner. */
  readonly owner?: { readonly uid: number; readonly gid: number };
  /** Asked with each host path; a folder that is left out takes its content with it. */
  readonly include?: (path: string) => boolean;
}

/** Files are read as the stream is, so memory stays flat. */
export function packTar(entries: readonly TarEntry[], { owner, include }: PackOptions = {}): Readable {
  const sources = entries.map((entry) => ({ ...sourceOf(entry), ...owner }));
  return pack(sources, include ? { filter: include } : {});
}

/** Refuses entries and links that lead out of `folder`. `strip` drops that many leading parts of each name. */
export async function unpackTar(
  archive: Readable,
  folder: string,
  { signal, strip = 0 }: { readonly signal: AbortSignal; readonly strip?: number },
): Promise<void> {
  await pipeline(archive, unpack(folder, { strip, strict: true }), { signal });
}

/** Writes the archive's first entry to `sink`, which is left open. False if that entry is not a plain file. */
export async function copyFirstFile(archive: Readable, sink: Writable, signal: AbortSignal): Promise<boolean> {
  const bytes = Readable.toWeb(archive) as ReadableStream<Uint8Array>;
  let copied: boolean | undefined;
  for await (const { header, body } of bytes.pipeThrough(createTarDecoder({ strict: true }), { signal })) {
    if (copied === undefined && header.type !== 'file') return false;
    if (copied) await body.cancel();
    else await pipeline(body, sink, { signal, end: false });
    copied = true;
  }
  return copied ?? false;
}

/** The text of a small entry at the top of an archive. Reading stops there. */
export async function readTextEntry(archive: Readable, name: string): Promise<string | undefined> {
  const bytes = Readable.toWeb(archive) as ReadableStream<Uint8Array>;
  for await (const { header, body } of bytes.pipeThrough(createTarDecoder())) {
    if ([name, `./${name}`].includes(header.name) && header.size < LARGEST_TEXT_ENTRY) return new Response(body).text();
    await body.cancel();
  }
  return undefined;
}

function sourceOf(entry: TarEntry): TarSource {
  const target = entry.name;
  if ('path' in entry) return { type: 'file', source: entry.path, target };
  const { mode } = entry;
  if (!('size' in entry)) return { type: 'content', content: entry.content, target, mode };
  // The library refuses an empty stream.
  if (entry.size === 0) return { type: 'content', content: '', target, mode };
  return { type: 'stream', content: entry.content, size: entry.size, target, mode };
}
