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
}

export interface RunOptions {
  readonly signal: AbortSignal;
  readonly stdin?: Readable;
  readonly stdout?: Writable;
  readonly stderr?: Writable;
}

export interface Upload {
  readonly content: Readable | Uint8Array;
  /** The length of a stream, when it is known beforehand. */
  readonly size?: number;
  /** Permission bits. */
  readonly mode?: number;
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
  /** The files are removed after these exit statuses only, so a failed script stays to be looked at. */
  readonly removeAfter: readonly number[];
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
