import { PassThrough } from 'node:stream';
import type { GuestLedger, GuestProcess, LedgerEntry, RunOptions } from '../../sdk/communicator.js';
import { BOOT_ID_FILE } from './guest-process.js';
import { GuestReports } from './guest-reports.js';

/** A log-in script that reads its input, or a gateway that holds output back, would else make us wait for ever. */
const ANNOUNCEMENT_MILLISECONDS = 10_000;

/**
 * One command on a POSIX guest. The shell first says who it is, and is only then sent the command, as input. So the
 * command is in nobody's arguments, it is journalled before it starts, and it has surely not run if it was never sent.
 */
export class GuestCommand {
  readonly reports: GuestReports;
  /** The shell command that says who the shell is. */
  readonly announce: string;
  wasSent = false;
  entry: LedgerEntry | undefined;
  readonly #options: RunOptions;
  readonly #input = new PassThrough();
  readonly #onInputError = (error: Error): void => void this.#input.destroy(error);
  #send: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #journalling: Promise<void> | undefined;

  constructor(options: RunOptions, ledger: GuestLedger | undefined) {
    this.#options = options;
    this.reports = new GuestReports(options, () => {
      this.#journalling = this.#journal(ledger).then(() => this.#send?.(), this.#onInputError);
    });
    const readBootId = `packwright_boot=; { read -r packwright_boot <${BOOT_ID_FILE}; } 2>/dev/null || :`;
    this.announce = `${readBootId}; ${this.reports.print('shell', '$$:$packwright_boot')}; unset packwright_boot`;
    // Whoever runs the shell listens for errors, but may not have begun to.
    this.#input.on('error', () => undefined);
  }

  get process(): GuestProcess | undefined {
    const [pid, bootId = ''] = this.reports.value('shell') ?? [];
    return pid === undefined ? undefined : { pid: Number(pid), marker: this.reports.marker, bootId };
  }

  /** The options to run the shell with. Its input is `script`, and then the command's own input. */
  sending(script: string): RunOptions {
    const { stdin } = this.#options;
    stdin?.on('error', this.#onInputError);
    this.#send = () => {
      this.#send = undefined;
      this.wasSent = true;
      this.#input.write(script);
      if (stdin) stdin.pipe(this.#input);
      else this.#input.end();
    };
    // The time counts from when the shell is there to read, not from when we began to connect.
    this.#input.once('resume', () => {
      this.#timer = setTimeout(() => {
        if (this.process === undefined) this.#send?.();
      }, ANNOUNCEMENT_MILLISECONDS).unref();
    });
    return { ...this.#connected(), stdin: this.#input };
  }

  /** The options to run a shell with that gets its script in another way. */
  alreadySent(): RunOptions {
    this.wasSent = true;
    return this.#connected();
  }

  /** Call this when the shell has ended or is out of reach. Nothing is sent afterwards. */
  async close(): Promise<void> {
    this.#send = undefined;
    clearTimeout(this.#timer);
    this.#options.stdin?.unpipe(this.#input);
    await this.#journalling;
  }

  #connected(): RunOptions {
    return { signal: this.#options.signal, stdout: this.reports.stdout, stderr: this.reports.stderr };
  }

  async #journal(ledger: GuestLedger | undefined): Promise<void> {
    const { process } = this;
    if (process && !this.#options.isBrief) this.entry = await ledger?.note({ process });
  }
}
