import { Failure } from '../../diagnostics/failure.js';
import { OutputTail } from '../../sdk/process/capture.js';
import { untilAborted } from '../../sdk/waiting.js';
import { ByteReader } from '../byte-reader.js';
import { Refusal, transferFailure } from '../refusal.js';
import { writeAll, type Session } from './channel.js';

const NOT_FOUND = 127;

/** The conversation with an `scp` on the guest. Every message is answered by a zero byte, or by an error line. */
export class ScpSession {
  readonly reader: ByteReader;
  readonly #session: Session;
  readonly #task: string;
  readonly #stderr = new OutputTail(4096);
  #answersDue = 0;

  /** `task` completes "Cannot …". */
  constructor(session: Session, task: string) {
    this.#session = session;
    this.#task = task;
    this.reader = new ByteReader(session.channel.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>);
    session.channel.stderr.pipe(this.#stderr);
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

  /** Sends a message whose answer `readAnswers` will read. */
  send(message: Uint8Array | string): void {
    this.#session.channel.write(message);
    this.expectAnswer();
  }

  expectAnswer(): void {
    this.#answersDue++;
  }

  /** A guest that has hung up explains itself in the answer that is read next. */
  async write(bytes: Uint8Array | string): Promise<void> {
    const { channel } = this.#session;
    const hungUp = new AbortController();
    const onEnd = (): void => hungUp.abort();
    channel.once('exit', onEnd);
    try {
      await untilAborted(writeAll(channel, bytes), hungUp.signal);
    } catch {
      throw await this.failure(await this.reader.line());
    } finally {
      channel.off('exit', onEnd);
    }
  }

  async readAnswers(): Promise<void> {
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
