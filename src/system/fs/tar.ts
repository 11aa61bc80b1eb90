import type { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createTarDecoder, type TarHeader } from 'modern-tar';
import { unpackTar as unpack } from 'modern-tar/fs';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { isSystemError } from './output-file.js';

const LARGEST_TEXT_ENTRY = 1024 * 1024;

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

/** On Node 20, `Readable.toWeb` throws an uncaught error if data still flows after the reader has given up. */
function bytesOf(archive: Readable): ReadableStream<Uint8Array> {
  return ReadableStream.from<Uint8Array>(archive);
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
