/** The event loop ran empty, so nothing is left that could settle the promise. */
export const DRAINED = Symbol('drained');
/** The promise did not settle in the time allowed. */
export const OVERDUE = Symbol('overdue');

/** All waiting calls share one listener, so that many calls of the library at once do not set off Node's leak warning. */
const waiters = new Set<() => void>();

function wakeWaiters(): void {
  // Node emits `beforeExit` again only if the event loop has had work since the last time.
  setImmediate(() => undefined);
  for (const wake of waiters) wake();
}

/** Waits for `work`, but notices when Node is about to exit without it. The wait itself keeps no process alive. */
export async function unlessStuck<T>(
  work: Promise<T>,
  milliseconds?: number,
): Promise<T | typeof DRAINED | typeof OVERDUE> {
  let wake = (): void => undefined;
  let timer: NodeJS.Timeout | undefined;
  const stuck = new Promise<typeof DRAINED | typeof OVERDUE>((resolve) => {
    wake = () => resolve(DRAINED);
    if (milliseconds !== undefined) timer = setTimeout(() => resolve(OVERDUE), milliseconds).unref();
  });
  if (waiters.size === 0) process.on('beforeExit', wakeWaiters);
  waiters.add(wake);
  try {
    return await Promise.race([work, stuck]);
  } finally {
    clearTimeout(timer);
    waiters.delete(wake);
    if (waiters.size === 0) process.off('beforeExit', wakeWaiters);
  }
}
