import { createReadStream } from 'node:fs';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import { hostPath, type Host } from '../../sdk/host.js';

/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
export async function* readInputFile(host: Pick<Host, 'cwd'>, file: string): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer, undefined> = createReadStream(hostPath(host, file), {
    highWaterMark: 1024 * 1024,
  })[Symbol.asyncIterator]();
  try {
    for (;;) {
      // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
      const next = await chunks.next().catch((error: unknown) => {
        throw new Failure(`Cannot read "${file}": ${fileProblem(error)}.`, { cause: error });
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    await chunks.return?.();
  }
}
