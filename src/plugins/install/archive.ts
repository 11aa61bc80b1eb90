import fs from 'node:fs';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yauzl from 'yauzl';
import { Failure, messageOf } from '../../diagnostics/failure.js';

const MAX_BINARY_GIB = 2;

/** Writes one entry of a zip file to `target`. An archive with a path that leads out of it is refused whole. */
export async function extractEntry(archive: string, name: string, target: string, signal: AbortSignal): Promise<void> {
  let zip: yauzl.ZipFile | undefined;
  try {
    const opened = await new Promise<yauzl.ZipFile>((resolve, reject) => {
      yauzl.open(archive, { autoClose: false, lazyEntries: true }, (error, file) =>
        error ? reject(error) : resolve(file),
      );
    });
    zip = opened;
    const entry = await findEntry(opened, name);
    if (entry === undefined) throw new Failure(`it has no file called ${name}`);
    // yauzl fails an entry that grows past the size that it states.
    if (entry.uncompressedSize > MAX_BINARY_GIB * 2 ** 30)
      throw new Failure(`${name} is larger than the limit of ${MAX_BINARY_GIB} GiB`);
    const content = await new Promise<Readable>((resolve, reject) => {
      opened.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
    });
    await pipeline(content, fs.createWriteStream(target, { mode: 0o755 }), { signal });
  } catch (cause) {
    signal.throwIfAborted();
    throw new Failure(`The archive cannot be used: ${messageOf(cause)}.`, { cause });
  } finally {
    zip?.close();
  }
}

/** Reads on past the entry, since yauzl checks each name only as it comes to it. */
function findEntry(zip: yauzl.ZipFile, name: string): Promise<yauzl.Entry | undefined> {
  return new Promise((resolve, reject) => {
    let found: yauzl.Entry | undefined;
    zip.on('error', reject).on('end', () => resolve(found));
    zip.on('entry', (entry: yauzl.Entry) => {
      if (entry.fileName === name) found = entry;
      zip.readEntry();
    });
    zip.readEntry();
  });
}
