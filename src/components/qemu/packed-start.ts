import fs from 'node:fs';
import { Writable } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import type { Host } from '../../sdk/host.js';
import { runProgram } from '../../system/process/program.js';
import type { ArchiveFormat } from '../shared/iso/archive-formats.js';

const TAR_FLAGS = { gzip: '-z', bzip2: '-j', xz: '-J', zstd: '--zstd' };

/** The first bytes of the one file in an archive. Unpacking stops there, so the size of the archive does not matter. */
export async function packedStart(archive: string, format: ArchiveFormat, bytes: number, host: Host): Promise<Buffer> {
  const enough = new AbortController();
  const chunks: Buffer[] = [];
  let length = 0;
  const sink = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      if (length < bytes) chunks.push(chunk);
      length += chunk.length;
      done();
      if (length >= bytes) enough.abort();
    },
  });
  try {
    await unpackTo(sink, archive, format, { host, signal: enough.signal });
  } catch (error) {
    if (!enough.signal.aborted) throw error;
  }
  return Buffer.concat(chunks);
}

async function unpackTo(
  sink: Writable,
  archive: string,
  { container, compression }: ArchiveFormat,
  context: { readonly host: Host; readonly signal: AbortSignal },
): Promise<void> {
  if (container === 'zip') {
    const { extractOnlyFile } = await import('../shared/iso/unzip.js');
    await extractOnlyFile(archive, sink, context.signal);
    return;
  }
  const program = container ?? compression ?? '';
  const args =
    container === 'tar' ? ['-x', '-O', ...(compression ? [TAR_FLAGS[compression]] : []), '-f', '-'] : ['-dc'];
  const stdin = fs.createReadStream(archive);
  // It needs no journal entry: it writes no file, and it ends with its pipes if we are killed.
  const status = await runProgram(program, args, { ...context, stdin, stdout: sink }).finally(() => stdin.destroy());
  if (status !== 0) throw new Failure(`"${program}" cannot unpack it`);
}
