// A saved guest believes that our SSH connection is still open, and an idle session would never learn otherwise. So a
// command keeps printing while the guest is saved. In a resumed guest its next output is answered with a TCP reset, and
// the SSH server ends the old session in the usual way.
import { PassThrough } from 'node:stream';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import { untilAborted } from '../../../system/waiting.js';
import { outputOf, type GuestSession } from './guest-commands.js';

const MARK = 'packwright-heartbeat';
/** Prints its process id and the time, and then empty lines until it is given a line. */
const HEARTBEAT_COMMAND =
  `echo ${MARK} $$ $(date +%s); ` +
  'while echo; do { sleep 0.2 || sleep 1; } >/dev/null 2>&1; done & read -r line; kill $!';

/** A command that is running in the session while the guest is saved. */
export interface Heartbeat {
  /** The process id of its shell. */
  readonly pid: number;
  /** How far the guest's clock is ahead of the host's. */
  readonly clockOffsetSeconds: number;
  end(signal: AbortSignal): Promise<void>;
}

/** Resolves once the command is running. `signal` ends only the wait for that. */
export async function startHeartbeat(session: GuestSession, signal: AbortSignal): Promise<Heartbeat> {
  const stdin = new PassThrough();
  const stdout = new PassThrough({ encoding: 'utf8' });
  const abandoned = new AbortController();
  const ended = session.run(HEARTBEAT_COMMAND, { stdin, stdout, signal: abandoned.signal, isBrief: true }).then(
    (status) => `it ended with status ${status}`,
    (error: unknown) => messageOf(error),
  );
  const started = new Promise<Omit<Heartbeat, 'end'>>((resolve, reject) => {
    let text = '';
    stdout.on('data', (chunk: string) => {
      text = text.slice(-200) + chunk;
      const [, pid, seconds] = new RegExp(`${MARK} (\\d+) ?(\\d*).*\\r?\\n`).exec(text) ?? [];
      const clockOffsetSeconds = seconds ? Number(seconds) - Date.now() / 1000 : 0;
      if (pid !== undefined) resolve({ pid: Number(pid), clockOffsetSeconds });
    });
    void ended.then((how) => reject(new Failure(`A command in the guest failed: ${how}`)));
  });
  const end = async (limit: AbortSignal): Promise<void> => {
    stdin.end('\n');
    // The next step deals with a connection that has dropped, as it would without checkpoints.
    await untilAborted(ended, limit).catch((error: unknown) => abandoned.abort(error));
  };
  try {
    return { ...(await untilAborted(started, signal)), end };
  } catch (error) {
    await end(AbortSignal.abort(error));
    throw error;
  }
}

/** Waits a few seconds at most, since the id may belong to another process after a restart. */
export async function awaitEndOfHeartbeat(session: GuestSession, pid: number, signal: AbortSignal): Promise<void> {
  const rounds = Array.from({ length: 20 }, (_, index) => index).join(' ');
  await outputOf(session, `for round in ${rounds}; do kill -0 ${pid} || break; sleep 0.2 || sleep 1; done`, signal);
}
