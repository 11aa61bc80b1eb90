import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { digestOfFile } from '../../system/fs/file-digest.js';
import type { PluginStoreContext } from './description.js';

/** A file system's clock may tick this slowly, so a second change within this time could go unseen. */
const CLOCK_TICK_MILLISECONDS = 2000;
const DIGEST_LENGTH = 64;

/**
 * Whether a binary has the SHA-256 digest that `checksum` starts with. Hashing a large plugin takes most of the time of
 * `validate`, so a match is remembered until the file or its checksum changes. Every write to a file sets its change
 * time, and no program can set that back, except on Windows, where nothing is remembered.
 */
export async function matchesChecksum(file: string, checksum: string, context: PluginStoreContext): Promise<boolean> {
  const expected = checksum.trimStart().slice(0, DIGEST_LENGTH).toLowerCase();
  const startedAt = Date.now();
  const { dev, ino, size, mtimeNs, ctimeNs, ctimeMs } = await fs.stat(file, { bigint: true });
  const record = [expected, dev, ino, size, mtimeNs, ctimeNs].join(' ');
  const recordFile = recordFileFor(file, context);
  if ((await fs.readFile(recordFile, 'latin1').catch(() => undefined)) === record) return true;
  if ((await digestOfFile(file, 'sha256', context.signal)) !== expected) return false;
  const isSettled = startedAt - Number(ctimeMs) > CLOCK_TICK_MILLISECONDS;
  if (isSettled && process.platform !== 'win32') await remember(recordFile, record);
  return true;
}

function recordFileFor(file: string, { host }: PluginStoreContext): string {
  const { XDG_CACHE_HOME: chosen = '' } = host.env;
  const cache = path.isAbsolute(chosen) ? chosen : path.join(host.homeDir, '.cache');
  return path.join(cache, 'packwright', 'checked-plugins', createHash('sha256').update(file).digest('hex'));
}

async function remember(recordFile: string, record: string): Promise<void> {
  try {
    await fs.mkdir(path.dirname(recordFile), { recursive: true, mode: 0o700 });
    await fs.writeFile(recordFile, record, { mode: 0o600 });
  } catch {
    // A record that is missing or cut short only means that the binary is hashed again.
  }
}
