/** How long the connections so far may go without a greeting before one more is opened. */
const NEXT_CONNECTION_MILLISECONDS = 10_000;

/** Connects and logs in. It calls `onGreeting` when the server's first bytes come, and hangs up when `dropped` aborts. */
export type Dial<T> = (dropped: AbortSignal, onGreeting: () => void) => Promise<T>;

/**
 * Settles as the first connection that the server greets. A forwarded port accepts a connection long before the guest
 * is up and may never serve it, so a new one is worth trying. A slow server greets only the one that waits, so the
 * older ones stay open too. If the oldest fails before any greeting, its error is the result.
 */
export function firstToGreet<T>(dial: Dial<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const waiting: AbortController[] = [];
    let chosen: AbortController | undefined;
    const choose = (connection: AbortController): void => {
      if (chosen) return;
      chosen = connection;
      clearInterval(timer);
      for (const other of waiting) if (other !== connection) other.abort();
    };
    const open = (): void => {
      const connection = new AbortController();
      waiting.push(connection);
      const result = dial(connection.signal, () => choose(connection));
      const settle = (): void => {
        if (connection === waiting[0]) choose(connection);
        if (connection === chosen) result.then(resolve, reject);
      };
      result.then(settle, settle);
    };
    const timer = setInterval(open, NEXT_CONNECTION_MILLISECONDS);
    open();
  });
}
