import { SHELL_PROBE } from '../../../communicators/guest/posix-shell.js';
import type { Communicator } from '../../../sdk/communicator.js';
import { OutputTail } from '../../../system/process/capture.js';

export type GuestSession = Pick<Communicator, 'run'>;

export async function hasPosixShell(session: GuestSession, signal: AbortSignal): Promise<boolean> {
  return /^posix\r?$/m.test(await outputOf(session, SHELL_PROBE, signal));
}

export async function outputOf(session: GuestSession, command: string, signal: AbortSignal): Promise<string> {
  const stdout = new OutputTail();
  await session.run(command, { stdout, signal, isBrief: true });
  return stdout.text;
}
