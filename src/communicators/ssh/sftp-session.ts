import { setMaxListeners } from 'node:events';
import type ssh2 from 'ssh2';
import { messageOf } from '../../diagnostics/failure.js';
import { untilAborted } from '../../system/waiting.js';
import { sendWithPath } from './sftp-raw-path.js';

/** Bytes where a name in the path is not UTF-8. */
export type SftpPath = string | Buffer;

type Reply<T> = (error: Error | null | undefined, value?: T) => void;

/** SFTP's status for any failure that has no code of its own. OpenSSH reports a full disk in this way. */
const UNSPECIFIED_FAILURE = 4;

/**
 * SFTP requests as promises that always settle. ssh2 never answers a request that is made after the channel has closed,
 * and its own streams wait for such an answer when they are destroyed.
 */
export class SftpSession {
  /** Aborts at a cancel, when the channel is gone, and at `end`. */
  readonly signal: AbortSignal;
  readonly #sftp: ssh2.SFTPWrapper;
  readonly #over = new AbortController();

  constructor(sftp: ssh2.SFTPWrapper, signal: AbortSignal) {
    this.#sftp = sftp;
    this.signal = AbortSignal.any([signal, this.#over.signal]);
    setMaxListeners(0, this.signal);
    const drop = (): void => this.#over.abort(dropped());
    sftp.on('error', (error: Error) => this.#over.abort(error));
    sftp.on('end', drop).on('close', drop);
    if (!(sftp as unknown as { readable: boolean }).readable) drop();
  }

  end(): void {
    this.#over.abort(new Error('the transfer has ended'));
    this.#sftp.end();
  }

  /** Undefined if the server says that it cannot, which a dropped connection does not say. */
  async stat(file: SftpPath): Promise<ssh2.Stats | undefined> {
    try {
      return await this.#request<ssh2.Stats>((reply) =>
        sendWithPath(this.#sftp, file, (path) => this.#sftp.stat(path, reply)),
      );
    } catch (error) {
      if (statusOf(error) === undefined) throw error;
      return undefined;
    }
  }

  async namesIn(folder: string): Promise<string[]> {
    const entries = await this.#request<ssh2.FileEntry[]>((reply) => this.#sftp.readdir(folder, reply));
    return entries.map(({ filename }) => filename);
  }

  makeFolder(folder: SftpPath, mode: number): Promise<void> {
    return this.#store(folder, (reply) =>
      sendWithPath(this.#sftp, folder, (path) => this.#sftp.mkdir(path, { mode }, reply)),
    );
  }

  openToRead(file: string): Promise<Buffer> {
    return this.#request((reply) => this.#sftp.open(file, 'r', reply));
  }

  openToWrite(file: SftpPath, mode: number): Promise<Buffer> {
    return this.#store(file, (reply) =>
      sendWithPath(this.#sftp, file, (path) => this.#sftp.open(path, 'w', { mode }, reply)),
    );
  }

  setMode(handle: Buffer, mode: number): Promise<void> {
    return this.#request((reply) => this.#sftp.fchmod(handle, mode, reply));
  }

  /** Empty only at the end of the file. */
  async read(handle: Buffer, position: number, most: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafe(most);
    const length = await this.#request<number>((reply) => this.#sftp.read(handle, bytes, 0, most, position, reply));
    return bytes.subarray(0, length);
  }

  /** `file` names the handle in an error. */
  write(file: SftpPath, handle: Buffer, position: number, bytes: Buffer): Promise<void> {
    return this.#store(file, (reply) => this.#sftp.write(handle, bytes, 0, bytes.length, position, reply));
  }

  close(handle: Buffer): Promise<void> {
    return this.#request((reply) => this.#sftp.close(handle, reply));
  }

  async #store<T>(file: SftpPath, send: (reply: Reply<T>) => void): Promise<T> {
    try {
      return await this.#request(send);
    } catch (cause) {
      if (statusOf(cause) !== UNSPECIFIED_FAILURE || messageOf(cause) !== 'Failure') throw cause;
      throw new Error(
        `the guest could not write ${file.toString()} and gave no reason. Its disk may be full or read-only`,
        {
          cause,
        },
      );
    }
  }

  async #request<T>(send: (reply: Reply<T>) => void): Promise<T> {
    this.signal.throwIfAborted();
    const answer = new Promise<T>((resolve, reject) => {
      send((error, value) => {
        if (!error) resolve(value as T);
        // ssh2 fails the open requests just before it reports that the channel has ended.
        else if (statusOf(error) === undefined)
          queueMicrotask(() => reject(this.signal.aborted ? (this.signal.reason as Error) : error));
        else reject(error);
      });
    });
    return untilAborted(answer, this.signal);
  }
}

function dropped(): Error {
  return new Error('the SSH connection dropped');
}

/** The status that the server sent, if the error is one. */
function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'number' ? error.code : undefined;
}
