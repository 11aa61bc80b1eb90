import type { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import { isSystemError } from '../../../system/fs/output-file.js';

/** Writes the only file of a zip archive to `sink`. Throws `Failure` if there are more, or if it is damaged. */
export async function extractOnlyFile(archive: string, sink: Writable, signal: AbortSignal): Promise<void> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await openZip(archive);
    const files = await filesOf(zip);
    const [file] = files;
    if (file === undefined || files.length > 1)
      throw new Failure(`the archive holds ${files.length} files, and must hold the image alone`);
    const content = await openEntry(zip, file);
    await pipeline(content, (chunks: AsyncIterable<Buffer>) => checked(chunks, file), sink, { signal });
  } catch (cause) {
    signal.throwIfAborted();
    if (cause instanceof Failure || isSystemError(cause)) throw cause;
    throw new Failure(`the zip archive cannot be read: ${messageOf(cause)}`, { cause });
  } finally {
    zip?.close();
  }
}

function openZip(archive: string): Promise<yauzl.ZipFile> {
  return new Promise((resolve, reject) => {
    yauzl.open(archive, { autoClose: false, lazyEntries: true }, (error, zip) =>
      error ? reject(error) : resolve(zip),
    );
  });
}

function filesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  const entries: yauzl.Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('error', reject).on('end', () => resolve(entries.filter(({ fileName }) => !fileName.endsWith('/'))));
    zip.readEntry();
  });
}

function openEntry(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Readable> {
  return new Promise((resolve, reject) => {
    zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
  });
}

/** yauzl checks an entry's size, but leaves its CRC to the caller. */
async function* checked(chunks: AsyncIterable<Buffer>, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  let crc = 0;
  for await (const chunk of chunks) {
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (crc !== entry.crc32) throw new Failure(`"${entry.fileName}" in the zip archive is damaged`);
}
