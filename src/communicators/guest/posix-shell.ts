import { Readable } from 'node:stream';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import {
  Disconnected,
  type GuestJournal,
  type GuestProcess,
  type RunOptions,
  type StagedFile,
  type StagedRunOptions,
} from '../../sdk/communicator.js';
import { OutputTail } from '../../system/process/capture.js';
import { GuestCommand } from './guest-command.js';
import { STOPPED, stopScript } from './guest-process.js';
import { Refusal } from '../refusal.js';
import { retryRemoval } from './removal-retries.js';
import { asLines, fitsInScript, RUN_LINES, RUN_STANDARD_INPUT, stagingScript } from './staging.js';

/** Only a POSIX shell prints "posix" for this: not cmd, PowerShell, csh, fish or a router's prompt. */
export const SHELL_PROBE = 'echo "po${PACKWRIGHT_UNSET:-six}"';

/** Hands a command line to the guest's shell. `isOwn` marks our own scripts, which need no terminal. */
export type Execute = (command: string, options: RunOptions, isOwn: boolean) => Promise<number>;

export interface ShellTraits {
  /** `execute` resolves to a status, even to 0, when its connection is cut. `docker exec` does. */
  readonly hidesDisconnects?: boolean;
  /** Used by `run` where a command can be given no input. It runs `announce` and then `script`. */
  readonly executeWithoutInput?: (announce: string, script: string, options: RunOptions) => Promise<number>;
  /** A shell test. Where it fails, `runStaged` runs nothing. */
  readonly stagingCondition?: string;
  readonly journal?: () => GuestJournal | undefined;
}

/**
 * Runs commands on a POSIX guest, and adds what SSH and `docker exec` both lack. The guest itself reports the exit
 * status, commands stay out of process lists, a command's processes can be ended, and a script is uploaded, run and
 * removed in one round trip.
 */
export class PosixShell {
  readonly #execute: Execute;
  readonly #traits: ShellTraits;

  constructor(execute: Execute, traits: ShellTraits = {}) {
    this.#execute = execute;
    this.#traits = traits;
  }

  run(command: string, options: RunOptions): Promise<number> {
    const guest = new GuestCommand(options, this.#traits.journal?.());
    const script = stagingScript({ files: [], command, removeAfter: [] }, guest.reports);
    const execution =
      this.#traits.executeWithoutInput?.(guest.announce, script, guest.alreadySent()) ??
      this.#execute(`${guest.announce}; ${RUN_LINES}`, guest.sending(asLines(script)), false);
    return this.#follow(guest, execution, options);
  }

  async runStaged(
    files: readonly StagedFile[],
    command: string,
    options: StagedRunOptions,
  ): Promise<number | undefined> {
    if (!fitsInScript(files)) return undefined;
    const guest = new GuestCommand(options, this.#traits.journal?.());
    const script = stagingScript({ files, command, removeAfter: options.removeAfter }, guest.reports);
    const { stagingCondition } = this.#traits;
    const start = stagingCondition === undefined ? RUN_STANDARD_INPUT : `${stagingCondition} && ${RUN_STANDARD_INPUT}`;
    // Without `cat` the script cannot be read, and the caller must take the separate steps.
    const shell = `${guest.announce}; ${start}; ${guest.reports.print('start', 'no')}`;
    const status = await this.#follow(guest, this.#execute(shell, guest.sending(script), true), options);
    if (guest.reports.value('end')?.[1] === 'removed') options.onRemoved?.();
    return guest.reports.value('start')?.[0] === 'yes' ? status : undefined;
  }

  /** Rejects unless the guest says that the process and its descendants are gone. */
  async stop(process: GuestProcess, signal: AbortSignal): Promise<void> {
    const stdout = new OutputTail(4096);
    const stdin = Readable.from(stopScript(process));
    await this.#execute(RUN_STANDARD_INPUT, { stdin, stdout, signal }, true);
    if (!stdout.text.includes(STOPPED)) throw new Refusal('The machine did not confirm that it has ended.');
  }

  async #follow(guest: GuestCommand, execution: Promise<number>, options: RunOptions): Promise<number> {
    let status: number | undefined;
    try {
      status = await execution.finally(() => guest.close());
    } catch (error) {
      if (!(error instanceof Disconnected)) {
        await this.#abandon(guest, options);
        throw error;
      }
    }
    await guest.reports.flushed();
    await guest.close();
    const [reported] = guest.reports.value('end') ?? [];
    const [start] = guest.reports.value('start') ?? [];
    // Our shell always prints a report when it succeeds. A status of 0 without one was made up by the client.
    const isLinkWhole = status !== undefined && status > 0 && !this.#traits.hidesDisconnects;
    if (reported === undefined && start !== 'no' && !isLinkWhole) throw await this.#cutOff(guest, options);
    guest.entry?.forget();
    if (reported !== undefined) return Number(reported);
    // The shell was killed together with its command, or could not write the files.
    if (start !== undefined) return status ?? 1;
    throw new Failure(
      `The shell ended with status ${status ?? 1} before the command started. ${guest.reports.heldText}`,
    );
  }

  /** Deals with a command whose end we did not see, and gives the error to throw. */
  async #cutOff(guest: GuestCommand, options: RunOptions): Promise<Error> {
    const hasStarted = guest.reports.value('start') !== undefined;
    if (this.#traits.hidesDisconnects) {
      // This is never a `Disconnected`: a container does not restart, so a template cannot have expected it.
      const said = guest.reports.heldText;
      const problem =
        said === ''
          ? 'The connection to the container was lost, or its shell was killed, before the command had ended.'
          : `The command did not start in the container: ${said}`;
      return new Refusal(problem + (await this.#abandon(guest, options)));
    }
    if (!guest.wasSent) {
      guest.entry?.forget();
      return new Failure('The connection dropped before the command started.');
    }
    if (!hasStarted) {
      // Another try could run it twice, and an expected disconnect could pass over a command that never ran.
      const problem = 'The connection dropped as the command was sent, so it may or may not have run.';
      return new Refusal(problem + (await this.#abandon(guest, options)));
    }
    if (options.onDisconnect === 'stop') await this.#abandon(guest, options);
    else if (options.onDisconnect === 'leave') guest.entry?.forget();
    else await guest.entry?.keepOnSuccess();
    return new Disconnected('The connection to the machine dropped.');
  }

  /** Ends the command's processes. If it cannot, it resolves to a sentence that says so. */
  async #abandon(guest: GuestCommand, { signal, isBrief }: RunOptions): Promise<string> {
    const { process, entry } = guest;
    try {
      if (process && guest.wasSent && !isBrief) await retryRemoval(signal, (limited) => this.stop(process, limited));
      entry?.forget();
      return '';
    } catch (error) {
      entry?.markUnremoved(error);
      return ` The command may still be running. ${messageOf(error)}`;
    }
  }
}
