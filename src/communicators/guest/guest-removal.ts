import { Failure } from '../../diagnostics/failure.js';
import type { RunOptions } from '../../sdk/communicator.js';
import { OutputTail } from '../../system/process/capture.js';
import { Refusal } from '../refusal.js';

/** Runs a command that removes files, and rejects with the guest's error message unless it succeeds. */
export async function runRemoval(run: (options: RunOptions) => Promise<number>, signal: AbortSignal): Promise<void> {
  const said = new OutputTail(1024);
  const status = await run({ stdout: said, stderr: said, signal, isBrief: true });
  if (status === 0) return;
  const words = said.text.trim();
  const message = `The removal ended with status ${status}${words === '' ? '' : ` (${words})`}.`;
  // A shell that is being shut down ends by a signal, and a plugin gives a negative status when it has none.
  const isTemporary = status < 0 || (status > 128 && status <= 255);
  throw isTemporary ? new Failure(message) : new Refusal(message);
}
