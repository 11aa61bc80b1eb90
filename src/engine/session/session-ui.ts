import type { Writable } from 'node:stream';
import type { Progress, Ui } from '../../sdk/ui.js';
import type { MessageEvent, Speaker } from './events.js';
import { OutputLines } from './output-lines.js';
import { logText } from './plain-text.js';
import type { Session } from './session.js';

const PROGRESS_INTERVAL_MILLISECONDS = 200;

/** A component's `Ui`: everything that it shows becomes an event. */
export class SessionUi implements Ui {
  readonly #session: Session;
  readonly #speaker: Speaker;
  readonly #onOutput: ((lines: string) => void) | undefined;

  /** `onOutput` sees all that is shown. The text may still hold colours and secrets. */
  constructor(session: Session, speaker: Speaker = {}, onOutput?: (lines: string) => void) {
    this.#session = session;
    this.#speaker = speaker;
    this.#onOutput = onOutput;
  }

  say(text: string): void {
    this.#show('say', text);
  }

  message(text: string): void {
    this.#show('message', text);
  }

  error(text: string): void {
    this.#show('error', text);
  }

  output(stream: 'stdout' | 'stderr'): Writable {
    return new OutputLines(this.#session, (lines) => this.#emit(stream, lines));
  }

  backlog(): Promise<unknown> | undefined {
    return this.#session.backlog();
  }

  machine(type: string, ...data: string[]): void {
    this.#session.emit({ kind: 'machine', speaker: this.#speaker, type, data });
  }

  progress(label: string, totalBytes: number | undefined): Progress {
    const about = { speaker: this.#speaker, label, totalBytes };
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
    this.#emit(level, logText(text, this.#session.redactor));
  }

  #emit(level: MessageEvent['level'], text: string): void {
    this.#onOutput?.(text);
    this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
  }
}
