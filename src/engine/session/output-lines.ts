import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { isPlainAscii, logText, withoutTerminalSequences } from './plain-text.js';
import type { Redactor } from './redactor.js';
import type { Session } from './session.js';

/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;
/** How far back from the end of a long line to look for a terminal sequence that is still arriving. */
const LONGEST_SEQUENCE = 256;

/**
 * Turns a program's bytes into whole lines, as many at a time as have arrived. `Session.emit` redacts them, unless a
 * control character could hide a secret from it: such lines are redacted here.
 */
export class OutputLines extends Writable {
  readonly #decoder = new StringDecoder('utf8');
  readonly #redactor: Redactor;
  readonly #show: (lines: string) => void;
  readonly #backlog: Session['backlog'];
  #unfinished = '';
  /** Whether all that has not been shown yet is plain ASCII. */
  #isPlain = true;

  constructor({ redactor, backlog }: Session, show: (lines: string) => void) {
    super();
    this.#redactor = redactor;
    this.#backlog = backlog;
    this.#show = show;
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: () => void): void {
    const isChunkPlain = isPlainAscii(chunk);
    this.#isPlain &&= isChunkPlain;
    const arrived = this.#decoder.write(chunk);
    // Searching forwards is much faster, and a very long line has no line end in most of its chunks.
    const lineEnd = arrived.includes('\n') ? arrived.lastIndexOf('\n') : -1;
    if (lineEnd === -1) {
      this.#unfinished += arrived;
    } else {
      this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
      this.#unfinished = arrived.slice(lineEnd + 1);
      this.#isPlain = isChunkPlain;
    }
    if (this.#unfinished.length > LONGEST_LINE) this.#flushStartOfLine();
    const backlog = this.#backlog();
    if (backlog === undefined) done();
    else void backlog.then(() => done());
  }

  override _final(done: () => void): void {
    const rest = this.#unfinished + this.#decoder.end();
    if (rest !== '') this.#flush(rest);
    done();
  }

  /** A long line loses its colours, because they would hide from `safeCut` where a secret stands. */
  #flushStartOfLine(): void {
    const line = this.#unfinished;
    const lastEscape = this.#isPlain ? -1 : line.lastIndexOf('\x1b');
    const settled = lastEscape >= line.length - LONGEST_SEQUENCE ? lastEscape : line.length;
    const plain = this.#isPlain ? line : withoutTerminalSequences(line.slice(0, settled));
    const cut = this.#redactor.safeCut(plain);
    if (cut > 0) this.#flush(plain.slice(0, cut));
    this.#unfinished = plain.slice(cut) + line.slice(settled);
  }

  #flush(lines: string): void {
    if (this.#isPlain) {
      this.#show(lines);
      return;
    }
    // Redaction comes first, because dropping the earlier drawings of a line could cut a secret in two.
    const redacted = logText(lines, this.#redactor);
    this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
  }
}

/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line: string): string {
  return line.split('\r').findLast((drawing) => withoutTerminalSequences(drawing) !== '') ?? '';
}
