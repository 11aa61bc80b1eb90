import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Failure } from '../../../diagnostics/failure.js';
import { streamArchive } from '../checked-commands.js';
import type { DockerClient } from '../client.js';
import { DiskRoom } from './disk-room.js';
import { tarMembers } from './tar-members.js';

/** A small layer is never passed over, because a new one can equal it. The empty layer is the usual case. */
const SMALL_LAYER_BYTES = 1024 * 1024;

/**
 * Takes the last layer out of images that share a base, with `docker save`. Its archive says at the very end which member
 * is which layer. So each member is kept until then, unless an earlier image showed it to be the base's.
 */
export class SavedLayerReader {
  readonly #baseLayerCount: number;
  #baseMembers: readonly string[] = [];

  constructor(baseLayerCount: number) {
    this.#baseLayerCount = baseLayerCount;
  }

  /** Resolves to the layer's file in `scratch`, or to undefined if the image added none. */
  async read(image: string, docker: DockerClient, scratch: string): Promise<string | undefined> {
    const archive = new PassThrough();
    const unpacking = this.#unpack(archive, scratch).catch((error: unknown) => {
      archive.destroy(error as Error);
      throw error;
    });
    const saving = streamArchive(docker, ['save', image], archive).finally(() => archive.end());
    // Both must have ended before the caller removes the folder.
    await Promise.allSettled([saving, unpacking]);
    await saving;
    const files = await unpacking;

    const listing = files.get('manifest.json');
    const [{ Layers: layers = [] } = {}] =
      listing === undefined ? [] : (JSON.parse(await fs.readFile(listing, 'utf8')) as { Layers?: string[] }[]);
    this.#baseMembers = layers.slice(0, this.#baseLayerCount);
    if (layers.length === this.#baseLayerCount) return undefined;
    const top = layers.length === this.#baseLayerCount + 1 ? files.get(layers.at(-1) ?? '') : undefined;
    if (top === undefined) throw new Failure(`"${docker.program} save" did not give the container's layer`);
    return top;
  }

  /** Resolves to the file that holds each member, by the member's name. */
  async #unpack(archive: PassThrough, scratch: string): Promise<Map<string, string | undefined>> {
    const files = new Map<string, string | undefined>();
    const room = new DiskRoom(scratch);
    const links = new Map<string, string>();
    for await (const { name, type, target, size, content } of tarMembers(
      archive.iterator({ destroyOnReturn: false }),
    )) {
      if (type === 'symlink') links.set(name, path.posix.join(path.posix.dirname(name), target));
      if (type !== 'file' || (size > SMALL_LAYER_BYTES && this.#baseMembers.includes(name))) continue;
      await room.require(size);
      const file = path.join(scratch, String(files.size));
      await pipeline(content, createWriteStream(file, { mode: 0o600 }));
      files.set(name, file);
    }
    for (const [name, target] of links) files.set(name, files.get(target));
    return files;
  }
}
