import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';

const GZIP_MAGIC = '1f8b';

/** The tar stream of a layer's file. A pushed layer is gzipped, and so is a saved one if the engine uses containerd's store. */
export async function* layerStream(file: string): AsyncGenerator<Buffer> {
  const start = await buffer(createReadStream(file, { end: 1 }));
  const stored = createReadStream(file);
  // Errors reach the reader through the last stream. With `compose`, Node 20 can throw them where nobody catches them.
  yield* start.toString('hex') === GZIP_MAGIC ? pipeline(stored, createGunzip(), () => undefined) : stored;
}
