import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { PassThrough, type Readable, type Writable } from 'node:stream';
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
import type { TarEntry } from '../../system/fs/tar.js';
import type { Container } from './container.js';
import { containerShell } from './shell.js';
import { isContentOnly } from '../transfer/host-tree.js';
import type { PosixShell } from '../guest/posix-shell.js';
import { Refusal } from '../refusal.js';
import { withKnownSize } from '../transfer/sized-upload.js';

const ROOT = { uid: 0, gid: 0 };
/** The statuses of `docker exec` for a program that is missing or cannot be run. */
const CANNOT_RUN = [126, 127];

/**
 * Reaches a container through `docker exec` and `docker cp`. The container needs a shell to run commands, and `tar` to
 * move files to or from a tmpfs.
 */
export class DockerExecCommunicator implements Communicator {
  readonly #container: Container;
  readonly #shell: PosixShell;
  readonly #rootShell: PosixShell;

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
    const isFolder = file.name !== undefined && (await this.#isFolder(destination, signal));
    const target = path.posix.resolve('/', destination, isFolder ? (file.name ?? '') : '');
    await withKnownSize(file, { host, signal }, ({ content, size }) => {
      const entry = { name: path.posix.basename(target), mode: file.mode ?? 0o644 };
      const sized = content instanceof Uint8Array ? { ...entry, content } : { ...entry, content, size };
      return this.#unpack(path.posix.dirname(target), [sized], destination, signal);
    });
    await this.#giveToOwner([target], signal);
  }

  async uploadDirectory(destination: string, source: string, { signal }: DirectoryOptions): Promise<void> {
    const { id } = this.#container;
    const existed = await this.#isFolder(destination, signal);
    const target = path.posix.resolve('/', destination);
    const folder = existed ? target : path.posix.dirname(target);
    const entries =
      existed && isContentOnly(source)
        ? (await readdir(source)).map((name) => ({ name, path: path.join(source, name) }))
        : [{ name: existed ? path.basename(source) : path.posix.basename(target), path: source }];
    if (this.#isInMemory(destination)) {
      await this.#unpack(folder, entries, destination, signal);
    } else {
      // `docker cp` asks whether the destination exists and takes a lost answer for "no". Copying the content to the
      // folder's final name gives the same result with either answer.
      const isInside = existed === true && !isContentOnly(source);
      const from = isInside || isContentOnly(source) ? `${path.join(source, path.sep)}.` : source;
      const to = isInside ? path.posix.join(target, path.basename(source)) : destination;
      await this.#docker(`upload to ${destination}`, ['cp', from, `${id}:${to}`], { signal });
    }
    // Only what was uploaded changes hands, and not the rest of a folder such as /tmp.
    await this.#giveToOwner(
      entries.map(({ name }) => path.posix.join(folder, name)),
      signal,
    );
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

  async #unpack(folder: string, entries: TarEntry[], destination: string, signal: AbortSignal): Promise<void> {
    const { id } = this.#container;
    const { packTar } = await import('../../system/fs/tar.js');
    const task = `upload to ${destination}`;
    const options = { stdin: packTar(entries, { owner: ROOT }), signal };
    if (this.#isInMemory(folder)) await this.#asRoot(task, ['tar', '-xf', '-', '-C', folder], options);
    else await this.#docker(task, ['cp', '-', `${id}:${folder}`], options);
  }

  async #readArchive(source: string, signal: AbortSignal, read: (archive: Readable) => Promise<void>): Promise<void> {
    const { id } = this.#container;
    const { dir, base } = path.posix.parse(path.posix.resolve('/', source));
    const task = `download ${source}`;
    const stdout = new PassThrough();
    const copy = this.#isInMemory(source)
      ? this.#asRoot(task, ['tar', '-chf', '-', '-C', dir, '--', base], { stdout, signal })
      : this.#docker(task, ['cp', '-L', `${id}:${source}`, '-'], { stdout, signal });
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

  /** Undefined in a container without a shell. */
  async #isFolder(guestPath: string, signal: AbortSignal): Promise<boolean | undefined> {
    const { host, program, id } = this.#container;
    const test = ['/bin/sh', '-c', 'test -d "$0" && echo folder || echo other', path.posix.resolve('/', guestPath)];
    const { status, stdout, stderr } = await captureProgram(program, ['exec', '-u', '0', id, ...test], {
      host,
      signal,
    });
    if (/^(?:folder|other)$/m.test(stdout)) return /^folder$/m.test(stdout);
    if (CANNOT_RUN.includes(status)) return undefined;
    throw new Refusal(`Cannot upload to ${guestPath}: ${stderr.trim() || 'the connection to the container was lost.'}`);
  }

  async #giveToOwner(paths: readonly string[], signal: AbortSignal): Promise<void> {
    const { uploadOwner } = this.#container;
    if (uploadOwner === undefined || paths.length === 0) return;
    const task = `give the upload to ${uploadOwner} (fix_upload_owner = false leaves it to root)`;
    await this.#asRoot(task, ['chown', '-R', uploadOwner, ...paths], { signal });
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
