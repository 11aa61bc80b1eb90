import { Failure } from '../../diagnostics/failure.js';
import { sleep, withDeadline } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';

export interface Patience {
  /** The time between two questions to the engine. Work that is shorter causes none. */
  readonly pauseMilliseconds: number;
  /** How long the engine may leave them unanswered. */
  readonly silenceMilliseconds: number;
}

export const BUILD_PATIENCE: Patience = { pauseMilliseconds: 5000, silenceMilliseconds: 60_000 };
/** Shorter, because somebody may have pressed Ctrl-C, and what is left stays in the journal for another try. */
export const CLEANUP_PATIENCE: Patience = { pauseMilliseconds: 2000, silenceMilliseconds: 25_000 };

export interface EngineWatch {
  readonly signal: AbortSignal;
  readonly patience: Patience;
  /** Asks the engine something that costs it nothing, and says whether an answer came. */
  readonly answers: (signal: AbortSignal) => Promise<boolean>;
}

/**
 * Runs `work` for as long as the engine answers other questions. A time limit on the work itself could not tell a frozen
 * engine from one that is busy with a big container.
 */
export async function whileEngineAnswers<T>(watch: EngineWatch, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const frozen = new AbortController();
  const finished = new AbortController();
  const watching = keepAsking(watch, finished.signal).catch((error: unknown) => {
    if (!finished.signal.aborted) frozen.abort(error);
  });
  try {
    return await work(AbortSignal.any([watch.signal, frozen.signal]));
  } finally {
    finished.abort();
    await watching;
  }
}

async function keepAsking({ patience, answers }: EngineWatch, signal: AbortSignal): Promise<never> {
  const { pauseMilliseconds, silenceMilliseconds: milliseconds } = patience;
  const onTimeout = (): Failure =>
    new Failure(`The Docker engine has not answered for ${formatDuration(milliseconds)}.`);
  for (;;) {
    await sleep(pauseMilliseconds, signal);
    await withDeadline({ milliseconds, signal, onTimeout }, async (limited) => {
      while (!(await answers(limited))) await sleep(pauseMilliseconds, limited);
    });
  }
}
