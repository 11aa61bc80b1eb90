import { Writable } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { runProgram, type ProgramOptions } from './program.js';

/** Keeps the end of what is written to it, so memory stays flat however much that is. */
export class OutputTail extends Writable {
  readonly #limit: number;
  #kept = Buffer.alloc(0);

  constructor(limitBytes = 1024 * 1024) {
    super();
    this.#limit = limitBytes;
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: () => void): void {
    this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
    done();
  }

  get text(): string {
    return this.#kept.toString('utf8');
  }
}

export interface Captured {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

type CaptureOptions = Omit<ProgramOptions, 'stdout' | 'stderr'>;

/** Runs a program and returns its output. It is meant for short output that we parse and do not show. */
export async function captureProgram(
  program: string,
  args: readonly string[],
  options: CaptureOptions,
): Promise<Captured> {
  const stdout = new OutputTail();
  const stderr = new OutputTail();
  const status = await runProgram(program, args, { ...options, stdout, stderr });
  return { status, stdout: stdout.text, stderr: stderr.text };
}

/** The standard output of a program that must succeed. */
export async function programOutput(
  program: string,
  args: readonly string[],
  options: CaptureOptions,
): Promise<string> {
  return outputOfSuccess(program, args, await captureProgram(program, args, options));
}

/**
 * Returns the standard output of a program that succeeded. Otherwise it throws a `Failure` with the program's own
 * error text.
 */
export function outputOfSuccess(program: string, args: readonly string[], captured: Captured): string {
  const { status, stdout, stderr } = captured;
  if (status === 0) return stdout;
  const said = (stderr.trim() || stdout.trim()).slice(-4000);
  throw new Failure(
    `"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`,
  );
}
