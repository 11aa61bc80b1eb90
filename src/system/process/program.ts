import { spawn, type ChildProcess, type ChildProcessWithoutNullStreams } from 'node:child_process';
import os from 'node:os';
import { Readable, type Duplex, type Writable } from 'node:stream';
import { codeOf, Failure, fileProblem } from '../../diagnostics/failure.js';
import { mergeEnvironments } from '../environment.js';
import type { Environment, Host } from '../../sdk/host.js';
import { behindGate, GATE_DESCRIPTOR, type ProgramCommand } from './gate.js';

export interface ProgramOptions {
  readonly host: Host;
  /** An abort ends the program and all its children, and the call then rejects with the signal's reason. */
  readonly signal: AbortSignal;
  /** Added to the host's environment; undefined removes a variable. */
  readonly env?: Environment;
  readonly cwd?: string;
  readonly stdin?: Readable | Uint8Array | string;
  /** Output streams are written to with back-pressure, and not ended. */
  readonly stdout?: Writable;
  readonly stderr?: Writable;
}

export interface RunningProgram {
  readonly pid: number | undefined;
  /** The exit status, or 128 plus the number of the signal that ended it. */
  readonly exited: Promise<number>;
  /** Ends the program's whole process group, and waits until the program is gone. */
  readonly stop: () => Promise<void>;
  /** Lets our own process end although the program runs on. */
  readonly abandon: () => void;
}

/**
 * How long a program gets to exit before it is killed. It is short because a cancelled CI step has under ten seconds
 * for everything.
 */
const GRACE_MILLISECONDS = 2000;

/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
export function startProgram(program: string, args: readonly string[], options: ProgramOptions): RunningProgram {
  return launch(program, args, options, () => undefined).running;
}

/**
 * As `startProgram`, but the program has only its process id until `record` has resolved. If that rejects, or if we
 * are killed first, the program never runs.
 */
export async function startRecordedProgram(
  program: string,
  args: readonly string[],
  options: ProgramOptions,
  record: (held: RunningProgram) => Promise<void>,
): Promise<RunningProgram> {
  const host = { ...options.host, cwd: options.cwd ?? options.host.cwd };
  const { running, gate } = launch(program, args, options, (command) => behindGate(command, host));
  // The gate's process may have been stopped by the time that we write to it.
  gate?.on('error', () => undefined).resume();
  try {
    await record(running);
  } catch (error) {
    await running.stop();
    throw error;
  }
  gate?.end('\n');
  return running;
}

function launch(
  program: string,
  args: readonly string[],
  options: ProgramOptions,
  addGate: (command: ProgramCommand) => ProgramCommand | undefined,
): { running: RunningProgram; gate: Duplex | undefined } {
  const { host, signal } = options;
  signal.throwIfAborted();
  host.debug(`Running: ${[program, ...args].join(' ')}`);
  const plain = { program, args, env: { ...mergeEnvironments([host.env, options.env]) } };
  const gated = addGate(plain);
  const command = gated ?? plain;
  const child = spawn(command.program, command.args, {
    cwd: options.cwd ?? host.cwd,
    env: command.env,
    stdio: gated ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const broken: { error?: Error } = {};
  connectStreams(child, options, (error) => {
    broken.error ??= error;
    void stop();
  });

  const gone = new Promise<void>((resolve) => child.once('exit', resolve).once('error', () => resolve()));
  async function stop(): Promise<void> {
    signalGroup(child, 'SIGTERM');
    const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
    await gone;
    clearTimeout(timer);
    signalGroup(child, 'SIGKILL');
    // A child that left the group could hold the pipes open for ever.
    setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
  }

  const onAbort = (): void => void stop();
  signal.addEventListener('abort', onAbort, { once: true });
  const exited = new Promise<number>((resolve, reject) => {
    child.once('error', (error) => reject(cannotStart(program, error)));
    child.once('close', (status, signalName) => {
      if (signal.aborted) reject(signal.reason as Error);
      else if (broken.error) reject(broken.error);
      else resolve(status ?? 128 + (signalName ? os.constants.signals[signalName] : 0));
    });
  }).finally(() => signal.removeEventListener('abort', onAbort));
  // This prevents an unhandled rejection. The caller still gets the error when it awaits `exited`.
  exited.catch(() => undefined);
  function abandon(): void {
    child.unref();
    for (const stream of child.stdio) stream?.destroy();
  }
  const gate = child.stdio[GATE_DESCRIPTOR] as Duplex | undefined;
  return { running: { pid: child.pid, exited, stop, abandon }, gate };
}

export async function runProgram(program: string, args: readonly string[], options: ProgramOptions): Promise<number> {
  return startProgram(program, args, options).exited;
}

function connectStreams(
  child: ChildProcessWithoutNullStreams,
  { stdin, stdout, stderr }: ProgramOptions,
  onBroken: (error: Error) => void,
): void {
  // A program may exit without reading its input; its status tells whether that matters.
  child.stdin.on('error', () => undefined);
  if (stdin instanceof Readable) stdin.on('error', onBroken).pipe(child.stdin);
  else child.stdin.end(stdin);
  for (const [source, sink] of [
    [child.stdout, stdout],
    [child.stderr, stderr],
  ] as const) {
    if (sink === undefined) {
      source.resume();
      continue;
    }
    sink.on('error', onBroken);
    source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
  }
}

function signalGroup({ pid, exitCode }: ChildProcess, name: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (process.platform === 'win32') {
    // Windows soon gives the id of an ended process to another.
    if (exitCode !== null) return;
    spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
    return;
  }
  try {
    process.kill(-pid, name);
  } catch {
    // The group is gone already.
  }
}

function cannotStart(program: string, error: Error): Failure {
  const reason = codeOf(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : fileProblem(error);
  return new Failure(`Cannot run "${program}": ${reason}.`, { cause: error });
}
