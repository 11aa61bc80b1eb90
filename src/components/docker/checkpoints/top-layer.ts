import { Readable } from 'node:stream';
import { canSpare } from '../../../system/fs/spare-room.js';
import type { DockerClient, ImageFacts } from '../client.js';
import { DiskRoom } from './disk-room.js';
import type { Scratch, WantedLayer } from './layer-receiver.js';
import { layerStream } from './layer-stream.js';
import { pushedLayer } from './pushed-layer.js';
import { SavedLayerReader } from './saved-layer.js';
import type { TemporaryImage } from './temporary-image.js';

const MIB = 1024 * 1024;
/** A smaller base is saved in the time that it takes to set up a push. */
const LEAST_BASE_BYTES = 32 * MIB;
/** The classic image store compresses what it pushes, so a byte takes about this many times as long as in `docker save`. */
const PUSH_COST = 4;
/** The engine sends several layers at a time, five by default, and not all at the same speed. */
const RECEIVED_PER_WANTED_BYTE = 8;
/** Allows for the tar headers, which an image's size does not count. */
const RECEIVED_BYTES_BESIDES = 256 * MIB;

/**
 * Takes the last layer out of images that share a base. `docker save` copies the whole base each time, so the layer on a
 * large base is taken from a push instead.
 */
export class TopLayerReader {
  readonly #base: ImageFacts;
  readonly #saved: SavedLayerReader;
  #canPush: boolean;

  constructor(base: ImageFacts, { isPodman }: { readonly isPodman: boolean }) {
    this.#base = base;
    this.#saved = new SavedLayerReader(layersOf(base).length);
    // Podman wants TLS even on loopback.
    this.#canPush = !isPodman && sizeOf(base) >= LEAST_BASE_BYTES;
  }

  /** Resolves to the layer's tar stream, which is read from a file in the scratch folder. It is empty if the image added none. */
  async read(image: TemporaryImage, docker: DockerClient, scratch: Scratch): Promise<AsyncIterable<Buffer>> {
    const file = (await this.#fromPush(image, docker, scratch)) ?? (await this.#fromSave(image, docker, scratch));
    return file === undefined ? Readable.from([]) : layerStream(file);
  }

  async #fromPush(image: TemporaryImage, docker: DockerClient, scratch: Scratch): Promise<string | undefined> {
    const facts = this.#canPush ? await docker.inspectImage(image.name) : undefined;
    const wanted = facts && this.#layerWorthPushing(facts);
    if (wanted === undefined || !(await canSpare(scratch.folder, wanted.mostBytes))) return undefined;
    const file = await pushedLayer(image, wanted, docker, scratch);
    this.#canPush = file !== undefined;
    return file;
  }

  #layerWorthPushing(image: ImageFacts): WantedLayer | undefined {
    const [digest, ...more] = layersOf(image).slice(layersOf(this.#base).length);
    const bytes = sizeOf(image) - sizeOf(this.#base);
    if (digest === undefined || more.length > 0 || PUSH_COST * bytes > sizeOf(this.#base)) return undefined;
    return { digest, mostBytes: RECEIVED_PER_WANTED_BYTE * bytes + RECEIVED_BYTES_BESIDES };
  }

  async #fromSave(image: TemporaryImage, docker: DockerClient, { folder }: Scratch): Promise<string | undefined> {
    // The engine copies the whole image before it gives any of it out, and then so do we. It is usually the same disk.
    await new DiskRoom(folder).require(2 * sizeOf(this.#base));
    return this.#saved.read(image.name, docker, folder);
  }
}

function layersOf({ RootFS }: ImageFacts): readonly string[] {
  return RootFS?.Layers ?? [];
}

function sizeOf({ Size = 0 }: ImageFacts): number {
  return Size;
}
