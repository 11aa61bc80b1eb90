import { Readable, type Duplex, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import {
  Disconnected,
  type Communicator,
  type DirectoryOptions,
  type RunOptions,
  type Upload,
} from '../../sdk/communicator.js';
import { untilAborted } from '../../system/waiting.js';
import { finishStream, type Broker, type Offer } from '../wire/broker.js';
import { decodeExitStatus, DISCONNECTED_STATUS, UNKNOWN_STATUS } from '../wire/exit-status.js';
import type { RpcClient } from '../wire/rpc.js';
import { requireEmptyFile } from './winrm-download.js';

interface RemoteGuest {
  readonly isWinRm: boolean;
  readonly isDiscarded: () => boolean;
}

/** The communicator that a plugin's builder serves. The protocol has no way to end a command once it has started. */
export class RemoteCommunicator implements Communicator {
  readonly #client: RpcClient;
  readonly #broker: Broker;
  readonly #guest: RemoteGuest;

  constructor(client: RpcClient, broker: Broker, guest: RemoteGuest) {
    this.#client = client;
    this.#broker = broker;
    this.#guest = guest;
  }

  isMachineDiscarded(): boolean {
    return this.#guest.isDiscarded();
  }

  async run(command: string, { stdin, stdout, stderr, signal }: RunOptions): Promise<number> {
    const out = this.#broker.offer();
    const error = this.#broker.offer();
    const response = this.#broker.offer();
    const input = stdin && this.#broker.offer();
    const ids = {
      StdinStreamId: input?.id ?? 0,
      StdoutStreamId: out.id,
      StderrStreamId: error.id,
      ResponseStreamId: response.id,
    };
    if (input) send(input, stdin, signal).catch(() => undefined);
    const output = Promise.all([receive(out, stdout, signal), receive(error, stderr, signal)]);
    let hasStreams = false;
    const statusBytes = response.stream.then((stream) => {
      hasStreams = true;
      return buffer(stream.end());
    });
    const start = this.#client
      .call('Communicator.Start', { Command: command, ...ids })
      .catch(async (problem: unknown) => {
        // Over WinRM this call lasts as long as the command, so it can fail while output is still on its way.
        if (hasStreams) await output.catch(() => undefined);
        throw problem;
      });
    const [answer] = await untilAborted(Promise.all([statusBytes, start, output]), signal);
    const status = answer.length === 0 ? UNKNOWN_STATUS : decodeExitStatus(answer);
    if (status === DISCONNECTED_STATUS) throw new Disconnected('The connection to the machine dropped.');
    return status;
  }

  async upload(
    destination: string,
    { content, size, mode = 0o644, name = '' }: Upload,
    signal: AbortSignal,
  ): Promise<void> {
    const reader = this.#broker.offer();
    const source = content instanceof Uint8Array ? Readable.from([content]) : content;
    const length = content instanceof Uint8Array ? content.length : size;
    const FileInfo = length === undefined ? null : { N: name, S: length, M: mode, T: new Date() };
    const call = this.#client.call('Communicator.Upload', { Path: destination, ReaderStreamId: reader.id, FileInfo });
    // If the upload fails, prefer the builder's error: it says more than that of the broken stream.
    const sent = send(reader, source, signal).catch((error: unknown) =>
      call.then(() => Promise.reject(error as Error)),
    );
    await untilAborted(Promise.all([call, sent]), signal);
  }

  async download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    const writer = this.#broker.offer();
    const call = this.#client.call('Communicator.Download', { Path: source, WriterStreamId: writer.id });
    const [, length] = await untilAborted(Promise.all([call, receive(writer, sink, signal)]), signal);
    if (length === 0 && this.#guest.isWinRm) await requireEmptyFile(source, this, signal);
  }

  async uploadDirectory(
    destination: string,
    source: string,
    { signal, exclude = [] }: DirectoryOptions,
  ): Promise<void> {
    await untilAborted(
      this.#client.call('Communicator.UploadDir', { Dst: destination, Src: source, Exclude: exclude }),
      signal,
    );
  }

  async downloadDirectory(
    source: string,
    destination: string,
    { signal, exclude = [] }: DirectoryOptions,
  ): Promise<void> {
    await untilAborted(
      this.#client.call('Communicator.DownloadDir', { Dst: destination, Src: source, Exclude: exclude }),
      signal,
    );
  }
}

async function send(offer: Offer, source: Readable, signal: AbortSignal): Promise<void> {
  const stream = await offer.stream;
  await pipeline(source, stream.resume(), { signal });
}

/** Resolves to the number of bytes that `sink` got. */
async function receive(offer: Offer, sink: Writable | undefined, signal: AbortSignal): Promise<number> {
  const stream: Duplex = await offer.stream;
  let length = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      length += chunk.length;
      yield chunk;
    }
  }
  try {
    if (sink) await pipeline(counted(), sink, { end: false, signal });
    return length;
  } finally {
    finishStream(stream);
  }
}
