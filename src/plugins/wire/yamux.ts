import type { Duplex } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { ProtocolError } from './protocol-error.js';
import { Flag, FrameType, WINDOW_BYTES, YamuxStream } from './yamux-stream.js';

const HEADER_BYTES = 12;
const MOST_STREAMS = 4096;
const PINGS_BEFORE_GIVING_UP = 4;

export interface SessionOptions {
  /** The client numbers its streams 1, 3, 5…, the server 2, 4, 6… */
  readonly role: 'client' | 'server';
  /** Ends the session if the peer answers no ping for this long. */
  readonly pingTimeoutMilliseconds?: number;
  /** The error that open streams get when the connection ends by itself; `fault` is what we saw the peer do wrong. */
  readonly explainLoss?: (fault: Error | undefined) => Promise<Error>;
}

interface Header {
  readonly type: number;
  readonly flags: number;
  readonly id: number;
  readonly length: number;
}

/** Many streams over one connection, by the yamux specification. */
export class YamuxSession {
  /** Resolves, never rejects, with the reason once the session is over. */
  readonly ended: Promise<Error>;
  readonly #connection: Duplex;
  readonly #options: SessionOptions;
  readonly #onStream: (stream: Duplex) => void;
  readonly #streams = new Map<number, YamuxStream>();
  readonly #pingTimer: NodeJS.Timeout | undefined;
  #announceEnd: (reason: Error | Promise<Error>) => void = () => undefined;
  #isOver = false;
  #nextId: number;
  #unansweredPings = 0;
  #partialHeader: Buffer = Buffer.alloc(0);
  #dataFrame: { header: Header; bytesLeft: number } | undefined;

  constructor(connection: Duplex, options: SessionOptions, onStream: (stream: Duplex) => void) {
    this.#connection = connection;
    this.#options = options;
    this.#onStream = onStream;
    this.#nextId = options.role === 'client' ? 1 : 2;
    this.ended = new Promise<Error>((resolve) => (this.#announceEnd = resolve));
    void this.ended.then((reason) => this.#streams.forEach((stream) => stream.sever(reason)));
    connection.on('data', (chunk: Buffer) => {
      try {
        this.#receive(chunk);
      } catch (error) {
        if (!(error instanceof ProtocolError)) throw error;
        this.#lose(error);
      }
    });
    for (const event of ['end', 'close', 'error']) connection.on(event, () => this.#lose(undefined));
    const silence = options.pingTimeoutMilliseconds;
    if (silence !== undefined) {
      this.#pingTimer = setInterval(() => this.#ping(silence), silence / PINGS_BEFORE_GIVING_UP).unref();
    }
  }

  open(): Duplex {
    const id = this.#nextId;
    this.#nextId += 2;
    const stream = this.#addStream(id);
    this.#send({ type: FrameType.windowUpdate, flags: Flag.syn, id, length: 0 });
    if (this.#isOver) void this.ended.then((reason) => stream.sever(reason));
    return stream;
  }

  close(): void {
    this.#end(() => new Failure('The plugin has been stopped.'));
  }

  #lose(fault: Error | undefined): void {
    this.#end(() => this.#options.explainLoss?.(fault) ?? fault ?? new Failure('The plugin closed its connection.'));
  }

  #end(reason: () => Error | Promise<Error>): void {
    if (this.#isOver) return;
    this.#isOver = true;
    clearInterval(this.#pingTimer);
    this.#connection.destroy();
    this.#announceEnd(reason());
  }

  /** Counts pings instead of reading a clock, so that time for which we ourselves were suspended is not held against the peer. */
  #ping(pingTimeoutMilliseconds: number): void {
    if (this.#unansweredPings++ < PINGS_BEFORE_GIVING_UP) {
      this.#send({ type: FrameType.ping, flags: Flag.syn, id: 0, length: 0 });
    } else {
      this.#lose(new Failure(`The plugin has not answered for ${pingTimeoutMilliseconds / 1000}s.`));
    }
  }

  #receive(chunk: Buffer): void {
    this.#unansweredPings = 0;
    let rest = chunk;
    while (rest.length > 0 && !this.#isOver) {
      const frame = this.#dataFrame;
      const piece = rest.subarray(0, frame?.bytesLeft ?? HEADER_BYTES - this.#partialHeader.length);
      rest = rest.subarray(piece.length);
      if (frame === undefined) {
        this.#receiveHeaderBytes(piece);
        continue;
      }
      frame.bytesLeft -= piece.length;
      this.#streams.get(frame.header.id)?.receiveData(piece);
      if (frame.bytesLeft === 0) this.#finishFrame(frame.header);
    }
  }

  #receiveHeaderBytes(piece: Buffer): void {
    const bytes = Buffer.concat([this.#partialHeader, piece]);
    this.#partialHeader = bytes.length < HEADER_BYTES ? bytes : Buffer.alloc(0);
    if (bytes.length < HEADER_BYTES) return;
    if (bytes[0] !== 0) throw new ProtocolError(`a frame of yamux version ${bytes.readUInt8(0)}`);
    this.#beginFrame({
      type: bytes.readUInt8(1),
      flags: bytes.readUInt16BE(2),
      id: bytes.readUInt32BE(4),
      length: bytes.readUInt32BE(8),
    });
  }

  #beginFrame(header: Header): void {
    const { type, flags, id, length } = header;
    switch (type) {
      case FrameType.data:
        if (length > WINDOW_BYTES) throw new ProtocolError(`a frame of ${length} bytes, which no window allows`);
        if (flags & Flag.syn) this.#accept(id);
        if (length > 0) this.#dataFrame = { header, bytesLeft: length };
        else this.#finishFrame(header);
        return;
      case FrameType.windowUpdate:
        if (flags & Flag.syn) this.#accept(id);
        this.#streams.get(id)?.receiveCredit(length);
        this.#finishFrame(header);
        return;
      case FrameType.ping:
        if (flags & Flag.syn) this.#send({ ...header, flags: Flag.ack });
        return;
      case FrameType.goAway:
        // Code 0 only says that the peer takes no new streams.
        if (length !== 0) throw new ProtocolError(`a notice that it gives up the connection (yamux code ${length})`);
        return;
      default:
        throw new ProtocolError(`a frame of the unknown type ${type}`);
    }
  }

  #finishFrame({ id, flags }: Header): void {
    this.#dataFrame = undefined;
    if (flags & Flag.fin) this.#streams.get(id)?.receiveFin();
    if (flags & Flag.reset) this.#streams.get(id)?.sever();
  }

  #accept(id: number): void {
    if (id === 0 || id % 2 === this.#nextId % 2 || this.#streams.has(id)) {
      throw new ProtocolError(`a new stream under the number ${id}, which is not free for it`);
    }
    const hasRoom = this.#streams.size < MOST_STREAMS;
    this.#send({ type: FrameType.windowUpdate, flags: hasRoom ? Flag.ack : Flag.reset, id, length: 0 });
    if (hasRoom) this.#onStream(this.#addStream(id));
  }

  #addStream(id: number): YamuxStream {
    const stream: YamuxStream = new YamuxStream({
      send: (type, flags, length, payload) => this.#send({ type, flags, id, length }, payload),
      forget: () => {
        if (this.#streams.get(id) === stream) this.#streams.delete(id);
      },
    });
    this.#streams.set(id, stream);
    return stream;
  }

  /** The windows bound what can queue up here, so the connection's own back-pressure needs no attention. */
  #send({ type, flags, id, length }: Header, payload?: Uint8Array): void {
    if (this.#isOver) return;
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt8(type, 1);
    header.writeUInt16BE(flags, 2);
    header.writeUInt32BE(id, 4);
    header.writeUInt32BE(length, 8);
    this.#connection.cork();
    this.#connection.write(header);
    if (payload !== undefined) this.#connection.write(payload);
    this.#connection.uncork();
  }
}
