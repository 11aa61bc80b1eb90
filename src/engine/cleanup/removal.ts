import { Failure } from '../../diagnostics/failure.js';
import type { CleanupContext } from '../../sdk/cleanup.js';
import { untilAborted, withDeadline } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';

/** Long enough for a cloud to terminate its slowest machines. */
const DEFAULT_LIMIT_MILLISECONDS = 30 * 60_000;
const DEFAULT_PATIENCE_MILLISECONDS = 15_000;

export interface Removal {
  /** Removals of one kind never overtake each other: a security group cannot go before its instance. */
  readonly kind?: string | undefined;
  /** How long the next removal waits for this one. */
  readonly patienceMilliseconds?: number | undefined;
  /** Called if this removal takes longer than that. */
  readonly onSlow?: () => void;
  /** Reports its own failure, and never rejects. */
  readonly run: () => Promise<void>;
}

/** Runs removals one after another, but lets those of other kinds overtake one that is slow. */
export async function runInTurn(removals: readonly Removal[]): Promise<void> {
  const slowByKind = new Map<unknown, Promise<void>>();
  for (const removal of removals) {
    const kind = removal.kind ?? removal;
    const ahead = slowByKind.get(kind);
    if (ahead !== undefined) {
      slowByKind.set(kind, ahead.then(removal.run));
      continue;
    }
    const running = removal.run();
    if (await endsWithin(running, removal.patienceMilliseconds ?? DEFAULT_PATIENCE_MILLISECONDS)) continue;
    removal.onSlow?.();
    slowByKind.set(kind, running);
  }
  await Promise.all(slowByKind.values());
}

function endsWithin(work: Promise<void>, milliseconds: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, milliseconds, false);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Gives up on `remove` at the limit, even if it ignores its signal. */
export function withinLimit<T>(
  context: CleanupContext,
  limitMilliseconds: number | undefined,
  remove: (context: CleanupContext) => Promise<T>,
): Promise<T> {
  const milliseconds = limitMilliseconds ?? DEFAULT_LIMIT_MILLISECONDS;
  const onTimeout = (): Error => new Failure(`its removal did not finish within ${formatDuration(milliseconds)}`);
  return withDeadline({ milliseconds, signal: context.signal, onTimeout }, (signal) =>
    untilAborted(remove({ ...context, signal }), signal),
  );
}

/** A log that cannot be written must not stop a removal. The front reports the log's failure. */
export function withHarmlessLog({ host, ui, signal }: CleanupContext): CleanupContext {
  return {
    signal,
    host: { ...host, debug: harmless(host.debug) },
    ui: {
      say: harmless((text) => ui.say(text)),
      message: harmless((text) => ui.message(text)),
      error: harmless((text) => ui.error(text)),
      output: (stream) => ui.output(stream),
      machine: (type, ...data) => ui.machine(type, ...data),
      progress: (label, totalBytes) => ui.progress(label, totalBytes),
      ask: (question, cancel) => ui.ask(question, cancel),
      addSecret: (secret) => ui.addSecret(secret),
    },
  };
}

export function harmless(write: (text: string) => void): (text: string) => void {
  return (text) => {
    try {
      write(text);
    } catch {
      // There is nowhere left to say so.
    }
  };
}
