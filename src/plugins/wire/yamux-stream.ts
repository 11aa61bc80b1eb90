import { Duplex } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { ProtocolError } from './protocol-error.js';

export const FrameType = { data: 0, windowUpdate: 1, ping: 2, goAway: 3 } as const;
export const Flag = { syn: 1, ack: 2, fin: 4, reset: 8 } as const;

/** The credit that each direction starts with. We never grant more, so no data frame can be longer. */
export const WINDOW_BYTES = 256 * 1024;

const SMALLEST_GRANT = WINDOW_BYTES / 4;

export interface StreamLink {
  send(type: number, flags: number, length: number, payload?: Uint8Array): void;
  forget(): void;
}

/** One stream of a session. Ending it sends FIN; destroying it early resets it. */
export class YamuxStream extends Duplex {
  readonly #link: StreamLink;
  #sendCredit = WINDOW_BYTES;
  #receivedSinceGrant = 0;
  #unsent: { rest: Uint8Array; done: () => void } | undefined;
  #finSent = false;
  #finReceived = false;
  #severed = false;

  constructor(link: StreamLink) {
    super({ highWaterMark: SMALLEST_GRANT });
    this.#link = link;
    // A stream can fail while it waits to be claimed; its user still finds it destroyed.
    this.on('error', () => undefined);
  }

  receiveData(bytes: Uint8Array): void {
    if (this.#finReceived) throw new ProtocolError('data on a stream that it had closed');
    this.#receivedSinceGrant += bytes.length;
    if (this.#receivedSinceGrant > WINDOW_BYTES) throw new ProtocolError('more data than its window allows');
    if (this.push(bytes)) this.#grantCredit();
  }

  receiveCredit(bytes: number): void {
    this.#sendCredit += bytes;
    this.#flush();
  }

  receiveFin(): void {
    this.#finReceived = true;
    this.push(null);
  }

  /** The peer is no longer listening. What it had finished sending can still be read. */
  sever(reason: Error = new Failure('The plugin broke off a transfer.')): void {
    this.#severed = true;
    this.#link.forget();
    if (this.#finReceived) this.#flush();
    else this.destroy(reason);
  }

  override _read(): void {
    this.#grantCredit();
  }

  override _write(chunk: Uint8Array, _encoding: BufferEncoding, done: () => void): void {
    this.#unsent = { rest: chunk, done };
    this.#flush();
  }

  override _final(done: () => void): void {
    this.#finSent = true;
    this.#send(FrameType.windowUpdate, Flag.fin, 0);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.#finSent || !this.#finReceived) this.#send(FrameType.windowUpdate, Flag.reset, 0);
    this.#link.forget();
    done(error);
  }

  #grantCredit(): void {
    const granted = this.#receivedSinceGrant;
    if (granted < SMALLEST_GRANT || this.#finReceived) return;
    this.#receivedSinceGrant = 0;
    this.#send(FrameType.windowUpdate, 0, granted);
  }

  #flush(): void {
    const unsent = this.#unsent;
    if (unsent === undefined) return;
    while (!this.#severed && unsent.rest.length > 0) {
      const piece = unsent.rest.subarray(0, Math.min(this.#sendCredit, WINDOW_BYTES));
      if (piece.length === 0) return;
      this.#sendCredit -= piece.length;
      unsent.rest = unsent.rest.subarray(piece.length);
      this.#send(FrameType.data, 0, piece.length, piece);
    }
    this.#unsent = undefined;
    unsent.done();
  }

  #send(type: number, flags: number, length: number, payload?: Uint8Array): void {
    if (!this.#severed) this.#link.send(type, flags, length, payload);
  }
}
