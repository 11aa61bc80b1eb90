import fs from 'node:fs/promises';
import path from 'node:path';
import type { Writable } from 'node:stream';
import type ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { DirectoryOptions, Upload } from '../../sdk/communicator.js';
import type { RawPath } from '../../system/fs/raw-path.js';
import { chunksUntil, writeAll } from '../transfer/abortable-streams.js';
import type { PathOptions } from '../guest/path-syntax.js';
import { downloadTarget, explainHostError, receiveHostFile } from '../transfer/host-download.js';
import { entriesToUpload, isContentOnly, withContent, type HostEntry } from '../transfer/host-tree.js';
import { Refusal, transferFailure } from '../refusal.js';
import { ofExactSize } from '../transfer/sized-upload.js';
import type { Transfer } from './transfer.js';
import { resolveSftpPath, WrongPath, type GuestShell } from './sftp-paths.js';
import { SftpSession, type SftpPath } from './sftp-session.js';

/** Requests are sent ahead of their answers, which is what makes SFTP fast on a slow line. */
const WRITES_IN_FLIGHT = 16;
const FILES_IN_FLIGHT = 32;
const READ_BYTES = 256 * 1024;

export class SftpTransfer implements Transfer {
  readonly #open: (signal: AbortSignal) => Promise<ssh2.SFTPWrapper>;
  readonly #shell: GuestShell;

  constructor(open: (signal: AbortSignal) => Promise<ssh2.SFTPWrapper>, shell: GuestShell) {
    this.#shell = shell;
    this.#open = open;
  }

  upload(destination: string, file: Upload, signal: AbortSignal): Promise<void> {
    return this.#use(`upload to ${destination}`, signal, async (sftp) => {
      const [target] = await this.#resolve(destination, { literalName: true }, sftp);
      const isFolder = file.name !== undefined && (await sftp.stat(target))?.isDirectory();
      await putFile(sftp, isFolder ? `${target}/${file.name ?? ''}` : target, file);
    });
  }

  uploadDirectory(destination: string, source: string, { signal, exclude }: DirectoryOptions): Promise<void> {
    const entries = entriesToUpload(source, exclude);
    return this.#use(`upload to ${destination}`, signal, async (sftp) => {
      const [target] = await this.#resolve(destination, {}, sftp);
      const exists = (await sftp.stat(target)) !== undefined;
      if (!exists) await sftp.makeFolder(target, 0o755);
      // As with scp, a folder that is copied to a new name becomes that name.
      await putEntries(sftp, target, exists || isContentOnly(source) ? entries : (entries[0]?.children?.() ?? []));
    });
  }

  download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    return this.#use(`download ${source}`, signal, async (sftp) => {
      const [file, second] = await this.#resolve(source, { patterns: true }, sftp);
      if (second !== undefined) throw new Refusal(`${source} matches several files. End the destination in "/".`);
      if ((await sftp.stat(file))?.isDirectory()) throw new WrongPath('it is a directory');
      await getFile(sftp, file, sink);
    });
  }

  downloadDirectory(source: string, destination: string, { signal }: DirectoryOptions): Promise<void> {
    return this.#use(`download ${source}`, signal, async (sftp) => {
      for (const match of await this.#resolve(source, { patterns: true }, sftp))
        await getEntry(sftp, match, downloadTarget(destination, path.posix.basename(match)));
    });
  }

  #resolve(guestPath: string, options: PathOptions, sftp: SftpSession): Promise<[string, ...string[]]> {
    return resolveSftpPath(guestPath, options, { sftp, shell: this.#shell });
  }

  async #use(task: string, signal: AbortSignal, work: (sftp: SftpSession) => Promise<void>): Promise<void> {
    const sftp = new SftpSession(await this.#open(signal), signal);
    try {
      await work(sftp);
    } catch (cause) {
      signal.throwIfAborted();
      const error = explainHostError(task, cause);
      if (error instanceof Failure) throw error;
      const message = `Cannot ${task}: ${messageOf(error)}.`;
      throw error instanceof WrongPath ? new Refusal(message) : transferFailure(message);
    } finally {
      sftp.end();
    }
  }
}

function pathIn(folder: SftpPath, name: SftpPath): SftpPath {
  if (typeof folder === 'string' && typeof name === 'string') return `${folder}/${name}`;
  return Buffer.concat([folder, '/', name].map((part) => Buffer.from(part)));
}

async function putEntries(sftp: SftpSession, folder: SftpPath, entries: readonly HostEntry[]): Promise<void> {
  const files = entries.filter(({ children }) => children === undefined).values();
  const putFiles = async (): Promise<void> => {
    for (const file of files)
      await withContent(file, (content) => putFile(sftp, pathIn(folder, file.name), { content, mode: file.mode }));
  };
  await Promise.all(Array.from({ length: FILES_IN_FLIGHT }, putFiles));
  for (const { name, mode, children } of entries) {
    if (children === undefined) continue;
    if (!(await sftp.stat(pathIn(folder, name)))) await sftp.makeFolder(pathIn(folder, name), mode | 0o700);
    await putEntries(sftp, pathIn(folder, name), children());
  }
}

async function putFile(sftp: SftpSession, file: SftpPath, upload: Upload): Promise<void> {
  const mode = upload.mode ?? 0o644;
  const handle = await sftp.openToWrite(file, mode);
  // `open` leaves the mode of an existing file, and applies the umask. Not every server, or owner, can change it.
  const pending: Promise<void>[] = [sftp.setMode(handle, mode).catch(() => undefined)];
  let position = 0;
  for await (const chunk of chunksOf(upload, file.toString(), sftp.signal)) {
    const write = sftp.write(file, handle, position, chunk);
    write.catch(() => undefined);
    position += chunk.length;
    if (pending.push(write) >= WRITES_IN_FLIGHT) await pending.shift();
  }
  await Promise.all(pending);
  await sftp.close(handle);
}

function chunksOf(
  { content, size, name }: Upload,
  file: string,
  signal: AbortSignal,
): Buffer[] | AsyncIterable<Buffer> {
  if (content instanceof Uint8Array) return [Buffer.from(content)];
  const chunks = chunksUntil(content, signal);
  return size === undefined ? chunks : ofExactSize(chunks, size, name ?? file);
}

async function getFile(sftp: SftpSession, file: string, sink: Writable): Promise<void> {
  const handle = await sftp.openToRead(file);
  let position = 0;
  let piece = await sftp.read(handle, position, READ_BYTES);
  while (piece.length > 0) {
    position += piece.length;
    [piece] = await Promise.all([sftp.read(handle, position, READ_BYTES), writeAll(sink, piece, sftp.signal)]);
  }
  await sftp.close(handle);
}

async function getEntry(sftp: SftpSession, source: string, target: RawPath): Promise<void> {
  const stats = await sftp.stat(source);
  // ssh2 lists names as text, with U+FFFD in place of each byte that is not UTF-8.
  if (stats === undefined && source.includes('\uFFFD'))
    throw new Refusal(`Cannot download ${source}: its name is not UTF-8. Set ssh_file_transfer_method to "scp".`);
  if (stats === undefined) throw new WrongPath(`no such file: ${source}`);
  // Opening a named pipe would wait for a writer that may never come.
  if (stats.isFIFO()) throw new WrongPath(`${source} is not a regular file`);
  if (!stats.isDirectory()) return receiveHostFile(target, stats.mode & 0o777, (sink) => getFile(sftp, source, sink));
  await fs.mkdir(target, { recursive: true });
  for (const name of await sftp.namesIn(source))
    await getEntry(sftp, path.posix.join(source, name), downloadTarget(target, name));
}
