import type { Writable } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { untilAborted } from '../../system/waiting.js';

// An ssh2 channel that has closed neither calls back a write nor reports an error, so every wait here takes a signal.

/** Resolves once the bytes have been taken, which is what holds a fast source back. */
export async function writeAll(sink: Writable, bytes: Uint8Array | string, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  let onClose = (): void => undefined;
  const taken = new Promise<void>((resolve, reject) => {
    onClose = () => reject(new Failure('The other side closed the stream.'));
    sink.once('close', onClose).write(bytes, (error) => (error ? reject(error) : resolve()));
  });
  try {
    await untilAborted(taken, signal);
  } finally {
    sink.off('close', onClose);
  }
}

/** The chunks of `source`. An abort ends the wait for the next one, even if the source has stalled. */
export async function* chunksUntil(source: AsyncIterable<Buffer>, signal: AbortSignal): AsyncGenerator<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await untilAborted(chunks.next(), signal);
      if (next.done) return;
      yield next.value;
    }
  } finally {
    // A stalled source would never answer this, so it is not awaited.
    chunks.return?.().catch(() => undefined);
  }
}
