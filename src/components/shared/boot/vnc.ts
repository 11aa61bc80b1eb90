import { createCipheriv } from 'node:crypto';
import type net from 'node:net';
import { ByteReader } from '../../../communicators/transfer/byte-reader.js';
import { openSocket, type Address } from '../../../communicators/ssh/socket.js';
import { Failure } from '../../../diagnostics/failure.js';
import { untilAborted } from '../../../system/waiting.js';

export interface Screen {
  readonly width: number;
  readonly height: number;
  /** Three bytes for each pixel, row by row. */
  readonly rgb: Buffer;
}

const SECURITY = { none: 1, password: 2 };
const SENT = { pixelFormat: 0, encodings: 2, updateRequest: 3, key: 4 };
const RECEIVED = { update: 0, bell: 2, cutText: 3 };
/** 32 bits, depth 24, little-endian, true colour, a byte each for red, green and blue in that order. */
const PIXEL_FORMAT = [32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 0, 8, 16, 0, 0, 0];
const MOST_PIXELS = 8192 * 8192;

/** A VNC client (RFC 6143) that can only type keys and capture the screen. */
export class VncClient {
  readonly #socket: net.Socket;
  readonly #reader: ByteReader;
  #size = { width: 0, height: 0 };

  private constructor(socket: net.Socket) {
    this.#socket = socket.on('error', () => undefined);
    this.#reader = new ByteReader(socket);
  }

  static async connect(address: Address, password: string | undefined, signal: AbortSignal): Promise<VncClient> {
    const client = new VncClient(await openSocket(address, signal));
    await untilAborted(client.#shakeHands(password), signal).catch((error: unknown) => {
      client.close();
      throw error;
    });
    return client;
  }

  key(keysym: number, isDown: boolean): void {
    if (!this.#socket.writable) throw new Failure('The VNC connection was closed while typing.');
    const message = Buffer.of(SENT.key, Number(isDown), 0, 0, 0, 0, 0, 0);
    message.writeUInt32BE(keysym, 4);
    this.#socket.write(message);
  }

  async capture(): Promise<Screen> {
    const { width, height } = this.#size;
    if (width * height > MOST_PIXELS) throw new Failure('The screen is too large.');
    const rgb = Buffer.alloc(width * height * 3);
    this.#socket.write(Buffer.of(SENT.pixelFormat, 0, 0, 0, ...PIXEL_FORMAT, SENT.encodings, 0, 0, 1, 0, 0, 0, 0));
    this.#socket.write(
      Buffer.of(SENT.updateRequest, 0, 0, 0, 0, 0, width >> 8, width & 0xff, height >> 8, height & 0xff),
    );
    for (let [type] = await this.#read(1); type !== RECEIVED.update; [type] = await this.#read(1)) {
      if (type === RECEIVED.cutText) {
        const textHeader = await this.#read(7);
        await this.#read(textHeader.readUInt32BE(3));
      } else if (type !== RECEIVED.bell) throw new Failure('The VNC server sent a message that we did not ask for.');
    }
    for (let count = (await this.#read(3)).readUInt16BE(1); count > 0; count--) {
      const header = await this.#read(12);
      const [left = 0, top = 0, columns = 0, rows = 0] = [0, 2, 4, 6].map((offset) => header.readUInt16BE(offset));
      for (let row = top; row < top + rows; row++) {
        const pixels = await this.#read(columns * 4);
        for (let column = 0; row < height && column < Math.min(columns, width - left); column++) {
          pixels.copy(rgb, (row * width + left + column) * 3, column * 4, column * 4 + 3);
        }
      }
    }
    return { width, height, rgb };
  }

  /** Closes the connection after the keys that were typed have been sent. */
  close(): void {
    this.#socket.destroySoon();
  }

  async #shakeHands(password: string | undefined): Promise<void> {
    if (!(await this.#read(12)).toString().startsWith('RFB '))
      throw new Failure('What listens on the VNC port is no VNC server.');
    this.#socket.write('RFB 003.008\n');
    const offerCount = await this.#read(1);
    const offered = await this.#read(offerCount.readUInt8());
    const security = [SECURITY.none, SECURITY.password].find((kind) => offered.includes(kind));
    if (security === undefined) throw new Failure('The VNC server wants a kind of log-in that we lack.');
    this.#socket.write(Buffer.of(security));
    if (security === SECURITY.password) this.#socket.write(answerTo(await this.#read(16), password ?? ''));
    if ((await this.#read(4)).readUInt32BE() !== 0) throw new Failure('The VNC server refused the password.');
    // Ask for a shared session, so that a person who is watching the screen stays connected.
    this.#socket.write(Buffer.of(1));
    const server = await this.#read(24);
    this.#size = { width: server.readUInt16BE(0), height: server.readUInt16BE(2) };
    await this.#read(server.readUInt32BE(20));
  }

  async #read(length: number): Promise<Buffer> {
    const bytes = await this.#reader.exactly(length);
    if (bytes.length < length) throw new Failure('The VNC server hung up.');
    return bytes;
  }
}

/**
 * VNC encrypts the challenge with DES, with the bits of each key byte reversed. OpenSSL has dropped DES, but triple DES
 * with a single key gives the same result.
 */
function answerTo(challenge: Buffer, password: string): Buffer {
  const key = Buffer.concat([Buffer.from(password)], 8).map((byte) =>
    parseInt(Array.from(byte.toString(2).padStart(8, '0')).reverse().join(''), 2),
  );
  return createCipheriv('des-ede3', Buffer.concat([key, key, key]), null)
    .setAutoPadding(false)
    .update(challenge);
}
