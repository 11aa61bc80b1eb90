import type { EventEmitter } from 'node:events';
import type { Ui } from '../../sdk/ui.js';
import { formatDuration } from '../../go/time/duration.js';
import { LONGEST_TIMER } from '../../system/waiting.js';

export interface FreezeWatch {
  /** Emits `data` for all that the server sends. */
  readonly socket: EventEmitter;
  /** The server, as the messages name it. */
  readonly name: string;
  /** The time between keep-alive messages, or 0 if none are sent. */
  readonly keepAlive: number;
  /** After this long without an answer, the connection counts as dropped. */
  readonly limit: number | undefined;
  /** Whether a command or a transfer is waiting. An idle connection to a machine that was shut down is not reported. */
  readonly isInUse: () => boolean;
  readonly ui: Pick<Ui, 'say'>;
  /** Aborted here when the limit is reached. The watch ends when anyone aborts it. */
  readonly lost: AbortController;
}

const TICK = 1000;
/** How long a keep-alive message may go unanswered before we say so. */
const OVERDUE = 25_000;
/** After this long without an answer the user is told, even if no keep-alive message is overdue yet. */
const LATEST_NOTICE = 50_000;

/** Tells the user when the server stops answering and when it answers again, and gives up at the limit. */
export function watchForFreeze({ socket, name, keepAlive, limit, isInUse, ui, lost }: FreezeWatch): void {
  // Counting ticks leaves out any time in which this process was itself suspended.
  let silence = 0;
  let isReported = false;
  let hasMentionedQuiet = false;
  const waitNotice = limit === undefined ? 'Still waiting.' : `Waiting for up to ${formatDuration(limit)}.`;

  const report = (): void => {
    const isOverdue = keepAlive > 0 && silence >= keepAlive + OVERDUE;
    if (isOverdue) {
      isReported = true;
      ui.say(`${name} has not answered over SSH for ${formatDuration(silence)}. ${waitNotice}`);
    } else if (silence >= LATEST_NOTICE && !hasMentionedQuiet) {
      // Any command that prints nothing looks the same, so this notice is shown only once.
      hasMentionedQuiet = true;
      ui.say(
        `${name} has sent nothing over SSH for ${formatDuration(silence)}. With this ssh_keep_alive_interval, ` +
          `a quiet command cannot be told from a frozen connection. ${waitNotice}`,
      );
    }
  };
  const ticks = setInterval(() => {
    silence += TICK;
    if (!isReported && isInUse()) report();
  }, TICK).unref();

  const giveUp = (milliseconds: number): void => {
    if (isInUse())
      ui.say(
        `${name} has sent nothing over SSH for ${formatDuration(milliseconds)}, so the connection counts as dropped.`,
      );
    lost.abort();
  };
  const deadline = limit === undefined ? undefined : setTimeout(giveUp, Math.min(limit, LONGEST_TIMER), limit).unref();

  socket.on('data', () => {
    if (lost.signal.aborted) return;
    if (isReported) ui.say(`${name} answers again after ${formatDuration(silence)}.`);
    isReported = false;
    silence = 0;
    deadline?.refresh();
  });
  lost.signal.addEventListener('abort', () => {
    clearInterval(ticks);
    clearTimeout(deadline);
  });
}
