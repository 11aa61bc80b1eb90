import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Redactor } from './redactor.js';
import type { Session } from './session.js';

/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;

/** Turns a program's bytes into whole, redacted lines, as many at a time as have arrived. */
export class OutputLines extends Writable {
  readonly #decoder = new StringDecoder('utf8');
  readonly #redactor: Redactor;
  readonly #show: (lines: string) => void;
  readonly #backlog: Session['backlog'];
  #unfinished = '';

  constructor({ redactor, backlog }: Session, show: (lines: string) => void) {
    super();
    this.#redactor = redactor;
    this.#backlog = backlog;
    this.#show = show;
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: () => void): void {
    const arrived = this.#decoder.write(chunk);
    const lineEnd = arrived.lastIndexOf('\n');
    if (lineEnd === -1) {
      this.#unfinished += arrived;
    } else {
      this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
      this.#unfinished = arrived.slice(lineEnd + 1);
    }
    const cut = this.#unfinished.length > LONGEST_LINE ? this.#redactor.safeCut(this.#unfinished) : 0;
    if (cut > 0) {
      this.#flush(this.#unfinished.slice(0, cut));
      this.#unfinished = this.#unfinished.slice(cut);
    }
    const backlog = this.#backlog();
    if (backlog === undefined) done();
    else void backlog.then(() => done());
  }

  override _final(done: () => void): void {
    const rest = this.#unfinished + this.#decoder.end();
    if (rest !== '') this.#flush(rest);
    done();
  }

  #flush(lines: string): void {
    // Dropping the earlier drawings of a line could cut a secret in two, so this cannot wait for `Session.emit`.
    const redacted = this.#redactor.redact(lines);
    this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
  }
}

/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line: string): string {
  return line.split('\r').findLast((drawing) => drawing !== '') ?? '';
}
