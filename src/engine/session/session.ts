import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { diagnosticReporter } from '../../diagnostics/report.js';
import { mergeEnvironments } from '../../system/environment.js';
import { SecretStores } from '../../secrets/secret-stores.js';
import type { Host } from '../../sdk/host.js';
import type { RunEvent } from './events.js';
import { redactOutgoing, type OutgoingOptions } from './outgoing.js';
import { Redactor } from './redactor.js';
import type { CheckResult } from './results.js';

/** Keeps secrets for a later clean-up process. They may not go into the journal, because that is a file on disk. */
export interface RecoverySecretStore {
  /** Replaces what was saved before. It throws if it cannot, and the resource that needs them is then not made. */
  save(variables: Readonly<Record<string, string>>): void;
}

/** What a front hands to the engine. */
export interface Front {
  readonly host: Omit<Host, 'debug'>;
  readonly onEvent: (event: RunEvent) => void;
  /** The stream that the events end in. Programs are held back while it is full, so that memory stays flat. */
  readonly log?: Writable | undefined;
  /** Cancels the work. Clean-up still runs, and the call returns when that is done. */
  readonly signal: AbortSignal;
  /** For a front that finishes the clean-up in another process, as the Action's `post` does. */
  readonly recoverySecretStore?: RecoverySecretStore | undefined;
  /** Reads a line from the user. It is absent, or gives undefined, when there is no terminal. */
  readonly ask?: ((question: string, signal: AbortSignal) => Promise<string | undefined>) | undefined;
}

/**
 * One use of the engine by a front, for one command or several. It knows the secrets seen so far, and it is where text
 * is redacted on its way out: events in `emit`, and results in `redacted`.
 */
export class Session {
  readonly host: Host;
  readonly signal: AbortSignal;
  readonly redactor: Redactor;
  readonly secretStores: SecretStores;
  readonly #front: Front;
  readonly #recoverySecrets: Record<string, string> = {};
  #lastQuestion: Promise<unknown> = Promise.resolve();
  #backlog: Promise<unknown> | undefined;

  constructor(front: Front) {
    this.#front = front;
    this.signal = front.signal;
    this.redactor = new Redactor((value) => this.emit({ kind: 'secret', value }));
    this.host = {
      ...front.host,
      env: mergeEnvironments([front.host.env]),
      debug: (text) => this.emit({ kind: 'debug', text }),
    };
    this.secretStores = new SecretStores(this.host, this.signal, (secret) => this.redactor.add(secret));
  }

  /** Hands an event to the front, redacted. A `secret` event exists to carry a secret, so it alone passes unchanged. */
  emit(event: RunEvent): void {
    this.#front.onEvent(event.kind === 'secret' ? event : this.redacted(event));
  }

  /**
   * Every command returns its result through this, at its very end, when the most secrets are known. It also serves
   * text that is stored, and the message of a thrown error. Data may pass more than once.
   */
  redacted<T>(data: T, options?: OutgoingOptions): T {
    return redactOutgoing(data, this.redactor, options);
  }

  /** The environment variables that a recovery needs in order to log in, and that the journal may not hold. */
  get recoverySecrets(): Readonly<Record<string, string>> {
    return { ...this.#recoverySecrets };
  }

  readonly keepForRecovery = (variables: Readonly<Record<string, string>>): void => {
    Object.assign(this.#recoverySecrets, variables);
    this.#front.recoverySecretStore?.save(this.recoverySecrets);
  };

  /** Undefined while the log keeps up. A log that is stuck or broken does not hold up a cancel. */
  readonly backlog = (): Promise<unknown> | undefined => {
    const { log } = this.#front;
    if (!log?.writableNeedDrain) return undefined;
    this.#backlog ??= once(log, 'drain', { signal: this.signal })
      .catch(() => undefined)
      .finally(() => (this.#backlog = undefined));
    return this.#backlog;
  };

  /** Sends what has been collected. Call it late, so that every secret that a source line could show is known. */
  report(diagnostics: Diagnostics, { strict = false }: { strict?: boolean | undefined } = {}): CheckResult {
    const reported = this.redacted(diagnostics.all.map(diagnosticReporter(this.redactor.redact)));
    for (const diagnostic of reported) this.emit({ kind: 'diagnostic', diagnostic });
    const fails = reported.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
    return { ok: !fails, diagnostics: reported };
  }

  /** Parallel builds take turns at the terminal. Undefined when there is none. */
  async ask(question: string, signal: AbortSignal): Promise<string | undefined> {
    const { ask } = this.#front;
    if (ask === undefined) return undefined;
    const answer = this.#lastQuestion.then(() => ask(this.redacted(question), signal));
    this.#lastQuestion = answer.catch(() => undefined);
    return answer;
  }
}
