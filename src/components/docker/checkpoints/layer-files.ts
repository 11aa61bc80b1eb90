import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { END_OF_ARCHIVE, paddingAfter } from '../../../system/fs/tar-header.js';
import { shellQuote } from '../../../system/process/shell-quote.js';
import { DiskRoom } from './disk-room.js';
import { tarMembers } from './tar-members.js';

/** What the steps added or changed, for `docker cp`. */
export const CHANGES_FILE = 'changes.tar';
/** Removes what the steps removed, and whatever stands in the way of the changes. It runs before they are copied. */
export const REMOVALS_FILE = 'removals.sh';

/** A layer marks a removed file with an empty one of this prefix, and a replaced folder with one of the second name. */
const WHITEOUT = '.wh.';
const OPAQUE = '.wh..wh..opq';
/** The most characters of paths in one `rm`, well below any system's limit for a command line. */
const BATCH_CHARACTERS = 60_000;

/** `docker cp` refuses to put a folder in the place of a file or a link, and the reverse. */
const SCRIPT_START = `set -e
folder() { if [ -L "$1" ] || { [ -e "$1" ] && [ ! -d "$1" ]; }; then rm -f "$1"; fi; }
other() { if [ -d "$1" ] && [ ! -L "$1" ]; then rm -rf "$1"; fi; }
`;

/**
 * Writes a layer as two files with which a new container of the same base can be brought to the same state. The
 * container's mount points are left out, since a copy would change the host's folders that are mounted there.
 */
export async function writeLayerFiles(
  layer: AsyncIterable<Buffer>,
  mountPoints: readonly string[],
  { folder, signal }: { readonly folder: string; readonly signal: AbortSignal },
): Promise<void> {
  const room = new DiskRoom(folder);
  const checks: string[] = [];
  const removed: string[] = [];
  async function* changes(): AsyncGenerator<Buffer> {
    for await (const { header, name, type, size, content } of tarMembers(layer)) {
      const file = path.posix.resolve('/', name);
      const { dir, base } = path.posix.parse(file);
      if (file === '/' || mountPoints.some((point) => `${file}/`.startsWith(`${point}/`))) continue;
      // Some kernels mark each new folder as replaced. One that holds a mount point cannot have been, nor be removed.
      if (base === OPAQUE && mountPoints.some((point) => point.startsWith(`${dir}/`))) continue;
      if (base.startsWith(WHITEOUT)) {
        removed.push(base === OPAQUE ? dir : path.posix.join(dir, base.slice(WHITEOUT.length)));
        continue;
      }
      checks.push(`${type === 'folder' ? 'folder' : 'other'} ${shellQuote(file)}\n`);
      await room.require(header.length + size);
      yield header;
      yield* content;
      yield paddingAfter(size);
    }
    yield END_OF_ARCHIVE;
  }
  await pipeline(changes, createWriteStream(path.join(folder, CHANGES_FILE), { mode: 0o600 }), { signal });
  const script = [SCRIPT_START, ...checks, ...removalCommands(removed)].join('');
  await fs.writeFile(path.join(folder, REMOVALS_FILE), script, { encoding: 'latin1', mode: 0o600 });
}

/** The removals come last and in few commands, because they may take away the programs that the script runs. */
function removalCommands(files: readonly string[]): string[] {
  const commands: string[] = [];
  let words = '';
  for (const [index, file] of files.entries()) {
    words += ` ${shellQuote(file)}`;
    if (words.length < BATCH_CHARACTERS && index < files.length - 1) continue;
    commands.push(`rm -rf${words}\n`);
    words = '';
  }
  return commands;
}
