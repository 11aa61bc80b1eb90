import { createHash } from 'node:crypto';
import fs from 'node:fs';

/** Streams a file through a hash, and returns the digest in hexadecimal. */
export async function digestOfFile(file: string, algorithm: string, signal: AbortSignal): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of fs.createReadStream(file, { signal, highWaterMark: 1024 * 1024 }))
    hash.update(chunk as Buffer);
  return hash.digest('hex');
}
