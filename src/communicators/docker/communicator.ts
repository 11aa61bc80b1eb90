import path from 'node:path';
import { PassThrough, Readable, type Writable } from 'node:stream';
import { messageOf } from '../../diagnostics/failure.js';
import type {
  Communicator,
  DirectoryOptions,
  RunOptions,
  StagedFile,
  StagedRunOptions,
  Upload,
} from '../../sdk/communicator.js';
import { captureProgram, OutputTail } from '../../system/process/capture.js';
import { runProgram, type ProgramOptions } from '../../system/process/program.js';
import { shellQuote } from '../../system/process/shell-quote.js';
import { END_OF_ARCHIVE, type Owner } from '../../system/fs/tar-header.js';
import { fileArchive, folderArchive } from './upload-archive.js';
import { unpackArguments, type Container } from './container.js';
import { containerShell } from './shell.js';
import { isContentOnly } from '../transfer/host-tree.js';
import type { PosixShell } from '../guest/posix-shell.js';
import { Refusal } from '../refusal.js';
import { withKnownSize } from '../transfer/sized-upload.js';

const ROOT = { uid: 0, gid: 0 };
/** The statuses of `docker exec` for a program that is missing or cannot be run. */
const CANNOT_RUN = [126, 127];
const LINK_LOST = 'the connection to the container was lost.';
/** Prints the shell's own user and group. It needs no `id` program. */
const PRINT_IDS = 'while read -r key id rest; do case $key in [UG]id:) echo "$key$id";; esac; done </proc/self/status';

/**
 * Reaches a container through `docker exec` and `docker cp`. The container needs a shell to run commands, and `tar` to
 * move files to or from a tmpfs.
 */
export class DockerExecCommunicator implements Communicator {
  readonly #container: Container;
  readonly #shell: PosixShell;
  readonly #rootShell: PosixShell;
  #knownOwner: Owner | undefined;

  constructor(container: Container) {
    this.#container = container;
    this.#shell = containerShell(container);
    this.#rootShell = containerShell({ ...container, execUser: '0', withTerminal: false });
  }

  run(command: string, options: RunOptions): Promise<number> {
    return this.#shell.run(command, options);
  }

  async runStaged(
    files: readonly StagedFile[],
    command: string,
    options: StagedRunOptions,
  ): Promise<number | undefined> {
    return this.#container.withTerminal ? undefined : this.#shell.runStaged(files, command, options);
  }

  async upload(destination: string, file: Upload, signal: AbortSignal): Promise<void> {
    const { host } = this.#container;
    const { name, mode = 0o644, modified = new Date() } = file;
    const isIntoFolder = name !== undefined && (await this.#isFolder(destination, signal));
    const { dir, base } = path.posix.parse(path.posix.resolve('/', destination, isIntoFolder ? name : ''));
    const owner = (await this.#uploadOwner(signal)) ?? ROOT;
    await withKnownSize(file, { host, signal }, (sized) =>
      this.#unpack(dir, fileArchive({ ...sized, name: base, mode, modified, owner }), destination, signal),
    );
  }

  /** As with `docker cp`, a destination that does not exist yet becomes the copy of the folder. */
  async uploadDirectory(
    destination: string,
    source: string,
    { signal, exclude = [] }: DirectoryOptions,
  ): Promise<void> {
    const target = path.posix.resolve('/', destination);
    const exists = await this.#isFolder(destination, signal);
    const place = exists
      ? { folder: target, name: isContentOnly(source) ? undefined : path.basename(source) }
      : { folder: path.posix.dirname(target), name: path.posix.basename(target) };
    const owner = await this.#uploadOwner(signal);
    const archive = (): AsyncIterable<Uint8Array> => folderArchive({ source, name: place.name, owner, exclude });
    try {
      await this.#unpack(place.folder, archive(), destination, signal);
    } catch (error) {
      // `docker cp` first asks the engine whether the destination is a folder. If that request fails, it wrongly says
      // that the destination "must be a directory". We have just seen that it is one, so we unpack with `tar` instead.
      if (!exists || !messageOf(error).includes('must be a directory')) throw error;
      await this.#unpack(place.folder, archive(), destination, signal, 'tar');
    }
  }

  async download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    const { copyFirstFile } = await import('../../system/fs/tar.js');
    await this.#readArchive(source, signal, async (archive) => {
      if (await copyFirstFile(archive, sink, signal)) return;
      throw new Refusal(`Cannot download ${source}: it is not a file. For a folder, end the source in "/".`);
    });
  }

  async downloadDirectory(source: string, destination: string, { signal }: DirectoryOptions): Promise<void> {
    if (/[*?[]/.test(source)) throw new Refusal(`Cannot download ${source}: "docker cp" takes no patterns.`);
    const { unpackTar } = await import('../../system/fs/tar.js');
    await this.#readArchive(source, signal, (archive) => unpackTar(archive, destination, { signal }));
  }

  async #unpack(
    folder: string,
    archive: AsyncIterable<Uint8Array>,
    destination: string,
    signal: AbortSignal,
    method: 'cp' | 'tar' = this.#isInMemory(folder) ? 'tar' : 'cp',
  ): Promise<void> {
    const task = `upload to ${destination}`;
    const stdin = Readable.from(archive, { objectMode: false });
    try {
      if (method === 'tar') await this.#asRoot(task, ['tar', '-xf', '-', '-C', folder], { stdin, signal });
      else await this.#docker(task, unpackArguments(this.#container, folder), { stdin, signal });
    } finally {
      stdin.destroy();
    }
  }

  async #readArchive(source: string, signal: AbortSignal, read: (archive: Readable) => Promise<void>): Promise<void> {
    const { id, isPodman } = this.#container;
    // Podman always follows a link, and has no flag for it.
    const followLink = isPodman ? [] : ['-L'];
    const { dir, base } = path.posix.parse(path.posix.resolve('/', source));
    const task = `download ${source}`;
    const stdout = new PassThrough();
    const copy = this.#isInMemory(source)
      ? this.#asRoot(task, ['tar', '-chf', '-', '-C', dir, '--', base], { stdout, signal })
      : this.#docker(task, ['cp', ...followLink, `${id}:${source}`, '-'], { stdout, signal });
    const reading = read(stdout).finally(() => stdout.resume());
    try {
      await Promise.all([copy.then(() => stdout.end()), reading]);
    } finally {
      stdout.destroy(new Error('The download has ended.')).on('error', () => undefined);
    }
  }

  #isInMemory(guestPath: string): boolean {
    const asFolder = (name: string): string => path.posix.join('/', name, '/');
    return this.#container.memoryMounts.some((mount) => asFolder(guestPath).startsWith(asFolder(mount)));
  }

  async #isFolder(guestPath: string, signal: AbortSignal): Promise<boolean> {
    const { host, program, id } = this.#container;
    const target = path.posix.resolve('/', guestPath);
    const test = ['/bin/sh', '-c', 'test -d "$0" && echo folder || echo other', target];
    const { status, stdout, stderr } = await captureProgram(program, ['exec', '-u', '0', id, ...test], {
      host,
      signal,
    });
    if (/^(?:folder|other)$/m.test(stdout)) return /^folder$/m.test(stdout);
    if (!CANNOT_RUN.includes(status)) throw new Refusal(`Cannot upload to ${guestPath}: ${stderr.trim() || LINK_LOST}`);
    // The container has no shell. An empty archive changes nothing, and only a folder accepts it.
    const stdin = Readable.from([END_OF_ARCHIVE]);
    const probe = await captureProgram(program, ['cp', '-', `${id}:${target}`], { host, signal, stdin });
    return probe.status === 0;
  }

  /** The ids go into the archive. A `chown` afterwards would clear setuid bits and touch files that were there before. */
  async #uploadOwner(signal: AbortSignal): Promise<Owner | undefined> {
    const { uploadOwner: user } = this.#container;
    if (user === undefined) return undefined;
    if (/^(?:root|0)?$/.test(user)) return ROOT;
    this.#knownOwner ??= await this.#idsOf(user, signal);
    return this.#knownOwner;
  }

  async #idsOf(user: string, signal: AbortSignal): Promise<Owner> {
    const { host, program, id } = this.#container;
    const [, givenUid, givenGid] = /^(\d+)(?::(\d+))?$/.exec(user) ?? [];
    if (givenGid !== undefined) return { uid: Number(givenUid), gid: Number(givenGid) };
    const args = ['exec', '-u', user, id, '/bin/sh', '-c', PRINT_IDS];
    const { status, stdout, stderr } = await captureProgram(program, args, { host, signal });
    const [, uid, gid] = /^Uid:(\d+)\nGid:(\d+)$/m.exec(stdout) ?? [];
    if (gid !== undefined) return { uid: Number(uid), gid: Number(gid) };
    if (givenUid !== undefined && CANNOT_RUN.includes(status)) return { uid: Number(givenUid), gid: 0 };
    const said = `${stderr}${stdout}`.trim() || LINK_LOST;
    throw new Refusal(`Cannot give the upload to "${user}" (fix_upload_owner = false turns that off): ${said}`);
  }

  async #asRoot(task: string, words: readonly string[], options: RunOptions): Promise<void> {
    const stderr = new OutputTail(4096);
    const command = words.map((word) => shellQuote(word)).join(' ');
    const status = await this.#rootShell.run(command, { ...options, stderr }).catch((error: unknown) => {
      throw error instanceof Refusal ? new Refusal(`Cannot ${task}. ${error.message}`, { cause: error }) : error;
    });
    if (status !== 0) throw new Refusal(`Cannot ${task}: ${stderr.text.trim() || `it ended with status ${status}`}`);
  }

  async #docker(task: string, args: readonly string[], options: Omit<ProgramOptions, 'host'>): Promise<void> {
    const { host, program } = this.#container;
    const stderr = new OutputTail(4096);
    const status = await runProgram(program, args, { ...options, host, stderr });
    if (status !== 0)
      throw new Refusal(`Cannot ${task}: ${stderr.text.trim() || `"${program}" ended with status ${status}`}`);
  }
}
