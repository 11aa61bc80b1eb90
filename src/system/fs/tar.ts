import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createTarDecoder, type TarHeader } from 'modern-tar';
import { packTar as pack, unpackTar as unpack, type TarSource } from 'modern-tar/fs';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { portableMode } from './file-mode.js';
import { isSystemError } from './output-file.js';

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
  /** Decides for each host path whether it is packed. If a folder is left out, so is its content. */
  readonly include?: (path: string) => boolean;
}

/** Files are read as the stream is, so memory stays flat. */
export function packTar(entries: readonly TarEntry[], { owner, include }: PackOptions = {}): Readable {
  const sources = entries.map((entry) => ({ ...sourceOf(entry), ...owner }));
  // A mode that the caller gave is not adjusted.
  const given = new Set(entries.flatMap((entry) => ('mode' in entry ? [entry.name] : [])));
  const map = (header: TarHeader): TarHeader => (given.has(header.name) ? header : forGuest(header));
  return pack(sources, { ...(include && { filter: include }), ...(process.platform === 'win32' && { map }) });
}

/** Replaces the permissions that Windows reports by ones that suit a POSIX guest. */
function forGuest(header: TarHeader): TarHeader {
  return {
    ...header,
    mode: portableMode(header.mode ?? 0o666, header.type === 'directory'),
    ...(header.linkname !== undefined && { linkname: header.linkname.replaceAll('\\', '/') }),
  };
}

/** Refuses entries and links that lead out of `folder`. `strip` drops that many leading parts of each name. */
export async function unpackTar(
  archive: Readable,
  folder: string,
  { signal, strip = 0 }: { readonly signal: AbortSignal; readonly strip?: number },
): Promise<void> {
  const options = { strip, strict: true, map: refusingLostBytes };
  await reading(() => pipeline(archive, unpack(folder, options), { signal }), signal);
}

/** The library puts U+FFFD in place of each byte that is not UTF-8, so two files could even end up as one. */
function refusingLostBytes(header: TarHeader): TarHeader {
  const name = [header.name, header.linkname].find((text) => text?.includes('\uFFFD'));
  if (name === undefined) return header;
  throw new Failure(`The name ${JSON.stringify(name)} is not UTF-8. Rename it, or pack it into an archive first.`);
}

/** Writes the archive's first entry to `sink`, which is left open. False if that entry is not a plain file. */
export function copyFirstFile(archive: Readable, sink: Writable, signal: AbortSignal): Promise<boolean> {
  return reading(async () => {
    let copied: boolean | undefined;
    for await (const { header, body } of bytesOf(archive).pipeThrough(createTarDecoder({ strict: true }), { signal })) {
      if (copied === undefined && header.type !== 'file') return false;
      if (copied) await body.cancel();
      else await pipeline(body, sink, { signal, end: false });
      copied = true;
    }
    return copied ?? false;
  }, signal);
}

/** The text of a small entry at the top of an archive. Reading stops there. */
export function readTextEntry(archive: Readable, name: string): Promise<string | undefined> {
  return reading(async () => {
    for await (const { header, body } of bytesOf(archive).pipeThrough(createTarDecoder({ strict: true }))) {
      if ([name, `./${name}`].includes(header.name) && header.size < LARGEST_TEXT_ENTRY)
        return await new Response(body).text();
      await body.cancel();
    }
    return undefined;
  });
}

function bytesOf(archive: Readable): ReadableStream<Uint8Array> {
  return Readable.toWeb(archive) as ReadableStream<Uint8Array>;
}

/**
 * Turns the tar library's errors for a truncated or damaged archive into a `Failure`, so that they are not shown as
 * our own bug.
 */
async function reading<T>(read: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof Failure || isSystemError(cause)) throw cause;
    throw new Failure(`Cannot read the tar archive: ${messageOf(cause)}`, { cause });
  }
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
