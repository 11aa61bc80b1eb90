import { Failure } from '../../diagnostics/failure.js';
import { OutputTail } from '../../sdk/process/capture.js';
import { untilAborted } from '../../sdk/waiting.js';
import { ByteReader } from '../byte-reader.js';
import { Refusal, transferFailure } from '../refusal.js';
import { writeAll, type Session } from './channel.js';

const NOT_FOUND = 127;
const BATCH_BYTES = 32 * 1024;
const MOST_ANSWERS_DUE = 8192;

/** The conversation with an `scp` on the guest. Every message is answered by a zero byte, or by an error line. */
export class ScpSession {
  readonly reader: ByteReader;
  readonly #session: Session;
  readonly #task: string;
  readonly #stderr = new OutputTail(4096);
  readonly #hungUp = new AbortController();
  #answersDue = 0;
  #unsent: Uint8Array[] = [];
  #unsentBytes = 0;

  /** `task` completes "Cannot …". */
  constructor(session: Session, task: string) {
    this.#session = session;
    this.#task = task;
    this.reader = new ByteReader(session.channel.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>);
    session.channel.once('exit', () => this.#hungUp.abort()).stderr.pipe(this.#stderr);
  }

  async converse(signal: AbortSignal, talk: () => Promise<void>): Promise<void> {
    const { channel, ended } = this.#session;
    const whole = async (): Promise<void> => {
      await talk();
      await this.readAnswers();
      channel.end();
      await this.reader.line();
      if ((await ended) !== 0) throw await this.failure('');
    };
    try {
      await untilAborted(whole(), signal);
    } finally {
      channel.close();
    }
  }

  /** Queues a message whose answer `readAnswers` will read. */
  send(message: Uint8Array | string): void {
    const bytes = typeof message === 'string' ? Buffer.from(message) : message;
    this.#unsent.push(bytes);
    this.#unsentBytes += bytes.length;
    this.expectAnswer();
  }

  /** Bounds both what is queued and the answers that are unread. */
  async keepPace(): Promise<void> {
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

  /** A guest that has hung up explains itself in the answer that is read next. */
  async write(bytes: Uint8Array | string): Promise<void> {
    try {
      await untilAborted(writeAll(this.#session.channel, bytes), this.#hungUp.signal);
    } catch {
      await this.readAnswers();
      throw await this.failure(await this.reader.line());
    }
  }

  async readAnswers(): Promise<void> {
    if (this.#unsentBytes > 0) this.#session.channel.write(this.#takeUnsent());
    for (; this.#answersDue > 0; this.#answersDue--) {
      const first = await this.reader.some(1);
      if (first[0] !== 0) throw await this.failure(first.toString() + (await this.reader.line()));
    }
  }

  /** `said` is what the guest sent in place of an answer; nothing means that it hung up. */
  async failure(said: string): Promise<Failure> {
    const cannot = `Cannot ${this.#task}`;
    if (said.startsWith('\x01') || said.startsWith('\x02'))
      return transferFailure(`${cannot}: ${said.slice(1).replace(/^scp: /, '')}.`);
    if (said !== '')
      return new Refusal(`${cannot}: the guest's log-in prints text, which disturbs scp: ${JSON.stringify(said)}.`);
    const status = await this.#session.ended.catch(() => undefined);
    if (status === undefined) return new Failure(`${cannot}: the SSH connection dropped.`);
    if (status === NOT_FOUND)
      return new Refusal(`${cannot}: the guest has no scp. Set ssh_file_transfer_method = "sftp".`);
    return transferFailure(`${cannot}: ${this.#stderr.text.trim() || `scp ended with status ${status}`}.`);
  }
}
