import { PassThrough } from 'node:stream';
import type { GuestJournal, GuestProcess, GuestJournalEntry, RunOptions } from '../../sdk/communicator.js';
import { BOOT_ID_FILE } from './guest-process.js';
import { GuestReports } from './guest-reports.js';

/** How long to wait for the shell's first report. A log-in script that reads input, or a gateway that buffers output, can block it for ever. */
const ANNOUNCEMENT_MILLISECONDS = 10_000;

/**
 * One command on a POSIX guest. The shell first prints its process id, and only then gets the command on its standard
 * input. This keeps the command out of process lists and lets us journal it before it starts. It also tells us that a
 * command has not run when the connection dropped before it was sent.
 */
export class GuestCommand {
  readonly reports: GuestReports;
  /** The shell command that prints the shell's process id and the machine's boot id. */
  readonly announce: string;
  wasSent = false;
  entry: GuestJournalEntry | undefined;
  readonly #options: RunOptions;
  readonly #input = new PassThrough();
  readonly #onInputError = (error: Error): void => void this.#input.destroy(error);
  #send: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #journalling: Promise<void> | undefined;

  constructor(options: RunOptions, journal: GuestJournal | undefined) {
    this.#options = options;
    this.reports = new GuestReports(options, () => {
      this.#journalling = this.#addToJournal(journal).then(() => this.#send?.(), this.#onInputError);
    });
    const readBootId = `packwright_boot=; { read -r packwright_boot <${BOOT_ID_FILE}; } 2>/dev/null || :`;
    this.announce = `${readBootId}; ${this.reports.print('shell', '$$:$packwright_boot')}; unset packwright_boot`;
    // An error may come before the caller has attached its own listener, and must not crash the process.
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

  async #addToJournal(journal: GuestJournal | undefined): Promise<void> {
    const { process } = this;
    if (process && !this.#options.isBrief) this.entry = await journal?.add({ process });
  }
}
