import fs from 'node:fs/promises';
import path from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import type ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { DirectoryOptions, Upload } from '../../sdk/communicator.js';
import { untilAborted } from '../../sdk/waiting.js';
import { splitGuestPath } from '../guest-path.js';
import { downloadTarget, receiveHostFile } from '../host-download.js';
import { contentOf, entriesToUpload, isContentOnly, type HostEntry } from '../host-tree.js';
import { transferFailure } from '../refusal.js';
import type { Transfer } from './communicator.js';

type Sftp = ssh2.SFTPWrapper;

/** Requests are sent ahead of their answers, which is what makes SFTP fast on a slow line. */
const WRITES_IN_FLIGHT = 16;
const FILES_IN_FLIGHT = 32;

export class SftpTransfer implements Transfer {
  readonly #open: (signal: AbortSignal) => Promise<Sftp>;

  constructor(open: (signal: AbortSignal) => Promise<Sftp>) {
    this.#open = open;
  }

  upload(destination: string, file: Upload, signal: AbortSignal): Promise<void> {
    return this.#use(`upload to ${destination}`, signal, async (sftp) => {
      const target = sftpPath(destination);
      const isFolder = file.name !== undefined && (await statOf(sftp, target))?.isDirectory();
      await putFile(sftp, isFolder ? `${target}/${file.name ?? ''}` : target, file);
    });
  }

  uploadDirectory(destination: string, source: string, { signal, exclude }: DirectoryOptions): Promise<void> {
    const entries = entriesToUpload(source, exclude);
    return this.#use(`upload to ${destination}`, signal, async (sftp) => {
      const target = sftpPath(destination);
      const exists = (await statOf(sftp, target)) !== undefined;
      if (!exists) await makeFolder(sftp, target, 0o755);
      // As with scp, a folder that is copied to a new name becomes that name.
      await putEntries(sftp, target, exists || isContentOnly(source) ? entries : (entries[0]?.children?.() ?? []));
    });
  }

  download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    return this.#use(`download ${source}`, signal, async (sftp) => {
      if ((await statOf(sftp, sftpPath(source)))?.isDirectory()) throw new Error('it is a directory');
      await getFile(sftp, sftpPath(source), sink);
    });
  }

  downloadDirectory(source: string, destination: string, { signal }: DirectoryOptions): Promise<void> {
    return this.#use(`download ${source}`, signal, async (sftp) => {
      const { folder, name } = splitGuestPath(sftpPath(source).replace(/(?<=.)\/+$/, ''));
      if (/[*?[]/.test(folder)) throw new Error('over SFTP, only the last name can be a pattern');
      const { default: picomatch } = await import('picomatch');
      const names = /[*?[]/.test(name)
        ? (await namesIn(sftp, folder || '.')).filter((each) => picomatch.isMatch(each, name))
        : [name];
      if (names.length === 0) throw new Error('no such file');
      for (const each of names) await getEntry(sftp, folder + each, downloadTarget(destination, each));
    });
  }

  async #use(task: string, signal: AbortSignal, work: (sftp: Sftp) => Promise<void>): Promise<void> {
    const sftp = await this.#open(signal);
    const dropped = new AbortController();
    sftp.on('error', () => undefined).on('close', () => dropped.abort(new Error('the SSH connection dropped')));
    try {
      await untilAborted(untilAborted(work(sftp), dropped.signal), signal);
    } catch (error) {
      throw signal.aborted || error instanceof Failure
        ? error
        : transferFailure(`Cannot ${task}: ${messageOf(error)}.`);
    } finally {
      sftp.end();
    }
  }
}

/** No shell reads these paths, but relative ones start at the home folder. */
function sftpPath(guestPath: string): string {
  return guestPath
    .replace(/^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/, '.')
    .replace(/^[a-z]:\\.*/i, (windows) => windows.replaceAll('\\', '/'));
}

function statOf(sftp: Sftp, file: string): Promise<ssh2.Stats | undefined> {
  return new Promise((resolve) => sftp.stat(file, (error, stats) => resolve(error ? undefined : stats)));
}

async function namesIn(sftp: Sftp, folder: string): Promise<string[]> {
  return (await promisify(sftp.readdir.bind(sftp))(folder)).map(({ filename }) => filename);
}

function done(request: (callback: (error?: Error | null) => void) => void): Promise<void> {
  return new Promise((resolve, reject) => request((error) => (error ? reject(error) : resolve())));
}

function makeFolder(sftp: Sftp, folder: string, mode: number): Promise<void> {
  return done((callback) => sftp.mkdir(folder, { mode }, callback));
}

async function putEntries(sftp: Sftp, folder: string, entries: readonly HostEntry[]): Promise<void> {
  const files = entries.filter(({ children }) => children === undefined).values();
  const putFiles = async (): Promise<void> => {
    for (const file of files)
      await putFile(sftp, `${folder}/${file.name}`, { content: contentOf(file), mode: file.mode });
  };
  await Promise.all(Array.from({ length: FILES_IN_FLIGHT }, putFiles));
  for (const { name, mode, children } of entries) {
    if (children === undefined) continue;
    if (!(await statOf(sftp, `${folder}/${name}`))) await makeFolder(sftp, `${folder}/${name}`, mode | 0o700);
    await putEntries(sftp, `${folder}/${name}`, children());
  }
}

async function putFile(sftp: Sftp, file: string, { content, mode = 0o644 }: Upload): Promise<void> {
  const handle = await new Promise<Buffer>((resolve, reject) => {
    sftp.open(file, 'w', { mode }, (error, opened) => (error ? reject(error) : resolve(opened)));
  });
  // `open` leaves the mode of an existing file, and applies the umask. Not every server, or owner, can change it.
  const pending: Promise<void>[] = [done((callback) => sftp.fchmod(handle, mode, callback)).catch(() => undefined)];
  let position = 0;
  for await (const chunk of content instanceof Uint8Array
    ? [Buffer.from(content)]
    : (content as AsyncIterable<Buffer>)) {
    const write = done((callback) => sftp.write(handle, chunk, 0, chunk.length, position, callback));
    write.catch(() => undefined);
    position += chunk.length;
    if (pending.push(write) >= WRITES_IN_FLIGHT) await pending.shift();
  }
  await Promise.all(pending);
  await done((callback) => sftp.close(handle, callback));
}

function getFile(sftp: Sftp, file: string, sink: Writable): Promise<void> {
  return pipeline(sftp.createReadStream(file, { highWaterMark: 256 * 1024 }), sink, { end: false });
}

async function getEntry(sftp: Sftp, source: string, target: string): Promise<void> {
  const stats = await statOf(sftp, source);
  if (stats === undefined) throw new Error(`no such file: ${source}`);
  if (!stats.isDirectory()) return receiveHostFile(target, stats.mode & 0o777, (sink) => getFile(sftp, source, sink));
  await fs.mkdir(target, { recursive: true });
  for (const name of await namesIn(sftp, source))
    await getEntry(sftp, path.posix.join(source, name), downloadTarget(target, name));
}
