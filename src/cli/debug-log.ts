import fs from 'node:fs';
import type { Writable } from 'node:stream';
import { Failure, fileProblem } from '../diagnostics/failure.js';
import { hostPath, type Host } from '../sdk/host.js';

export interface DebugLog {
  write(text: string): void;
  close(): void;
}

/** What `PACKER_LOG` and `PACKER_LOG_PATH` ask for; undefined when that is nothing. */
export function openDebugLog(host: Pick<Host, 'cwd' | 'env'>, stderr: Writable): DebugLog | undefined {
  const { PACKER_LOG: level = '', PACKER_LOG_PATH: file = '' } = host.env;
  if (level === '' || level === '0') return undefined;
  const stamped = (text: string): string =>
    `${new Date().toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ')} ${text}\n`;
  if (file === '') return { write: (text) => void stderr.write(stamped(text)), close: () => undefined };
  try {
    const descriptor = fs.openSync(hostPath(host, file), 'w', 0o600);
    return { write: (text) => void fs.writeSync(descriptor, stamped(text)), close: () => fs.closeSync(descriptor) };
  } catch (error) {
    throw new Failure(`Cannot write the log to "${file}" (PACKER_LOG_PATH): ${fileProblem(error)}.`);
  }
}
