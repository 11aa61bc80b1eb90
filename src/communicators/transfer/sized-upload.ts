import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import type { Upload } from '../../sdk/communicator.js';
import type { Host } from '../../sdk/host.js';
import { isSystemError } from '../../system/fs/output-file.js';
import { chunksUntil } from './abortable-streams.js';
import { Refusal } from '../refusal.js';

export interface SizedContent {
  readonly content: Readable | Uint8Array;
  readonly size: number;
}

export function sizeChanged(name: string): Refusal {
  return new Refusal(`"${name}" changed its size while it was being uploaded.`);
}

/** Passes on exactly `size` bytes, or throws. */
export async function* ofExactSize(content: AsyncIterable<Buffer>, size: number, name: string): AsyncGenerator<Buffer> {
  let left = size;
  for await (const chunk of content) {
    left -= chunk.length;
    if (left < 0) throw sizeChanged(name);
    yield chunk;
  }
  if (left > 0) throw sizeChanged(name);
}

/** For protocols that announce a file's length. A stream of unknown length goes through a temporary file. */
export async function withKnownSize<T>(
  { content, size }: Upload,
  { host, signal }: { host: Host; signal: AbortSignal },
  send: (sized: SizedContent) => Promise<T>,
): Promise<T> {
  if (content instanceof Uint8Array) return send({ content, size: content.length });
  if (size !== undefined) return send({ content, size });
  const spool = path.join(host.tempDir, `packwright-${randomBytes(8).toString('hex')}`);
  const explain = (cause: unknown): never => {
    if (!isSystemError(cause)) throw cause;
    throw new Failure(`Cannot keep an upload in "${host.tempDir}": ${fileProblem(cause)}.`, { cause });
  };
  const handle = await fs.promises.open(spool, 'wx+', 0o600).catch(explain);
  try {
    // The open file is unlinked at once, so it disappears even if this process is killed.
    await fs.promises.rm(spool);
    await fs.promises.writeFile(handle, chunksUntil(content, signal)).catch(explain);
    const spooled = handle.createReadStream({ start: 0, highWaterMark: 256 * 1024 });
    return await send({ content: spooled, size: (await handle.stat()).size }).finally(() => spooled.destroy());
  } finally {
    await handle.close();
  }
}
