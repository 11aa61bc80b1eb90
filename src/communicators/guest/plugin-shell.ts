import { Failure } from '../../diagnostics/failure.js';
import { Disconnected, type Communicator, type RunOptions } from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { OutputTail } from '../../system/process/capture.js';
import { PosixShell, SHELL_PROBE } from './posix-shell.js';
import { Refusal } from '../refusal.js';

const hasPosixShell = new WeakMap<Communicator, boolean>();

/**
 * Runs a command on the guest. A plugin's communicator would put it in process arguments and cannot end it, and the
 * Docker plugin's gives status 0 when its connection is cut. So on a POSIX guest the command goes through our shell.
 */
export async function runOnGuest(
  command: string,
  options: RunOptions,
  { communicator, generated }: Pick<ProvisionerContext, 'communicator' | 'generated'>,
): Promise<number> {
  const isDocker = generated.ConnType === 'docker';
  // A communicator that can stage files has that shell already.
  const lacksShell = (isDocker || generated.ConnType === 'ssh') && communicator.runStaged === undefined;
  if (!lacksShell || !(await isPosix(communicator, isDocker, options.signal)))
    return communicator.run(command, options);
  const shell = new PosixShell((line, streams) => communicator.run(line, streams), { hidesDisconnects: isDocker });
  return shell.run(command, options);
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
  // A Windows container has PowerShell, which prints "po". No answer at all must not pass for that.
  if (answer === undefined && isDocker) {
    const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
    throw new Refusal(`Cannot run a command in the container: ${said}`);
  }
  hasPosixShell.set(communicator, answer === 'posix');
  return answer === 'posix';
}
