import { randomBytes } from 'node:crypto';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { RunOptions } from '../../sdk/communicator.js';

/** What a log-in script may print before the command starts, past which its output is passed on at once. */
const MAX_HELD_BYTES = 1024 * 1024;
const MAX_REPORT_BYTES = 128;
/** How long bytes that look like the start of a report may wait, when the other side may need them to go on. */
const DIALOGUE_PAUSE_MILLISECONDS = 500;

/** The reports in the order in which they come, each with the form of its value. */
const REPORTS = [
  { name: 'shell', form: /^\d+:[\w-]*$/ },
  { name: 'start', form: /^(?:yes|no)$/ },
  { name: 'end', form: /^\d+:(?:kept|removed)$/ },
] as const;

type ReportName = (typeof REPORTS)[number]['name'];
type StreamName = 'stdout' | 'stderr';

/**
 * Reads the lines that our shell on a POSIX guest prints around a command: its process id, that the command starts, and how
 * it ended. Connect the shell's output to `stdout` and `stderr`. They pass on every byte but those lines, and hold it
 * back until the command has started.
 */
export class GuestReports {
  /** Random, so that no output can be taken for a report. It is also in the arguments of the shell. */
  readonly marker = `packwright-${randomBytes(6).toString('hex')}`;
  readonly stdout: Writable;
  readonly stderr: Writable;
  readonly #options: Omit<RunOptions, 'signal'>;
  readonly #onShell: () => void;
  readonly #values = new Map<ReportName, string[]>();
  #held: Record<StreamName, Buffer> | undefined = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
  /** The end of the output so far, if it may turn out to be a report. */
  #undecided: Buffer = Buffer.alloc(0);
  #pause: NodeJS.Timeout | undefined;

  constructor(options: Omit<RunOptions, 'signal'>, onShell: () => void) {
    this.#options = options;
    this.#onShell = onShell;
    this.stdout = new Writable({
      write: (chunk: Buffer, _, done) => {
        clearTimeout(this.#pause);
        this.#pass('stdout', this.#withoutReports(chunk), () => {
          this.#keepDialogueGoing();
          done();
        });
      },
    });
    this.stderr = new Writable({ write: (chunk: Buffer, _, done) => this.#pass('stderr', chunk, done) });
  }

  /** The shell command that prints a report. The shell expands `value`. */
  print(name: ReportName, value: string): string {
    return `echo "${this.marker}:${name}:${value}"`;
  }

  /** The parts of a report's value, once it has come. */
  value(name: ReportName): readonly string[] | undefined {
    return this.#values.get(name);
  }

  /** What was printed although the command has not started, which tells why it did not. */
  get heldText(): string {
    return this.#held ? `${this.#held.stdout.toString()}${this.#held.stderr.toString()}`.trim() : '';
  }

  /** Resolves once all that the command wrote has been passed on. */
  async flushed(): Promise<void> {
    await Promise.all([this.stdout, this.stderr].map((stream) => finished(stream.end())));
    clearTimeout(this.#pause);
    this.#passUndecided();
  }

  #withoutReports(chunk: Buffer): Buffer {
    let rest = this.#undecided.length > 0 ? Buffer.concat([this.#undecided, chunk]) : chunk;
    const output: Buffer[] = [];
    const take = (length: number): void => {
      // Between the first two reports, only a terminal that echoes our command prints anything.
      if (this.#values.size !== 1) output.push(rest.subarray(0, length));
      rest = rest.subarray(length);
    };
    for (let report = REPORTS[this.#values.size]; report; report = REPORTS[this.#values.size]) {
      const prefix = Buffer.from(`${this.marker}:${report.name}:`);
      take(startOf(prefix, rest));
      const lineEnd = rest.subarray(0, MAX_REPORT_BYTES).indexOf('\n');
      if (lineEnd === -1 && rest.length < MAX_REPORT_BYTES) break;
      const value = rest.toString('latin1', prefix.length, Math.max(lineEnd, 0)).trimEnd();
      if (!report.form.test(value)) {
        take(prefix.length);
        continue;
      }
      rest = rest.subarray(lineEnd + 1);
      this.#values.set(report.name, value.split(':'));
      if (report.name === 'shell') this.#onShell();
      if (value === 'yes') this.#release();
    }
    if (this.#values.size === REPORTS.length) take(rest.length);
    this.#undecided = rest;
    // Nearly every chunk passes whole, and is then not copied.
    const [first] = output;
    return first !== undefined && output.length === 1 ? first : Buffer.concat(output);
  }

  #pass(name: StreamName, bytes: Buffer, done: () => void): void {
    const sink = this.#options[name];
    if (this.#held) {
      this.#held[name] = Buffer.concat([this.#held[name], bytes]);
      if (this.#held[name].length > MAX_HELD_BYTES) this.#release();
    } else if (sink && bytes.length > 0) {
      // A sink reports its own errors to its owner.
      sink.write(bytes, () => done());
      return;
    }
    done();
  }

  #release(): void {
    const held = this.#held;
    this.#held = undefined;
    for (const name of ['stdout', 'stderr'] as const) {
      if (held?.[name].length) this.#options[name]?.write(held[name]);
    }
  }

  /** Passes held bytes on after a pause. They may be a prompt, and the command would wait for its answer for ever. */
  #keepDialogueGoing(): void {
    if (this.#options.stdin === undefined || this.#held || this.#undecided.length === 0) return;
    this.#pause = setTimeout(() => this.#passUndecided(), DIALOGUE_PAUSE_MILLISECONDS);
  }

  #passUndecided(): void {
    this.#pass('stdout', this.#undecided, () => undefined);
    this.#undecided = Buffer.alloc(0);
  }
}

/** Where `prefix` starts in `bytes`, whole or cut off by their end. Their length if it is not there. */
function startOf(prefix: Buffer, bytes: Buffer): number {
  const whole = bytes.indexOf(prefix);
  if (whole !== -1) return whole;
  for (let start = Math.max(0, bytes.length - prefix.length + 1); start < bytes.length; start++) {
    if (bytes[start] === prefix[0] && bytes.subarray(start).equals(prefix.subarray(0, bytes.length - start)))
      return start;
  }
  return bytes.length;
}
