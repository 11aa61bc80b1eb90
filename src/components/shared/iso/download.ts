import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import type { LookupContext } from '../../../sdk/component.js';
import { ConnectionFailure } from '../../../system/http/client.js';
import { sleep } from '../../../system/waiting.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { Checksum } from './checksum.js';
import { getWithLogin } from './login.js';

const ATTEMPTS = 3;
const RETRY_MILLISECONDS = 500;

class InterruptedDownload extends Failure {}

export function requireDigest(actual: string, { algorithm, digest }: Checksum): void {
  if (actual !== digest) throw new Failure(`its ${algorithm} checksum is ${actual}, and ${digest} was expected`);
}

/**
 * Downloads to `target`, hashing on the way. The file appears only once it is whole and right. What has arrived of a file
 * with a checksum is kept for the next attempt, in this run or a later one.
 */
export async function downloadFile(
  url: string,
  target: string,
  checksum: Checksum | undefined,
  context: LookupContext,
): Promise<void> {
  const partial = `${target}.part`;
  for (let attempt = 1; ; attempt++) {
    if (checksum === undefined) await fs.promises.rm(partial, { force: true });
    try {
      const { digest, wasResumed } = await fetchRest(url, partial, checksum?.algorithm ?? 'sha256', context);
      if (checksum !== undefined && digest !== checksum.digest) {
        await fs.promises.rm(partial);
        if (wasResumed && attempt < ATTEMPTS) continue;
        requireDigest(digest, checksum);
      }
      await fs.promises.rename(partial, target);
      return;
    } catch (error) {
      if (!(error instanceof InterruptedDownload) || attempt >= ATTEMPTS) throw error;
      context.ui.message(`Trying again: ${error.message}`);
      await sleep(RETRY_MILLISECONDS * attempt, context.signal);
    }
  }
}

async function fetchRest(
  url: string,
  partial: string,
  algorithm: string,
  context: LookupContext,
): Promise<{ digest: string; wasResumed: boolean }> {
  const { ui, signal } = context;
  const hash = createHash(algorithm);
  const have = statIfPresent(partial)?.size ?? 0;
  // Hash the partial file before sending the request. Hashing gigabytes takes longer than a server would wait.
  const resumedHash = hash.copy();
  if (have > 0) for await (const chunk of fs.createReadStream(partial, { signal })) resumedHash.update(chunk as Buffer);

  const { status, headers, body } = await getWithLogin(url, context, have > 0 ? { range: `bytes=${have}-` } : {});
  const wasResumed =
    have > 0 && (status === 416 || (status === 206 && headers['content-range']?.startsWith(`bytes ${have}-`) === true));
  if (status === 416 || (status !== 200 && !wasResumed)) {
    body.destroy();
    if (wasResumed) return { digest: resumedHash.digest('hex'), wasResumed };
    throw new Failure(`the server answered with status ${status}`);
  }
  const used = wasResumed ? resumedHash : hash;
  const start = wasResumed ? have : 0;
  const progress = ui.progress(
    path.posix.basename(new URL(url).pathname),
    start + Number(headers['content-length']) || undefined,
  );
  progress.add(start);
  const file = await fs.promises.open(partial, wasResumed ? 'a' : 'w');
  try {
    await pipeline(
      body,
      async (chunks: AsyncIterable<Buffer>) => {
        for await (const chunk of chunks) {
          used.update(chunk);
          progress.add(chunk.length);
          await file.appendFile(chunk);
        }
      },
      { signal },
    );
  } catch (cause) {
    const isNetwork = !signal.aborted && (cause instanceof ConnectionFailure || body.errored === cause);
    throw isNetwork && !(cause instanceof Error && 'path' in cause)
      ? new InterruptedDownload(`the download broke off (${messageOf(cause)})`, { cause })
      : cause;
  } finally {
    progress.close();
    await file.close();
  }
  return { digest: used.digest('hex'), wasResumed };
}
