import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from '../diagnostics/failure.js';
import { isAlive, lifeOf, type ProcessIdentity } from '../system/process/identity.js';

/** As long as the runner gives a cancelled step. The recovery that follows finishes a slower clean-up. */
const GRACE_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 50;

/**
 * In a job with `container:` the runner's signals reach only `docker exec`, so a cancelled `main` runs on. This cancels
 * it as the runner meant to, and kills it if that takes too long. Resolves to why it could not, or to undefined.
 */
export async function stopMain(main: ProcessIdentity, log: (text: string) => void): Promise<string | undefined> {
  const life = lifeOf(main);
  if (life === 'gone') return undefined;
  if (life === 'unknown') return 'this system cannot tell whether that id is still the same process';
  try {
    log(`The step is still running as process ${main.pid}. Cancelling it...`);
    if (await endsAfter('SIGTERM', main)) return undefined;
    log('It has not ended in time. Killing it...');
    return (await endsAfter('SIGKILL', main)) ? undefined : 'it is still there after SIGKILL';
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return undefined;
    if (codeOf(error) === 'EPERM') return 'this user may not signal it';
    throw error;
  }
}

async function endsAfter(signal: NodeJS.Signals, main: ProcessIdentity): Promise<boolean> {
  process.kill(main.pid, signal);
  const deadline = performance.now() + GRACE_MILLISECONDS;
  while (isAlive(main)) {
    if (performance.now() > deadline) return false;
    await delay(POLL_MILLISECONDS);
  }
  return true;
}
