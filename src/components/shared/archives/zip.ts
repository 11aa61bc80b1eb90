import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import type { Member } from './member.js';

const PLAIN_FILE = 0o100000;

/** Switches to Zip64 where sizes call for it. */
export async function* zip(members: readonly Member[], level: number | undefined): AsyncGenerator<Uint8Array> {
  const archive = new ZipFile();
  const output = archive.outputStream;
  if (!(output instanceof Readable)) throw new TypeError('yazl gave no readable stream.');
  const fail = (error: Error): void => void output.destroy(error);
  archive.on('error', fail);
  let source: Readable | undefined;
  for (const member of members) {
    const { name, size, mode, modified } = member;
    const options = { size, mode: PLAIN_FILE | mode, mtime: modified, compressionLevel: level ?? 6 };
    archive.addReadStreamLazy(name, options, (provide) => {
      source = Readable.from(member.read(), { objectMode: false }).on('error', fail);
      provide(undefined, source);
    });
  }
  archive.end();
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    source?.destroy();
  }
}
