import fs from 'node:fs';
import type { Writable } from 'node:stream';
import { Failure, fileProblem } from '../diagnostics/failure.js';
import { hostPath, type Host } from '../sdk/host.js';

export interface DebugLog {
  /** Never throws, because clean-up writes to the log too. */
  write(text: string): void;
  close(): void;
}

/**
 * What `PACKER_LOG` and `PACKER_LOG_PATH` ask for; undefined when that is nothing. Throws `Failure` if the file cannot
 * be opened. If it cannot be written later on, `onLoss` gets the message once and the log ends there.
 */
export function openDebugLog(
  host: Pick<Host, 'cwd' | 'env'>,
  stderr: Writable,
  onLoss: (message: string) => void,
): DebugLog | undefined {
  const { PACKER_LOG: level = '', PACKER_LOG_PATH: file = '' } = host.env;
  if (level === '' || level === '0') return undefined;
  if (file === '') return { write: (text) => void stderr.write(stamped(text)), close: () => undefined };

  const explain = (error: unknown): string =>
    `Cannot write the log to "${file}" (PACKER_LOG_PATH): ${fileProblem(error)}.`;
  let descriptor: number;
  try {
    descriptor = fs.openSync(hostPath(host, file), 'w', 0o600);
  } catch (error) {
    throw new Failure(explain(error));
  }
  let isBroken = false;
  const attempt = (operation: () => void): void => {
    try {
      operation();
    } catch (error) {
      if (isBroken) return;
      isBroken = true;
      onLoss(explain(error));
    }
  };
  return {
    write(text) {
      // Unlike writeSync, this goes on after a short write until an error says why.
      if (!isBroken) attempt(() => fs.writeFileSync(descriptor, stamped(text)));
    },
    close: () => attempt(() => fs.closeSync(descriptor)),
  };
}

function stamped(text: string): string {
  return `${new Date().toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ')} ${text}\n`;
}
