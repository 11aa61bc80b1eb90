import { sleep, untilAborted } from '../../system/waiting.js';
import { Failure } from '../../diagnostics/failure.js';

const PROBE_DELAYS = { first: 60_000, next: 5000 };

/**
 * Waits for a channel to open. A link that has frozen and one that died in a restart look the same, so after a minute
 * `serverAnswers` tries a second connection. Only if that gets through is the first one dead, and this rejects.
 */
export async function untilOpened<T>(
  opening: Promise<T>,
  serverAnswers: (signal: AbortSignal) => Promise<boolean>,
  signal: AbortSignal,
  delays = PROBE_DELAYS,
): Promise<T> {
  const over = new AbortController();
  const probe = async (): Promise<never> => {
    await sleep(delays.first, over.signal);
    while (!(await serverAnswers(over.signal))) await sleep(delays.next, over.signal);
    throw new Failure('the server takes new connections, but does not answer on this one');
  };
  try {
    return await untilAborted(Promise.race([opening, probe()]), signal);
  } finally {
    over.abort();
  }
}
