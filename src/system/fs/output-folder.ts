import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import type { RunContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import { draftPath, isSystemError, writeOutputFile } from './output-file.js';
import { joinRawPath, type RawPath } from './raw-path.js';
import { temporaryPath } from './temporary-path.js';

type Context = Pick<RunContext, 'host' | 'cleanups' | 'signal'>;

/**
 * Has `fill` write into a journalled draft folder, and then moves what it wrote into `folder`, which is named as the
 * template wrote it. Until `fill` has succeeded, what `folder` held is untouched.
 */
export async function writeOutputFolder(
  folder: string,
  context: Context,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const target = hostPath(context.host, folder);
  const draft = await draftPath(target);
  // The retries are for a write that was still under way when `fill` failed.
  const remove = (): Promise<void> =>
    fs.rm(draft, { force: true, recursive: true, maxRetries: 5 }).catch((error: unknown) => {
      // Nothing can exist below a file.
      if (codeOf(error) !== 'ENOTDIR') throw error;
    });
  const entry = await context.cleanups.add(temporaryPath, { path: draft }, { remove });
  try {
    await fs.mkdir(draft, { mode: 0o700 });
    await fill(draft);
    await fs.mkdir(target, { recursive: true });
    await moveContent(draft, target, context);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new Failure(`Cannot write into "${folder}": ${fileProblem(error)}.`, { cause: error });
  } finally {
    // A plugin cannot be told to stop a download, so after a cancel the draft is removed again when the build ends.
    if (context.signal.aborted) await remove().catch(() => undefined);
    else await entry.remove();
  }
}

async function moveContent(from: RawPath, to: RawPath, context: Context): Promise<void> {
  for (const name of await fs.readdir(from, { encoding: 'buffer' })) {
    const source = joinRawPath(from, name);
    const target = joinRawPath(to, name);
    const entry = await fs.lstat(source);
    const existing = await fs.stat(target).catch(() => undefined);
    if (entry.isDirectory() && existing?.isDirectory()) await moveContent(source, target, context);
    else if (!entry.isSymbolicLink() && existing && entry.isDirectory() !== existing.isDirectory()) {
      const kind = existing.isDirectory() ? 'folder' : 'file';
      throw new Failure(`Cannot write "${target.toString()}": a ${kind} of that name is in the way.`);
    } else await move(source, target, context);
  }
}

async function move(source: RawPath, target: RawPath, context: Context): Promise<void> {
  try {
    await fs.rename(source, target);
  } catch (error) {
    // Another build may have made the same folder just now.
    if (codeOf(error) === 'ENOTEMPTY') await moveContent(source, target, context);
    else if (codeOf(error) === 'EXDEV') await copyToOtherDisk(source, target, context);
    else throw error;
  }
}

/**
 * Copies instead of renaming. This is needed where part of the destination is a mount point, or a link to another
 * disk.
 */
async function copyToOtherDisk(source: RawPath, target: RawPath, context: Context): Promise<void> {
  const stats = await fs.lstat(source);
  if (stats.isDirectory()) {
    await fs.mkdir(target, { recursive: true, mode: stats.mode });
    await moveContent(source, target, context);
  } else if (stats.isSymbolicLink()) {
    await fs.rm(target, { force: true });
    await fs.symlink(await fs.readlink(source, 'buffer'), target);
  } else if (typeof target !== 'string') {
    await fs.copyFile(source, target);
  } else {
    await writeOutputFile(target, { ...context, mode: stats.mode }, (sink) => pipeline(createReadStream(source), sink));
  }
}
