import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { RunContext } from '../../sdk/component.js';
import { sleep, withDeadline } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { Refusal } from '../refusal.js';
import type { Target } from '../target.js';
import { AlgorithmMismatch } from './algorithm-mismatch.js';
import { SshCommunicator } from './communicator.js';
import { LogInRefused } from './handshake.js';
import { openLink } from './link.js';
import { guestCredentials } from './log-in.js';
import { SSH_PORT, type Address } from './socket.js';

const USUAL_TIMEOUT = 5 * 60_000;
const USUAL_REFUSALS = 10;
const FIRST_DELAY = 100;
const LONGEST_DELAY = 2000;
/** A new machine refuses our key until it has fetched it, and ten tries must span that, as they do in Packer. */
const LONGEST_DELAY_AFTER_REFUSAL = 8000;

/** Tries until the machine lets us in, or a limit is reached. */
export async function waitForSsh(
  config: CommunicatorConfig,
  target: Target,
  context: RunContext,
): Promise<{ communicator: SshCommunicator; address: Address }> {
  const timeout = config.ssh_wait_timeout || config.ssh_timeout;
  const milliseconds = timeout || (config.ssh_handshake_attempts ? Infinity : USUAL_TIMEOUT);
  const mostRefusals = config.ssh_handshake_attempts || (timeout ? Infinity : USUAL_REFUSALS);
  const credentials = guestCredentials(config, target.temporaryKey, context);
  let lastProblem = 'The machine has no address yet.';
  let mismatch: string | undefined;
  const onTimeout = (): Error =>
    new Failure(`Timeout waiting for SSH after ${formatDuration(milliseconds)}. ${lastProblem}`);

  context.ui.say('Waiting for SSH to become available...');
  return withDeadline({ milliseconds, signal: context.signal, onTimeout }, async (signal) => {
    for (let delay = FIRST_DELAY, refusals = 0; ; delay = Math.min(delay * 1.5, LONGEST_DELAY)) {
      try {
        const found = await target.address(signal);
        if (found !== undefined) {
          const address = { host: config.ssh_host ?? found.host, port: found.port ?? (config.ssh_port || SSH_PORT) };
          lastProblem = mismatch ?? `${address.host} port ${address.port} did not answer.`;
          const route = { config, address, credentials, context };
          const communicator = new SshCommunicator(route, await openLink(route, signal));
          context.ui.say('Connected to SSH!');
          return { communicator, address };
        }
      } catch (error) {
        if (signal.aborted || error instanceof Refusal) throw error;
        lastProblem = messageOf(error);
        // A machine may still be making its host keys, so the wait goes on, but the user is told the cause at once.
        const isMismatch = error instanceof Error && error.cause instanceof AlgorithmMismatch;
        if (isMismatch && mismatch === undefined) context.ui.message(`${lastProblem} Trying again...`);
        mismatch = isMismatch ? lastProblem : undefined;
        if (error instanceof LogInRefused) {
          if (++refusals >= mostRefusals) throw new Failure(`${lastProblem} Check the user and the key or password.`);
          await sleep(Math.min(refusals * LONGEST_DELAY, LONGEST_DELAY_AFTER_REFUSAL), signal);
        }
      }
      await sleep(delay, signal);
    }
  });
}
