import fs from 'node:fs';
import path from 'node:path';
import type { Writable } from 'node:stream';
import { Failure } from '../../../diagnostics/failure.js';
import type { RunContext } from '../../../sdk/component.js';
import { downloadFolder } from '../../../system/fs/download-folder.js';
import { digestOfFile } from '../../../system/fs/file-digest.js';
import { writeOutputFile } from '../../../system/fs/output-file.js';
import { makePrivateFolder } from '../../../system/fs/temporary-path.js';
import { OutputTail } from '../../../system/process/capture.js';
import { runJournalled } from '../../../system/process/service.js';
import type { ArchiveFormat } from './archive-formats.js';

const TAR_FLAGS = { gzip: '-z', bzip2: '-j', xz: '-J', zstd: '--zstd' };
/** GNU tar and bsdtar start their own messages like this, which tells them from the names that they list. */
const TAR_MESSAGE = /^\S*(?:tar(?:\.exe)?|gzip|bzip2|xz|zstd): /;

export interface UnpackOptions {
  /** The result of the build will refer to the unpacked file, so it is kept in the download cache. */
  readonly mustLast?: boolean;
}

interface Destination extends UnpackOptions {
  /** The file that the template chose, if any. */
  readonly target: string | undefined;
  readonly extension: string;
}

/** Unpacks the single file that an archive holds, and resolves to its path. */
export async function unpack(
  archive: string,
  format: ArchiveFormat,
  context: RunContext,
  { target, mustLast, extension }: Destination,
): Promise<string> {
  const write = async (file: string): Promise<string> => {
    await writeOutputFile(file, context, (sink) => extract(archive, format, sink, context));
    return file;
  };
  if (target !== undefined) return write(target);
  if (!mustLast) {
    const folder = await makePrivateFolder(context);
    return write(path.join(folder.path, `image.${extension}`));
  }
  // One download can be unpacked as `gz` or as `tar.gz`, with different results, so the name tells which it was.
  const digest = await digestOfFile(archive, 'sha256', context.signal);
  const name = format.container === undefined ? digest : `${digest}.${format.container}`;
  const kept = path.join(downloadFolder(context.host), `${name}.unpacked`);
  return fs.existsSync(kept) ? kept : write(kept);
}

async function extract(archive: string, format: ArchiveFormat, sink: Writable, context: RunContext): Promise<void> {
  const { container, compression } = format;
  if (container === 'zip') {
    const { extractOnlyFile } = await import('./unzip.js');
    await extractOnlyFile(archive, sink, context.signal);
  } else if (container === 'tar') await extractTar(archive, format, sink, context);
  else if (compression !== undefined) await runFilter(compression, ['-dc'], archive, sink, context);
}

/** Disk images are often stored as sparse files. The `tar` program restores those, and our tar library does not. */
async function extractTar(
  archive: string,
  { compression }: ArchiveFormat,
  sink: Writable,
  context: RunContext,
): Promise<void> {
  const flags = compression === undefined ? [] : [TAR_FLAGS[compression]];
  // The content goes to the standard output and the names to the standard error, so the archive is read only once.
  const listing = await runFilter('tar', ['-x', '-v', '-O', ...flags, '-f', '-'], archive, sink, context);
  const files = listing.split(/\r?\n/).filter((line) => line !== '' && !line.endsWith('/') && !TAR_MESSAGE.test(line));
  if (files.length !== 1) throw new Failure(`the archive holds ${files.length} files, and must hold the image alone`);
  if (sink.writableLength === 0 && 'bytesWritten' in sink && sink.bytesWritten === 0)
    throw new Failure('the only file in the archive is empty or is a link');
}

/** Pipes a file through a program into `sink`. Resolves to what the program wrote to its standard error. */
async function runFilter(
  program: string,
  args: readonly string[],
  file: string,
  sink: Writable,
  context: RunContext,
): Promise<string> {
  const stderr = new OutputTail();
  const stdin = fs.createReadStream(file);
  const running = runJournalled(program, args, { ...context, stdin, stdout: sink, stderr });
  const status = await running.finally(() => stdin.destroy());
  if (status !== 0) throw new Failure(`"${program}" cannot unpack it: ${stderr.text.trim().slice(-500)}`);
  return stderr.text;
}
