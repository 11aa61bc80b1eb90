import type { Duplex } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { ProtocolError } from './protocol-error.js';
import { YamuxSession, type SessionOptions } from './yamux.js';

const GREETING_BYTES = 4;

/** Where the component itself is served. In a message, 0 means "no stream". */
export const MAIN_CHANNEL = 0;

/** A stream whose id we have sent in a message, so that the peer can connect to it. */
export interface Offer {
  readonly id: number;
  readonly stream: Promise<Duplex>;
}

/**
 * Gives streams numbers that messages can carry. The side that announces a number accepts it and the other dials it;
 * a plugin waits five seconds for that, so dial at once.
 */
export class Broker {
  readonly session: YamuxSession;
  readonly #offers = new Map<number, { resolve: (stream: Duplex) => void; reject: (reason: Error) => void }>();
  #lastId = MAIN_CHANNEL;

  /** `onUnoffered` is for a relay, which accepts numbers that others announced. Without it they are refused. */
  constructor(connection: Duplex, options: SessionOptions, onUnoffered?: (id: number, stream: Duplex) => void) {
    this.session = new YamuxSession(connection, options, (stream) => {
      this.#admit(stream, onUnoffered).catch(() => stream.destroy());
    });
    void this.session.ended.then((reason) => this.#offers.forEach(({ reject }) => reject(reason)));
  }

  offer(): Offer {
    const id = ++this.#lastId;
    const stream = new Promise<Duplex>((resolve, reject) => this.#offers.set(id, { resolve, reject }));
    // When the call that carries the offer fails, nobody waits for the stream.
    stream.catch(() => undefined);
    return { id, stream };
  }

  async dial(id: number): Promise<Duplex> {
    const stream = this.session.open();
    stream.write(greeting(id));
    const answer = await readGreeting(stream);
    if (answer === id) return stream;
    stream.destroy();
    if (answer !== undefined) throw new ProtocolError(`the greeting of stream ${answer} on stream ${id}`);
    throw new Failure('The plugin stopped waiting for a stream; this machine may be overloaded.');
  }

  async #admit(stream: Duplex, onUnoffered: ((id: number, stream: Duplex) => void) | undefined): Promise<void> {
    const id = await readGreeting(stream);
    const offer = id === undefined ? undefined : this.#offers.get(id);
    if (id === undefined || (offer ?? onUnoffered) === undefined) {
      stream.destroy();
      return;
    }
    this.#offers.delete(id);
    stream.write(greeting(id));
    if (offer === undefined) onUnoffered?.(id, stream);
    else offer.resolve(stream);
  }
}

/** Closes our half and discards whatever else arrives, so that the peer is never left waiting for credit. */
export function finishStream(stream: Duplex): void {
  stream.unpipe().resume().end();
}

function greeting(id: number): Buffer {
  const bytes = Buffer.alloc(GREETING_BYTES);
  bytes.writeUInt32LE(id);
  return bytes;
}

/** Reads the number at the start of a stream and leaves the rest unread. Undefined if the stream ends first. */
function readGreeting(stream: Duplex): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const settle = (id?: number): void => {
      stream.off('readable', onReadable).off('end', settle).off('error', reject);
      resolve(id);
    };
    const onReadable = (): void => {
      const bytes = stream.read(GREETING_BYTES) as Buffer | null;
      if (bytes !== null) settle(bytes.length === GREETING_BYTES ? bytes.readUInt32LE() : undefined);
    };
    stream.on('readable', onReadable).on('end', settle).on('error', reject);
  });
}
