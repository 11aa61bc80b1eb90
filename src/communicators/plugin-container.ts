import type { Communicator, RunOptions } from '../sdk/communicator.js';
import type { ProvisionerContext } from '../sdk/component.js';
import { OutputTail } from '../sdk/process/capture.js';
import { PosixShell, SHELL_PROBE } from './posix-shell.js';
import { Refusal } from './refusal.js';

const hasPosixShell = new WeakMap<Communicator, boolean>();

/**
 * Runs a command on the guest. The Docker plugin's communicator gives the exit status of `docker exec`, which is 0 when
 * the connection to the engine is cut, so there the status is taken from the container's shell instead.
 */
export async function runOnGuest(
  command: string,
  options: RunOptions,
  { communicator, generated }: Pick<ProvisionerContext, 'communicator' | 'generated'>,
): Promise<number> {
  // A communicator that can stage files has such a shell already.
  const isBareDocker = generated.ConnType === 'docker' && communicator.runStaged === undefined;
  if (!isBareDocker || !(await isPosix(communicator, options.signal))) return communicator.run(command, options);
  const shell = new PosixShell((line, streams) => communicator.run(line, streams), { hidesDisconnects: true });
  return shell.run(command, options);
}

/** A Windows container has PowerShell, which prints "po". No answer at all must not pass for that. */
async function isPosix(communicator: Communicator, signal: AbortSignal): Promise<boolean> {
  const known = hasPosixShell.get(communicator);
  if (known !== undefined) return known;
  const stdout = new OutputTail(4096);
  const stderr = new OutputTail(4096);
  await communicator.run(SHELL_PROBE, { stdout, stderr, signal });
  const answer = /^"?po.*\r?\n/m.exec(stdout.text)?.[0].trim();
  if (answer === undefined) {
    const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
    throw new Refusal(`Cannot run a command in the container: ${said}`);
  }
  hasPosixShell.set(communicator, answer === 'posix');
  return answer === 'posix';
}
