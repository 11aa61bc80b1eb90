import type { Writable } from 'node:stream';

/** How a component talks to the user. Text is bare: the front adds the build's name, and secrets are removed. */
export interface Ui {
  /** Announces what happens next. */
  say(text: string): void;
  /** A detail under the last announcement. */
  message(text: string): void;
  error(text: string): void;
  /** For a program's output, which is shown line by line. End the stream to flush a last line that has no line end. */
  output(stream: 'stdout' | 'stderr'): Writable;
  /** Undefined while the log keeps up, and otherwise resolves once it does. Wait for it between many messages. */
  backlog?(): Promise<unknown> | undefined;
  /** A record for `-machine-readable` only. */
  machine(type: string, ...data: string[]): void;
  progress(label: string, totalBytes: number | undefined): Progress;
  /** Resolves to the line typed, or to undefined at once when there is no terminal. */
  ask(question: string, signal: AbortSignal): Promise<string | undefined>;
  /** Masks a secret that was made or fetched while running, from now on. */
  addSecret(secret: string): void;
}

export interface Progress {
  add(bytes: number): void;
  close(): void;
}
