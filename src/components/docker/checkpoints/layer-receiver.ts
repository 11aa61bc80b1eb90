import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { layerStream } from './layer-stream.js';

const LOOPBACK = '127.0.0.1';
const REPOSITORY = 'packwright-checkpoint';
const UPLOADS = `/v2/${REPOSITORY}/blobs/uploads/`;
/** How long to wait for the next bytes. The engine may be busy with other pushes, or send the layers in another order. */
const IDLE_MILLISECONDS = 10_000;

export interface WantedLayer {
  /** The digest of its tar stream, as `docker image inspect` lists it. */
  readonly digest: string;
  /** The most bytes to take, of all uploads together. */
  readonly mostBytes: number;
}

export interface Scratch {
  /** It is for temporary files, and the caller removes it. */
  readonly folder: string;
  readonly signal: AbortSignal;
}

/**
 * A registry on loopback that waits for one layer of a push. It speaks just enough of the OCI Distribution protocol to be
 * sent layers. It never confirms one, so the engine keeps no note of this address.
 */
export class LayerReceiver {
  /** Whether somebody has asked for `imageName`. */
  wasAsked = false;
  /** The file that holds the layer, once it has arrived with the right digest. */
  file: string | undefined;
  readonly #wanted: WantedLayer;
  readonly #scratch: Scratch;
  readonly #tag = randomBytes(6).toString('hex');
  readonly #server = http.createServer({ requestTimeout: 0 }, (request, response) => this.#answer(request, response));
  readonly #ended = new AbortController();
  readonly #idleTimer = setTimeout(() => this.#ended.abort(), IDLE_MILLISECONDS).unref();
  readonly #uploads: Promise<void>[] = [];
  #receivedBytes = 0;

  private constructor(wanted: WantedLayer, scratch: Scratch) {
    this.#wanted = wanted;
    this.#scratch = scratch;
  }

  static async listen(wanted: WantedLayer, scratch: Scratch): Promise<LayerReceiver> {
    const receiver = new LayerReceiver(wanted, scratch);
    await once(receiver.#server.listen(0, LOOPBACK), 'listening');
    return receiver;
  }

  /** An image of this name is pushed here. */
  get imageName(): string {
    const { port } = this.#server.address() as AddressInfo;
    return `${LOOPBACK}:${port}/${REPOSITORY}:${this.#tag}`;
  }

  /** Aborts when the layer has arrived, or when it is no longer expected. */
  get ended(): AbortSignal {
    return this.#ended.signal;
  }

  /** Cuts off the unfinished uploads, and waits until the finished ones have been examined. */
  async close(): Promise<void> {
    clearTimeout(this.#idleTimer);
    this.#ended.abort();
    this.#server.close();
    this.#server.closeAllConnections();
    await Promise.all(this.#uploads);
  }

  #answer(request: http.IncomingMessage, response: http.ServerResponse): void {
    const { method, url = '' } = request;
    this.wasAsked ||= url === `/v2/${REPOSITORY}/manifests/${this.#tag}`;
    if (url === '/v2/') {
      response.writeHead(200, { 'Docker-Distribution-API-Version': 'registry/2.0' }).end();
    } else if (!url.startsWith(UPLOADS)) {
      response.writeHead(404).end();
    } else if (method === 'POST') {
      response.writeHead(202, { Location: UPLOADS + randomBytes(6).toString('hex') }).end();
    } else if (method === 'PATCH' || method === 'PUT') {
      // An upload that fails is not the layer. If no other one is, the time runs out.
      this.#uploads.push(this.#receive(request).catch(() => undefined));
    } else {
      response.writeHead(405).end();
    }
  }

  /** An upload does not say which layer it is, so each one is kept until its digest tells. */
  async #receive(request: http.IncomingMessage): Promise<void> {
    const file = path.join(this.#scratch.folder, `upload-${this.#uploads.length}`);
    await pipeline(this.#counted(request), createWriteStream(file, { mode: 0o600 }));
    const hash = createHash('sha256');
    for await (const chunk of layerStream(file)) {
      if (this.file !== undefined || this.#scratch.signal.aborted) return;
      hash.update(chunk);
    }
    if (`sha256:${hash.digest('hex')}` !== this.#wanted.digest) return;
    this.file = file;
    this.#ended.abort();
  }

  async *#counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.#receivedBytes += chunk.length;
      if (this.#receivedBytes > this.#wanted.mostBytes) this.#ended.abort();
      this.ended.throwIfAborted();
      this.#idleTimer.refresh();
      yield chunk;
    }
  }
}
