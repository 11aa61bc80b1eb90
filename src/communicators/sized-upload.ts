import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { Upload } from '../sdk/communicator.js';
import type { Host } from '../sdk/host.js';

export interface SizedContent {
  readonly content: Readable | Uint8Array;
  readonly size: number;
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
  const handle = await fs.promises.open(spool, 'wx+', 0o600);
  try {
    // Without a name it cannot outlive us.
    await fs.promises.rm(spool);
    await fs.promises.writeFile(handle, content, { signal });
    const spooled = handle.createReadStream({ start: 0, highWaterMark: 256 * 1024 });
    return await send({ content: spooled, size: (await handle.stat()).size }).finally(() => spooled.destroy());
  } finally {
    await handle.close();
  }
}
