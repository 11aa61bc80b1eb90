/** Takes lines and counted bytes from a stream of chunks. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Buffer>;
  #held: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.#chunks = source[Symbol.asyncIterator]();
  }

  /** What is at hand, up to `most` bytes. Empty only at the end. */
  async some(most: number): Promise<Buffer> {
    while (this.#held.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#held = next.value;
    }
    const taken = this.#held.subarray(0, most);
    this.#held = this.#held.subarray(taken.length);
    return taken;
  }

  /** Shorter than `length` only at the end. */
  async exactly(length: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (let left = length; left > 0;) {
      const piece = await this.some(left);
      if (piece.length === 0) break;
      pieces.push(piece);
      left -= piece.length;
    }
    return Buffer.concat(pieces);
  }

  async line(most?: number): Promise<string> {
    const bytes = await this.lineBytes(most);
    return bytes.toString();
  }

  /** The next line without its line end, cut at `most` bytes. */
  async lineBytes(most = 64 * 1024): Promise<Buffer> {
    const bytes: number[] = [];
    for (let [byte] = await this.some(1); byte !== undefined && byte !== 0x0a; [byte] = await this.some(1)) {
      if (bytes.push(byte) >= most) break;
    }
    return Buffer.from(bytes);
  }
}
