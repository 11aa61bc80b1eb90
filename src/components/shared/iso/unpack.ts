import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../../../diagnostics/failure.js';
import type { RunContext } from '../../../sdk/component.js';
import { downloadFolder } from '../../../system/fs/download-folder.js';
import { digestOfFile } from '../../../system/fs/file-digest.js';
import { writeOutputFile } from '../../../system/fs/output-file.js';
import { runJournalled } from '../../../system/process/service.js';
import { makePrivateFolder } from '../../../system/fs/temporary-path.js';

const UNPACKERS = new Map(Object.entries({ '.gz': 'gzip', '.xz': 'xz', '.bz2': 'bzip2', '.zst': 'zstd' }));

export interface UnpackOptions {
  /** The result of the build will point at the file, so it goes among the downloads and stays. */
  readonly mustLast?: boolean;
}

/** The path of what `file` holds, if its `name` says that it is compressed. */
export async function unpacked(
  file: string,
  name: string,
  context: RunContext,
  { mustLast }: UnpackOptions,
): Promise<string> {
  if (/\.(?:zip|tgz|txz|tbz2|tzst|tar(?:\.\w+)?)$/.test(name))
    throw new Failure('the built-in builder does not unpack archives of several files');
  const program = UNPACKERS.get(path.extname(name));
  if (program === undefined) return file;
  const target = mustLast
    ? path.join(downloadFolder(context.host), `${await digestOfFile(file, 'sha256', context.signal)}.unpacked`)
    : path.join((await makePrivateFolder(context)).path, path.parse(name).name);
  if (fs.existsSync(target)) return target;
  await writeOutputFile(target, context, async (stdout) => {
    const status = await runJournalled(program, ['-dc'], { ...context, stdin: fs.createReadStream(file), stdout });
    if (status !== 0) throw new Failure(`"${program}" cannot unpack it`);
  });
  return target;
}
