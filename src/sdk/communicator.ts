import type { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Failure } from '../diagnostics/failure.js';
import type { Ui } from './ui.js';

/** Runs commands and moves files on the machine being built. Host paths are absolute. Streams handed in are not ended. */
export interface Communicator {
  /** Resolves to the exit status once all output is written. An abort ends the command and its children. */
  run(command: string, options: RunOptions): Promise<number>;
  upload(destination: string, file: Upload, signal: AbortSignal): Promise<void>;
  /** A `source` that ends in a separator stands for the folder's content; without one, the folder itself is copied. */
  uploadDirectory(destination: string, source: string, options: DirectoryOptions): Promise<void>;
  download(source: string, sink: Writable, signal: AbortSignal): Promise<void>;
  downloadDirectory(source: string, destination: string, options: DirectoryOptions): Promise<void>;
  /**
   * For POSIX guests: writes the files, runs the command and removes them again, all in one round trip. Resolves to
   * undefined, having run nothing, where it cannot; the caller then takes the separate steps.
   */
  runStaged?(files: readonly StagedFile[], command: string, options: StagedRunOptions): Promise<number | undefined>;
  /** Whether the builder is throwing the machine away, so that files on it need not be removed. */
  isMachineDiscarded?(): boolean;
  /** Present when the machine outlives the build, so that `cleanup` can remove what a killed build left on it. */
  readonly journal?: GuestJournal | undefined;
}

/** The shell process that we start around one command on a POSIX guest. */
export type GuestProcess = {
  readonly pid: number;
  /** A random word in the shell's arguments. It tells the shell from a later process that reuses its id. */
  readonly marker: string;
  /** Tells one start of the machine from the next. Empty where the guest has none. */
  readonly bootId: string;
};

/** Files or folders on the guest, with the command that removes them and fails if it cannot. */
export type GuestFiles = { readonly paths: readonly string[]; readonly command: string };

/** A command on a guest that is not POSIX is `unknown`: we can neither find nor end it. */
export type GuestRemains = { readonly process: GuestProcess | 'unknown' } | { readonly files: GuestFiles };

export interface GuestJournal {
  /** Journals what is about to be put on the machine, and resolves once that is on disk. */
  add(remains: GuestRemains): Promise<GuestJournalEntry>;
}

export interface GuestJournalEntry {
  /** Drops the entry, because the process or the files are gone or are meant to stay. */
  forget(): void;
  /** Records a failed removal. The build's clean-up tries again, and reports a leftover if it fails too. */
  markUnremoved(problem: unknown): void;
  /** Makes the clean-up remove the process or the files only if the build fails. */
  keepOnSuccess(): Promise<void>;
}

export interface RunOptions {
  readonly signal: AbortSignal;
  readonly stdin?: Readable;
  readonly stdout?: Writable;
  readonly stderr?: Writable;
  /**
   * What becomes of the command if the connection drops under it. Unless set, it runs on, and on a machine that
   * outlives the build it is ended if the build fails.
   */
  readonly onDisconnect?: 'stop' | 'leave';
  /** Marks a short, harmless command of our own. It is not journalled, and not ended on a cancel. */
  readonly isBrief?: boolean;
}

export interface Upload {
  readonly content: Readable | Uint8Array;
  /** The length of a stream, when it is known beforehand. */
  readonly size?: number;
  /** Permission bits. */
  readonly mode?: number;
  /** When the file was last changed. Docker keeps this time. */
  readonly modified?: Date;
  /** The file's own name, used when the destination turns out to be a folder. */
  readonly name?: string;
}

export interface DirectoryOptions {
  readonly signal: AbortSignal;
  readonly exclude?: readonly string[];
}

export interface StagedFile {
  readonly path: string;
  readonly content: Uint8Array;
  readonly mode: number;
}

export interface StagedRunOptions extends Omit<RunOptions, 'stdin'> {
  /** The exit statuses after which the files are removed. */
  readonly removeAfter: readonly number[] | 'any';
  /** Called if the guest has confirmed that they are gone. */
  readonly onRemoved?: () => void;
}

/** The connection dropped while a command ran. The next call reconnects. */
export class Disconnected extends Failure {
  override readonly name = 'Disconnected';
}

/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
export async function withShownOutput<T>(
  ui: Ui,
  work: (output: { stdout: Writable; stderr: Writable }) => Promise<T>,
): Promise<T> {
  const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
  try {
    return await work(output);
  } finally {
    await Promise.all([finished(output.stdout.end()), finished(output.stderr.end())]);
  }
}
