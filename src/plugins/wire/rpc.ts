// Go's net/rpc with msgpack as its codec: a message is a header value followed by a body value.
import type { Duplex } from 'node:stream';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { Fields } from './fields.js';
import { decodeValues, encodeValues } from './msgpack.js';
import { ProtocolError } from './protocol-error.js';

/** The call arrived and the other side answered it with an error. */
export class RemoteError extends Failure {
  override readonly name = 'RemoteError';
}

export type Handler = (method: string, argument: unknown) => unknown;

export class RpcClient {
  readonly #stream: Duplex;
  readonly #pending = new Map<number, { resolve: (result: unknown) => void; reject: (reason: Error) => void }>();
  #lastSequence = 0;
  #endReason: Error | undefined;

  constructor(stream: Duplex) {
    this.#stream = stream;
    void this.#readReplies().then((reason) => {
      this.#endReason = reason;
      this.#pending.forEach(({ reject }) => reject(reason));
      this.close();
    });
  }

  call(method: string, argument: unknown = null): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#endReason !== undefined) throw this.#endReason;
      if (this.#stream.writableEnded) throw new Failure(`The plugin no longer takes "${method}".`);
      const sequence = ++this.#lastSequence;
      this.#pending.set(sequence, { resolve, reject });
      this.#stream.write(encodeValues({ ServiceMethod: method, Seq: sequence }, argument));
    });
  }

  close(): void {
    this.#stream.end();
  }

  /** Reads replies until the stream ends, and resolves to the reason why it ended. */
  async #readReplies(): Promise<Error> {
    try {
      for await (const [header, body] of messages(this.#stream)) {
        const sequence = header.number('Seq');
        const error = header.text('Error');
        const call = this.#pending.get(sequence);
        this.#pending.delete(sequence);
        if (error === '') call?.resolve(body);
        else call?.reject(new RemoteError(error.trim()));
      }
      return new Failure('The plugin closed a channel that was still in use.');
    } catch (error) {
      return error instanceof Failure ? error : new ProtocolError(`an unreadable message (${messageOf(error)})`);
    }
  }
}

/** Answers calls until the caller closes the stream. Calls overlap, and what a handler throws goes to its caller. */
export async function serveRpc(stream: Duplex, handle: Handler): Promise<void> {
  const running = new Set<Promise<void>>();
  try {
    for await (const [header, argument] of messages(stream)) {
      const call = answer(header, argument, handle).then((reply) => {
        running.delete(call);
        stream.write(reply);
      });
      running.add(call);
    }
    await Promise.all(running);
    stream.end();
  } catch {
    // A broken stream needs no report here: the caller's pending calls fail, and the caller reports that.
    stream.destroy();
  }
}

/** Routes `Service.Method` by the start of its name. */
export function combineServices(services: Readonly<Record<string, Handler>>): Handler {
  return (method, argument) => {
    const service = Object.entries(services).find(([name]) => method.startsWith(name));
    return service === undefined ? unknownMethod(method) : service[1](method, argument);
  };
}

export function unknownMethod(method: string): never {
  throw new Failure(`Packwright does not serve "${method}".`);
}

async function answer(header: Fields, argument: unknown, handle: Handler): Promise<Buffer> {
  const echo = { ServiceMethod: header.text('ServiceMethod'), Seq: header.number('Seq') };
  try {
    return encodeValues({ ...echo, Error: '' }, await handle(echo.ServiceMethod, argument));
  } catch (error) {
    // An empty text would be taken for success.
    return encodeValues({ ...echo, Error: messageOf(error) || 'failed' }, null);
  }
}

async function* messages(stream: Duplex): AsyncGenerator<[header: Fields, body: unknown]> {
  let header: Fields | undefined;
  // By default the end of the loop would destroy the stream before our half is closed.
  for await (const value of decodeValues(stream.iterator({ destroyOnReturn: false }))) {
    if (header !== undefined) yield [header, value];
    header = header === undefined ? new Fields(value) : undefined;
  }
}
