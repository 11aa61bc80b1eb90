import type { Writable } from 'node:stream';
import type { Progress, Ui } from '../../sdk/ui.js';
import type { MessageEvent, Speaker } from './events.js';
import { OutputLines } from './output-lines.js';
import type { Session } from './session.js';

const PROGRESS_INTERVAL_MILLISECONDS = 200;

/** A component's `Ui`: everything goes through the redactor and out as events. */
export class SessionUi implements Ui {
  readonly #session: Session;
  readonly #speaker: Speaker;
  readonly #onOutput: ((lines: string) => void) | undefined;

  /** `onOutput` sees all that is shown, already redacted. */
  constructor(session: Session, speaker: Speaker = {}, onOutput?: (lines: string) => void) {
    this.#session = session;
    this.#speaker = session.redactor.redactData(speaker);
    this.#onOutput = onOutput;
  }

  say(text: string): void {
    this.#show('say', this.#session.redactor.redact(text));
  }

  message(text: string): void {
    this.#show('message', this.#session.redactor.redact(text));
  }

  error(text: string): void {
    this.#show('error', this.#session.redactor.redact(text));
  }

  output(stream: 'stdout' | 'stderr'): Writable {
    return new OutputLines(this.#session, (lines) => this.#show(stream, lines));
  }

  machine(type: string, ...data: string[]): void {
    const record = this.#session.redactor.redactData({ type, data });
    this.#session.emit({ kind: 'machine', speaker: this.#speaker, ...record });
  }

  progress(label: string, totalBytes: number | undefined): Progress {
    const about = { speaker: this.#speaker, label: this.#session.redactor.redact(label), totalBytes };
    let doneBytes = 0;
    let lastSent = Date.now();
    return {
      add: (bytes) => {
        doneBytes += bytes;
        if (Date.now() - lastSent < PROGRESS_INTERVAL_MILLISECONDS) return;
        lastSent = Date.now();
        this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: false });
      },
      close: () => this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: true }),
    };
  }

  ask(question: string, signal: AbortSignal): Promise<string | undefined> {
    const { build } = this.#speaker;
    return this.#session.ask(build === undefined ? question : `==> ${build}: ${question}`, signal);
  }

  addSecret(secret: string): void {
    this.#session.redactor.add(secret);
  }

  #show(level: MessageEvent['level'], text: string): void {
    this.#onOutput?.(text);
    this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
  }
}
