import { once } from 'node:events';
import { messageOf } from '../../diagnostics/failure.js';
import { clientCalls } from './client-calls.js';
import { announcedWait, parsePrinted, type PrintedLine } from './printed-lines.js';
import type { CallMessage, CallOutcome, ToolkitMessage } from './protocol.js';
import { StallDetector } from './stall-detector.js';
import { keepTarPathsWhole } from './tar-paths.js';
import { Traffic } from './traffic.js';

const RETRY_WAIT_MILLISECONDS = 1000;

/** The whole work of the toolkit's process: it answers the step's calls until the step has ended. */
export async function serveCalls(): Promise<number> {
  keepTarPathsWhole();
  const server = new CallServer();
  process.on('message', (message: CallMessage) => void server.answer(message));
  if (process.connected) await once(process, 'disconnect');
  // The step may have been killed in the middle of a call. Ending the process group ends `tar` too.
  process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  return 0;
}

function send(message: ToolkitMessage): void {
  // A message is lost only if the step has ended.
  process.send?.(message, () => undefined);
}

class CallServer {
  readonly #printed: PrintedLine[] = [];
  readonly #calls = clientCalls(this.#printed);
  readonly #traffic = new Traffic();
  #announcedWait: number | undefined;
  #hasRetried = false;

  constructor() {
    // The cache client's failures are known only from what it prints.
    process.stdout.write = (output: string | Uint8Array): boolean => {
      for (const line of parsePrinted(Buffer.from(output).toString())) this.#onPrinted(line);
      return true;
    };
    // The clients try a request five times, with waits of up to 80 seconds in all, and have no setting for that.
    // They announce each wait just before they start its timer, which is how we know the timer to shorten.
    globalThis.setTimeout = new Proxy(setTimeout, {
      apply: (original, self, [callback, milliseconds, ...rest]: unknown[]): unknown => {
        const isRetryWait = milliseconds !== undefined && milliseconds === this.#announcedWait;
        this.#announcedWait = undefined;
        return Reflect.apply(original, self, [callback, isRetryWait ? RETRY_WAIT_MILLISECONDS : milliseconds, ...rest]);
      },
    });
  }

  async answer(message: CallMessage): Promise<void> {
    process.env.RUNNER_TEMP = message.tempDir;
    this.#printed.length = 0;
    this.#hasRetried = false;
    this.#traffic.reset();
    const detector = new StallDetector();
    const checks = setInterval(() => {
      const reason = detector.check(this.#traffic.activity());
      if (reason !== undefined) send({ kind: 'failed', reason, isOutage: true });
    }, 1000);
    const outcome = await this.#outcomeOf(message);
    clearInterval(checks);
    send(outcome);
  }

  async #outcomeOf({ name, request }: CallMessage): Promise<CallOutcome> {
    const call = this.#calls[name] as (request: object) => Promise<unknown>;
    try {
      return { kind: 'returned', result: await call(request) };
    } catch (error) {
      const reason = messageOf(error);
      const { lastFailure } = this.#traffic.activity();
      // An error page that is not JSON is reported by the clients as a syntax error, without its status.
      const status = lastFailure?.startsWith('(') && !reason.includes(lastFailure) ? `${lastFailure}: ` : '';
      return { kind: 'failed', reason: status + reason, isOutage: this.#hasRetried };
    }
  }

  #onPrinted(line: PrintedLine): void {
    if (line.command === 'add-mask') {
      send({ kind: 'mask', secret: line.text });
      return;
    }
    this.#printed.push(line);
    this.#announcedWait = announcedWait(line);
    if (this.#announcedWait !== undefined) this.#hasRetried = true;
    send({ kind: 'line', text: line.text });
  }
}
