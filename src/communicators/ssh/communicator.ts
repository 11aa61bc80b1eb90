import { Readable, type Writable } from 'node:stream';
import type ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import {
  Disconnected,
  type Communicator,
  type DirectoryOptions,
  type GuestJournal,
  type GuestProcess,
  type RunOptions,
  type StagedFile,
  type StagedRunOptions,
  type Upload,
} from '../../sdk/communicator.js';
import { OutputTail } from '../../system/process/capture.js';
import { untilAborted } from '../../system/waiting.js';
import { splitPathList } from '../guest/path-syntax.js';
import { PosixShell, SHELL_PROBE } from '../guest/posix-shell.js';
import { finishSession, startSession, type CommandSession } from './channel.js';
import { untilOpened } from './frozen-open.js';
import type { Route } from './handshake.js';
import { openLink, serverAnswers, type Link } from './link.js';
import { ScpTransfer } from './scp.js';
import { SftpTransfer } from './sftp.js';
import type { Transfer } from './transfer.js';

/** The user is told if a new connection takes this long. */
const SLOW_RECONNECT_MILLISECONDS = 30_000;
const TERMINAL = { term: 'xterm', rows: 40, cols: 80, modes: { ECHO: 0 } } as const;

/** Connects anew whenever the last connection has gone, as it does when the guest restarts. */
export class SshCommunicator implements Communicator {
  journal: GuestJournal | undefined;
  readonly #route: Route;
  readonly #transfer: Transfer;
  readonly #shell: PosixShell;
  #link: Link;
  #reconnecting: Promise<Link> | undefined;
  #isPosix: boolean | undefined;
  #isClosed = false;

  constructor(route: Route, link: Link) {
    const { config, context } = route;
    this.#route = route;
    this.#link = link;
    this.#shell = new PosixShell(
      (command, options, isOwn) => this.#execute(command, options, !isOwn && config.ssh_pty),
      { journal: () => this.journal },
    );
    this.#transfer =
      config.ssh_file_transfer_method === 'sftp'
        ? new SftpTransfer((signal) => this.#open(signal, openSftp), {
            run: (command, options) => this.#execute(command, options, false),
            isPosix: (signal) => this.#hasPosixShell(signal),
          })
        : new ScpTransfer(context.host, {
            start: (command, signal) => this.#start(command, false, signal),
            isPosix: (signal) => this.#hasPosixShell(signal),
          });
  }

  async run(command: string, options: RunOptions): Promise<number> {
    if (await this.#hasPosixShell(options.signal)) return this.#shell.run(command, options);
    return this.#runInOtherShell(command, options);
  }

  /** Ends a command that was started earlier, perhaps by another process. Rejects unless it is seen to be gone. */
  stop(process: GuestProcess, signal: AbortSignal): Promise<void> {
    return this.#shell.stop(process, signal);
  }

  async runStaged(
    files: readonly StagedFile[],
    command: string,
    options: StagedRunOptions,
  ): Promise<number | undefined> {
    // A terminal would tamper with the script on its way in.
    if (this.#route.config.ssh_pty || !(await this.#hasPosixShell(options.signal))) return undefined;
    return this.#shell.runStaged(files, command, options);
  }

  upload(destination: string, file: Upload, signal: AbortSignal): Promise<void> {
    return this.#transfer.upload(destination, file, signal);
  }

  uploadDirectory(destination: string, source: string, options: DirectoryOptions): Promise<void> {
    return this.#transfer.uploadDirectory(destination, source, options);
  }

  download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    return this.#transfer.download(source, sink, signal);
  }

  async downloadDirectory(source: string, destination: string, options: DirectoryOptions): Promise<void> {
    for (const path of splitPathList(source)) await this.#transfer.downloadDirectory(path, destination, options);
  }

  close(): void {
    this.#isClosed = true;
    this.#link.close();
  }

  /** Without a POSIX shell we cannot end a command, so one that may run on is reported. */
  async #runInOtherShell(command: string, options: RunOptions): Promise<number> {
    const { config, context } = this.#route;
    const entry = options.isBrief ? undefined : await this.journal?.add({ process: 'unknown' });
    try {
      return await this.#execute(command, options, config.ssh_pty);
    } catch (error) {
      const mayRunOn = error instanceof Disconnected ? options.onDisconnect === 'stop' : options.signal.aborted;
      if (entry && mayRunOn) {
        const { host } = this.#route.address;
        context.ui.error(`A command may still be running on ${host}. It cannot be ended there without a POSIX shell.`);
      }
      throw error;
    } finally {
      entry?.forget();
    }
  }

  async #hasPosixShell(signal: AbortSignal): Promise<boolean> {
    if (this.#isPosix !== undefined) return this.#isPosix;
    const stdout = new OutputTail(4096);
    await this.#execute(SHELL_PROBE, { stdout, signal, stdin: Readable.from([]) }, false).catch((error: unknown) => {
      // The caller's own command has not started, so it may be tried again.
      throw error instanceof Disconnected ? new Failure(error.message) : error;
    });
    this.#isPosix = /^posix\r?$/m.test(stdout.text);
    return this.#isPosix;
  }

  async #execute(command: string, options: RunOptions, withTerminal: boolean): Promise<number> {
    const session = await this.#start(command, withTerminal, options.signal);
    const link = this.#link;
    try {
      return await finishSession(session, options);
    } catch (error) {
      if (error instanceof Disconnected) link.close();
      else session.channel.close();
      throw error;
    }
  }

  #start(command: string, withTerminal: boolean, signal: AbortSignal): Promise<CommandSession> {
    const options = { pty: withTerminal && TERMINAL } as ssh2.ExecOptions;
    return this.#open(signal, (client) => startSession(client, command, options));
  }

  /** A connection that died unnoticed shows when a channel is opened, so that gets a second try on a new one. */
  async #open<T>(signal: AbortSignal, open: (client: ssh2.Client) => Promise<T>): Promise<T> {
    for (let isLast = false; ; isLast = true) {
      const link = await this.#liveLink(signal);
      try {
        signal.throwIfAborted();
        const opening = untilAborted(open(link.client), link.lost);
        return await untilOpened(opening, (probe) => serverAnswers(this.#route, probe), signal);
      } catch (cause) {
        signal.throwIfAborted();
        const problem = link.lost.aborted ? 'the connection dropped' : messageOf(cause);
        link.close();
        if (isLast) throw new Failure(`Cannot start a session over SSH: ${problem}.`, { cause });
      }
    }
  }

  async #liveLink(signal: AbortSignal): Promise<Link> {
    if (this.#isClosed) throw new Failure('The SSH connection has been closed.');
    if (!this.#link.lost.aborted) return this.#link;
    this.#reconnecting ??= this.#reconnect(signal).finally(() => (this.#reconnecting = undefined));
    this.#link = await this.#reconnecting;
    return this.#link;
  }

  async #reconnect(signal: AbortSignal): Promise<Link> {
    const { address, context } = this.#route;
    const notice = setTimeout(() => {
      context.ui.say(`${address.host} port ${address.port} has not answered a new SSH connection yet. Still waiting.`);
    }, SLOW_RECONNECT_MILLISECONDS);
    try {
      return await openLink(this.#route, signal);
    } finally {
      clearTimeout(notice);
    }
  }
}

function openSftp(client: ssh2.Client): Promise<ssh2.SFTPWrapper> {
  return new Promise((resolve, reject) => client.sftp((error, sftp) => (error ? reject(error) : resolve(sftp))));
}
