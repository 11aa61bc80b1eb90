import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { toReported } from '../../diagnostics/report.js';
import { mergeEnvironments } from '../../system/environment.js';
import { SecretStores } from '../../secrets/secret-stores.js';
import type { Host } from '../../sdk/host.js';
import type { RunEvent } from './events.js';
import { Redactor } from './redactor.js';
import type { CheckResult } from './results.js';

/** What a front hands to the engine. */
export interface Front {
  readonly host: Omit<Host, 'debug'>;
  readonly onEvent: (event: RunEvent) => void;
  /** The stream that the events end in. Programs are held back while it is full, so that memory stays flat. */
  readonly log?: Writable | undefined;
  /** Cancels the work. Clean-up still runs, and the call returns when that is done. */
  readonly signal: AbortSignal;
  /** Reads a line from the user. It is absent, or gives undefined, when there is no terminal. */
  readonly ask?: ((question: string, signal: AbortSignal) => Promise<string | undefined>) | undefined;
}

/** One use of the engine by a front, for one command or several: the secrets seen so far and the way out for events. */
export class Session {
  readonly host: Host;
  readonly signal: AbortSignal;
  readonly redactor: Redactor;
  readonly secretStores: SecretStores;
  readonly #front: Front;
  #lastQuestion: Promise<unknown> = Promise.resolve();
  #backlog: Promise<unknown> | undefined;

  constructor(front: Front) {
    this.#front = front;
    this.signal = front.signal;
    this.redactor = new Redactor((value) => front.onEvent({ kind: 'secret', value }));
    this.host = {
      ...front.host,
      env: mergeEnvironments([front.host.env]),
      debug: (text) => this.emit({ kind: 'debug', text: this.redactor.redact(text) }),
    };
    this.secretStores = new SecretStores(this.host, this.signal, (secret) => this.redactor.add(secret));
  }

  /** The caller has redacted the event's text. */
  emit(event: RunEvent): void {
    this.#front.onEvent(event);
  }

  /** Undefined while the log keeps up. A log that is stuck or broken does not hold up a cancel. */
  readonly backlog = (): Promise<unknown> | undefined => {
    const { log } = this.#front;
    if (!log?.writableNeedDrain) return undefined;
    return (this.#backlog ??= once(log, 'drain', { signal: this.signal })
      .catch(() => undefined)
      .finally(() => (this.#backlog = undefined)));
  };

  /** Sends what has been collected. Call it late, so that every secret that a source line could show is known. */
  report(diagnostics: Diagnostics, { strict = false }: { strict?: boolean | undefined } = {}): CheckResult {
    const reported = diagnostics.all.map((diagnostic) => toReported(diagnostic, this.redactor.redact));
    for (const diagnostic of reported) this.emit({ kind: 'diagnostic', diagnostic });
    const fails = reported.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
    return { ok: !fails, diagnostics: reported };
  }

  /** Parallel builds take turns at the terminal. Undefined when there is none. */
  async ask(question: string, signal: AbortSignal): Promise<string | undefined> {
    const { ask } = this.#front;
    if (ask === undefined) return undefined;
    const answer = this.#lastQuestion.then(() => ask(this.redactor.redact(question), signal));
    this.#lastQuestion = answer.catch(() => undefined);
    return answer;
  }
}
