import { Failure } from '../../diagnostics/failure.js';
import type { CleanupKind } from '../cleanup.js';
import type { RunContext } from '../component.js';
import { sleep } from '../waiting.js';
import { OutputTail } from './capture.js';
import { identifyProcess, isAlive, type ProcessIdentity } from './identity.js';
import { signalGroup, startProgram, type ProgramOptions } from './program.js';

const POLL_MILLISECONDS = 50;
const PATIENT_POLLS = 40;

/** A program on this machine that would run on if we were killed. */
export const hostProcess: CleanupKind<ProcessIdentity & { readonly program: string }> = {
  name: 'host-process',
  describe: ({ program, pid }) => `${program} process ${pid}`,
  async remove(record, { signal }) {
    if (!isAlive(record)) return;
    if (record.started === undefined)
      throw new Failure('This system cannot tell whether that id is still the same process.');
    for (let poll = 0; isAlive(record); poll++) {
      if (poll === 0 || poll === PATIENT_POLLS) signalGroup(record, poll === 0 ? 'SIGTERM' : 'SIGKILL');
      await sleep(POLL_MILLISECONDS, signal);
    }
    signalGroup(record, 'SIGKILL');
  },
};

/** Has the process and its children ended by a later clean-up, should we be killed during `work`. */
export async function whileJournalled<T>(
  { pid, program }: { readonly pid: number | undefined; readonly program: string },
  { cleanups }: Pick<RunContext, 'cleanups'>,
  work: () => Promise<T>,
): Promise<T> {
  const entry = pid === undefined ? undefined : await cleanups.add(hostProcess, { ...identifyProcess(pid), program });
  return work().finally(() => entry?.forget());
}

/** `runProgram` for the user's own programs, which may run for long and do anything. */
export function runJournalled(
  program: string,
  args: readonly string[],
  options: ProgramOptions & Pick<RunContext, 'cleanups'>,
): Promise<number> {
  const { pid, exited } = startProgram(program, args, options);
  return whileJournalled({ pid, program }, options, () => exited);
}

export interface Service {
  /** Resolves to the exit status, and to the end of what it printed. */
  readonly ended: Promise<{ status: number; output: string }>;
  stop(): Promise<void>;
}

/** Starts a program that runs until the clean-ups end it. It is journalled the moment that it has an id. */
export async function startService(
  program: string,
  args: readonly string[],
  { host, signal, cleanups }: RunContext,
): Promise<Service> {
  signal.throwIfAborted();
  const output = new OutputTail(4000);
  const running = startProgram(program, args, {
    host,
    signal: new AbortController().signal,
    stdout: output,
    stderr: output,
  });
  const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
  if (running.pid === undefined) await ended;
  cleanups.defer(() => running.abandon());
  await cleanups.add(hostProcess, { ...identifyProcess(running.pid ?? 0), program }, { remove: () => running.stop() });
  return { ended, stop: () => running.stop() };
}
