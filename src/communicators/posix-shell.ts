import { Readable } from 'node:stream';
import { Failure } from '../diagnostics/failure.js';
import { Disconnected, type RunOptions, type StagedFile, type StagedRunOptions } from '../sdk/communicator.js';
import { GuestProcess, stopScript } from './guest-process.js';
import { RUN_STANDARD_INPUT, stagingScript } from './staging.js';

/** Hands a command line to the guest's shell. `isOwn` marks our own scripts, which need no terminal. */
export type Execute = (command: string, options: RunOptions, isOwn: boolean) => Promise<number>;

const STOP_MILLISECONDS = 4000;

/** What SSH and `docker exec` both lack on a POSIX guest: ending a command's processes, and running in one trip. */
export class PosixShell {
  readonly #execute: Execute;

  constructor(execute: Execute) {
    this.#execute = execute;
  }

  async run(command: string, options: RunOptions): Promise<number> {
    const guest = new GuestProcess(options);
    try {
      return await this.#follow(guest, `${guest.announce}\n${command}`, options, false);
    } finally {
      guest.release();
    }
  }

  async runStaged(
    files: readonly StagedFile[],
    command: string,
    options: StagedRunOptions,
  ): Promise<number | undefined> {
    const guest = new GuestProcess(options);
    const script = stagingScript({ files, command, removeAfter: options.removeAfter, announce: guest.announce });
    if (script === undefined) return undefined;
    const status = await this.#follow(guest, RUN_STANDARD_INPUT, { ...options, stdin: Readable.from(script) }, true);
    return guest.pid === undefined ? undefined : status;
  }

  async #follow(guest: GuestProcess, command: string, options: RunOptions, isOwn: boolean): Promise<number> {
    try {
      const status = await this.#execute(command, { ...options, stdout: guest.stdout, stderr: guest.stderr }, isOwn);
      await guest.flushed();
      return status;
    } catch (error) {
      if (guest.pid === undefined) throw error instanceof Disconnected ? new Failure(error.message) : error;
      if (error instanceof Disconnected) await guest.flushed();
      else await this.#stop(guest.pid);
      throw error;
    }
  }

  async #stop(pid: number): Promise<void> {
    const options = { stdin: Readable.from(stopScript(pid)), signal: AbortSignal.timeout(STOP_MILLISECONDS) };
    // A guest that cannot be reached is about to be destroyed, or is beyond our help.
    await this.#execute(RUN_STANDARD_INPUT, options, true).catch(() => undefined);
  }
}
