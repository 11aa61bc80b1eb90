import { Failure } from '../../diagnostics/failure.js';
import {
  Disconnected,
  type Communicator,
  type RunOptions,
  type StagedFile,
  type StagedRunOptions,
} from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { OutputTail } from '../../system/process/capture.js';
import { PosixShell, SHELL_PROBE } from './posix-shell.js';
import { Refusal } from '../refusal.js';
import { HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS, WRITES_AS_DOCKER_UPLOADS } from './staging-conditions.js';
import { fitsInScript } from './staging.js';

type Guest = Pick<ProvisionerContext, 'communicator' | 'generated'>;

const hasPosixShell = new WeakMap<Communicator, boolean>();
/** The guests that have declined a staged script. Asking again would cost a call for every script. */
const declinesStaging = new WeakSet<Communicator>();

/**
 * Runs a command on the guest. A plugin's communicator would put it in process arguments and cannot end it, and the
 * Docker plugin's gives status 0 when its connection is cut. So on a POSIX guest the command goes through our shell.
 */
export async function runOnGuest(command: string, options: RunOptions, guest: Guest): Promise<number> {
  const shell = await shellForPlugin(guest, options.signal);
  return (shell ?? guest.communicator).run(command, options);
}

/** As `Communicator.runStaged`, for a plugin's communicator too. */
export async function runStagedOnGuest(
  files: readonly StagedFile[],
  command: string,
  options: StagedRunOptions,
  guest: Guest,
): Promise<number | undefined> {
  const { communicator } = guest;
  if (communicator.runStaged) return communicator.runStaged(files, command, options);
  if (declinesStaging.has(communicator) || !fitsInScript(files)) return undefined;
  const shell = await shellForPlugin(guest, options.signal);
  const status = await shell?.runStaged(files, command, options);
  if (status === undefined) declinesStaging.add(communicator);
  return status;
}

/** Undefined unless the communicator is a plugin's and reaches a POSIX shell through Docker or SSH. */
async function shellForPlugin(
  { communicator, generated }: Guest,
  signal: AbortSignal,
): Promise<PosixShell | undefined> {
  const isDocker = generated.ConnType === 'docker';
  // A communicator that can stage files has that shell already.
  const lacksShell = (isDocker || generated.ConnType === 'ssh') && communicator.runStaged === undefined;
  if (!lacksShell || !(await isPosix(communicator, isDocker, signal))) return undefined;
  const conditions = [HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS, ...(isDocker ? [WRITES_AS_DOCKER_UPLOADS] : [])];
  return new PosixShell((line, streams) => communicator.run(line, streams), {
    hidesDisconnects: isDocker,
    stagingCondition: conditions.join(' && '),
  });
}

async function isPosix(communicator: Communicator, isDocker: boolean, signal: AbortSignal): Promise<boolean> {
  const known = hasPosixShell.get(communicator);
  if (known !== undefined) return known;
  const stdout = new OutputTail(4096);
  const stderr = new OutputTail(4096);
  await communicator.run(SHELL_PROBE, { stdout, stderr, signal }).catch((error: unknown) => {
    // The caller's own command has not started, so it may be tried again.
    throw error instanceof Disconnected ? new Failure(error.message) : error;
  });
  const answer = /^"?po.*\r?\n/m.exec(stdout.text)?.[0].trim();
  // A Windows container has PowerShell, which prints "po". An empty answer must not be mistaken for PowerShell.
  if (answer === undefined && isDocker) {
    const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
    throw new Refusal(`Cannot run a command in the container: ${said}`);
  }
  hasPosixShell.set(communicator, answer === 'posix');
  return answer === 'posix';
}
