import { setTimeout as delay } from 'node:timers/promises';
import { Failure } from '../../diagnostics/failure.js';
import { sleep, withDeadline } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';

export interface WatchTiming {
  /** The time between two probes of the engine. Work that ends sooner causes no probe. */
  readonly intervalMilliseconds: number;
  /** How long the engine may leave the probes unanswered. */
  readonly timeoutMilliseconds: number;
}

export const BUILD_WATCH_TIMING: WatchTiming = { intervalMilliseconds: 5000, timeoutMilliseconds: 60_000 };
/** Shorter, because somebody may have pressed Ctrl-C, and what is left stays in the journal for another try. */
export const CLEANUP_WATCH_TIMING: WatchTiming = { intervalMilliseconds: 2000, timeoutMilliseconds: 25_000 };

export interface EngineWatch {
  readonly signal: AbortSignal;
  readonly timing: WatchTiming;
  /** Probes the engine with a cheap request, and says whether an answer came. */
  readonly answers: (signal: AbortSignal) => Promise<boolean>;
}

/**
 * Runs `work` for as long as the engine answers probes. A time limit on the work itself could not tell a frozen
 * engine from one that is busy with a big container.
 */
export async function whileEngineAnswers<T>(watch: EngineWatch, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const frozen = new AbortController();
  const finished = new AbortController();
  const watching = probeUntilTimeout(watch, finished.signal).catch((error: unknown) => {
    if (!finished.signal.aborted) frozen.abort(error);
  });
  try {
    return await work(AbortSignal.any([watch.signal, frozen.signal]));
  } finally {
    finished.abort();
    await watching;
  }
}

async function probeUntilTimeout({ timing, answers }: EngineWatch, signal: AbortSignal): Promise<never> {
  const { intervalMilliseconds, timeoutMilliseconds: milliseconds } = timing;
  const onTimeout = (): Failure =>
    new Failure(`The Docker engine has not answered for ${formatDuration(milliseconds)}.`);
  for (;;) {
    // The watch alone must not keep the process alive, or a run that is stuck for good would never be noticed.
    await delay(intervalMilliseconds, undefined, { signal, ref: false });
    await withDeadline({ milliseconds, signal, onTimeout }, async (limited) => {
      while (!(await answers(limited))) await sleep(intervalMilliseconds, limited);
    });
  }
}
