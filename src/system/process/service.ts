import { Failure } from '../../diagnostics/failure.js';
import type { CleanupEntry } from '../../sdk/cleanup.js';
import type { RunContext } from '../../sdk/component.js';
import { OutputTail, outputOfSuccess } from './capture.js';
import { HEARTBEAT_MILLISECONDS, hostProcess, hostProcessRecord, type HostProcessRecord } from './host-process.js';
import { startRecordedProgram, type ProgramOptions, type RunningProgram } from './program.js';

export { hostProcess };

type JournalledOptions = ProgramOptions & Pick<RunContext, 'cleanups'>;
type ProcessEntry = Pick<CleanupEntry<HostProcessRecord>, 'forget'>;

/** `runJournalled` rejects with this if the clean-up ends its program. The caller must not start the program again. */
export class EndedByCleanup extends Failure {}

/**
 * Records a process in the journal. If we are killed before the entry is removed, a later clean-up ends the process
 * and its children.
 */
export async function journalProcess(
  { pid, exited, stop }: RunningProgram,
  program: string,
  { cleanups, isNeverKept = true }: Pick<RunContext, 'cleanups'> & { readonly isNeverKept?: boolean },
): Promise<ProcessEntry | undefined> {
  if (pid === undefined) return undefined;
  const record = hostProcessRecord(pid, program);
  const entry = await cleanups.add(hostProcess, record, { remove: stop, isNeverKept });
  if (process.platform === 'win32') {
    const renew = (): void => void entry.update({ ...record, lastSeen: Date.now() });
    const heartbeat = setInterval(renew, HEARTBEAT_MILLISECONDS).unref();
    exited.finally(() => clearInterval(heartbeat)).catch(() => undefined);
  }
  return entry;
}

/**
 * Works like `runProgram`, for programs that may run for long. The program starts its work only when its journal entry
 * is on disk.
 */
export async function runJournalled(
  program: string,
  args: readonly string[],
  options: JournalledOptions,
): Promise<number> {
  const unwound = new AbortController();
  const signal = AbortSignal.any([options.signal, unwound.signal]);
  let entry: ProcessEntry | undefined;
  try {
    const { exited } = await startRecordedProgram(program, args, { ...options, signal }, async (held) => {
      const stop = (): Promise<void> => {
        unwound.abort(new EndedByCleanup(`"${program}" was ended by the clean-up.`));
        return held.stop();
      };
      entry = await journalProcess({ ...held, stop }, program, { cleanups: options.cleanups });
    });
    return await exited;
  } finally {
    await entry?.forget();
  }
}

/** Works like `programOutput`, but records the program in the journal because it may run for long. */
export async function journalledOutput(
  program: string,
  args: readonly string[],
  options: Omit<JournalledOptions, 'stdout' | 'stderr'>,
): Promise<string> {
  const stdout = new OutputTail();
  const stderr = new OutputTail();
  const status = await runJournalled(program, args, { ...options, stdout, stderr });
  return outputOfSuccess(program, args, { status, stdout: stdout.text, stderr: stderr.text });
}

export interface Service {
  /** Resolves to the exit status, and to the end of what it printed. */
  readonly ended: Promise<{ status: number; output: string }>;
  stop(): Promise<void>;
}

/** Starts a program that runs until the clean-ups end it, once its journal entry is on disk. */
export async function startService(
  program: string,
  args: readonly string[],
  { host, signal, cleanups }: RunContext,
): Promise<Service> {
  signal.throwIfAborted();
  const output = new OutputTail(4000);
  const options = { host, signal: new AbortController().signal, stdout: output, stderr: output };
  const running = await startRecordedProgram(program, args, options, async (held) => {
    cleanups.defer(held.abandon);
    await journalProcess(held, program, { cleanups, isNeverKept: false });
  });
  const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
  if (running.pid === undefined) await ended;
  return { ended, stop: running.stop };
}
