import fs from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { Refusal } from '../../communicators/refusal.js';
import { fileProblem } from '../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { portableMode } from '../../system/fs/file-mode.js';
import { hostPath } from '../../sdk/host.js';
import { readInputFile } from '../../system/fs/input-file.js';

/** A smaller file is sent so quickly that it gets no progress bar. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;

/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
export async function uploadHostFile(file: string, destination: string, context: ProvisionerContext): Promise<void> {
  const { communicator, host, signal, ui } = context;
  const stats = await fs.stat(hostPath(host, file)).catch((error: unknown) => {
    throw new Refusal(`Cannot read "${file}": ${fileProblem(error)}.`, { cause: error });
  });
  const name = path.basename(file);
  const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of readInputFile(host, file)) {
      progress?.add(chunk.length);
      yield chunk;
    }
  }
  const content = Readable.from(counted(), { objectMode: false });
  // A pipe has no size, and a file under /proc claims to be empty.
  const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
  try {
    const mode = portableMode(stats.mode, false);
    await communicator.upload(destination, { content, name, mode, modified: stats.mtime, ...size }, signal);
  } finally {
    content.destroy();
    progress?.close();
  }
}
