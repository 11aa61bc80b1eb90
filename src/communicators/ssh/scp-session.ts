import { PassThrough } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { OutputTail } from '../../system/process/capture.js';
import { untilAborted } from '../../system/waiting.js';
import { chunksUntil, writeAll } from '../transfer/abortable-streams.js';
import { ByteReader } from '../transfer/byte-reader.js';
import { explainHostError } from '../transfer/host-download.js';
import { Refusal, transferFailure } from '../refusal.js';
import type { CommandSession } from './channel.js';

const NOT_FOUND = 127;
const BATCH_BYTES = 32 * 1024;
const MOST_ANSWERS_DUE = 8192;

/** The conversation with an `scp` on the guest. Every message is answered by a zero byte, or by an error line. */
export class ScpSession {
  readonly reader: ByteReader;
  readonly signal: AbortSignal;
  readonly #session: CommandSession;
  readonly #task: string;
  readonly #stderr = new OutputTail(4096);
  /** Aborts at a cancel, or when the guest can take no more. */
  readonly #cannotSend: AbortSignal;
  #answersDue = 0;
  #unsent: Uint8Array[] = [];
  #unsentBytes = 0;

  /** `task` completes "Cannot …". */
  constructor(session: CommandSession, task: string, signal: AbortSignal) {
    this.signal = signal;
    this.#session = session;
    this.#task = task;
    this.#cannotSend = AbortSignal.any([signal, session.hungUp]);
    // Reading ahead lets the channel report its end while we are busy writing.
    this.reader = new ByteReader(chunksUntil(session.channel.pipe(new PassThrough()), signal));
    session.channel.stderr.pipe(this.#stderr);
  }

  /** Succeeds only if the guest has answered every message and its scp has ended with status 0. */
  async converse(talk: () => Promise<void>): Promise<void> {
    const { channel } = this.#session;
    try {
      await talk();
      await this.readAnswers();
      channel.end();
      const finalMessage = await this.reader.line();
      if ((await this.#status()) !== 0) throw await this.failure(finalMessage);
    } catch (error) {
      this.signal.throwIfAborted();
      throw explainHostError(this.#task, error);
    } finally {
      channel.unpipe().resume().close();
    }
  }

  /** The exit status of the guest's scp, or undefined if the connection dropped first. */
  #status(): Promise<number | undefined> {
    return untilAborted(
      this.#session.ended.catch(() => undefined),
      this.signal,
    );
  }

  /** Queues a message whose answer `readAnswers` will read. */
  send(message: Uint8Array | string): void {
    const bytes = typeof message === 'string' ? Buffer.from(message) : message;
    this.#unsent.push(bytes);
    this.#unsentBytes += bytes.length;
    this.expectAnswer();
  }

  /** Sends the queue or reads the answers once too many have piled up, which bounds the memory that they take. */
  async flushIfBehind(): Promise<void> {
    if (this.#answersDue > MOST_ANSWERS_DUE) await this.readAnswers();
    else if (this.#unsentBytes > BATCH_BYTES) await this.write(this.#takeUnsent());
  }

  #takeUnsent(): Buffer {
    this.#unsentBytes = 0;
    return Buffer.concat(this.#unsent.splice(0));
  }

  readGreeting(): Promise<void> {
    this.expectAnswer();
    return this.readAnswers();
  }

  expectAnswer(): void {
    this.#answersDue++;
  }

  write(bytes: Uint8Array | string): Promise<void> {
    return this.#whileListening((signal) => writeAll(this.#session.channel, bytes, signal));
  }

  /** Runs `send` until the guest hangs up. A guest that does so explains itself in the answer that is read next. */
  async #whileListening(send: (signal: AbortSignal) => Promise<void>): Promise<void> {
    try {
      await send(this.#cannotSend);
    } catch (error) {
      this.signal.throwIfAborted();
      if (!this.#cannotSend.aborted) throw error;
      await this.readAnswers();
      throw await this.failure(await this.reader.line());
    }
  }

  /** Sends a file's content, which has no answer of its own. */
  writeContent(content: AsyncIterable<Buffer>): Promise<void> {
    return this.#whileListening(async (signal) => {
      for await (const chunk of chunksUntil(content, signal)) await writeAll(this.#session.channel, chunk, signal);
    });
  }

  async readAnswers(): Promise<void> {
    if (this.#unsentBytes > 0) this.#session.channel.write(this.#takeUnsent());
    for (; this.#answersDue > 0; this.#answersDue--) {
      const first = await this.reader.some(1);
      if (first[0] !== 0) throw await this.failure(first.toString() + (await this.reader.line()));
    }
  }

  /** `received` is what the guest sent in place of an answer; nothing means that it hung up. */
  async failure(received: string): Promise<Failure> {
    // A guest that hangs up early may have sent answers that we had not yet come to read.
    const said = received.replaceAll('\0', '');
    const cannot = `Cannot ${this.#task}`;
    if (said.startsWith('\x01') || said.startsWith('\x02'))
      return transferFailure(`${cannot}: ${said.slice(1).replace(/^scp: /, '')}.`);
    if (said !== '')
      return new Refusal(`${cannot}: the guest's log-in prints text, which disturbs scp: ${JSON.stringify(said)}.`);
    const status = await this.#status();
    if (status === undefined) return new Failure(`${cannot}: the SSH connection dropped.`);
    if (status === NOT_FOUND)
      return new Refusal(`${cannot}: the guest has no scp. Set ssh_file_transfer_method = "sftp".`);
    return transferFailure(`${cannot}: ${this.#stderr.text.trim() || `scp ended with status ${status}`}.`);
  }
}
