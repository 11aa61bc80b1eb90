import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Chunks } from './member.js';

const deflateRaw = promisify(zlib.deflateRaw);

/** Node runs zlib on four threads by default, so compressing more blocks at once would gain nothing. */
const BLOCKS_IN_FLIGHT = 4;
const GZIP_BLOCK_BYTES = 1024 * 1024;
const WINDOW_BYTES = 32 * 1024;
/** A BGZF block may take up 64 KiB. Its input is a little smaller, because some data grows when it is compressed. */
const BGZF_BLOCK_BYTES = 0xff00;

/** This gzip header names no file, time or operating system, so that equal input gives equal output. */
const GZIP_HEADER = Buffer.from('1f8b08000000000000ff', 'hex');
/** A BGZF header is a gzip header with the extra field `BC`. The block's size follows it in two bytes. */
const BGZF_HEADER = Buffer.from('1f8b08040000000000ff060042430200', 'hex');
const EMPTY_LAST_BLOCK = Buffer.from('0300', 'hex');

/**
 * Makes one ordinary gzip member on several cores. Each block is deflated separately, with the end of the previous block
 * as its dictionary.
 */
export async function* gzip(source: Chunks, level: number | undefined): AsyncGenerator<Uint8Array> {
  let crc = 0;
  let length = 0;
  let dictionary: Buffer | undefined;
  yield GZIP_HEADER;
  yield* encodeBlocks(source, GZIP_BLOCK_BYTES, (block) => {
    const options = { level, dictionary, finishFlush: zlib.constants.Z_SYNC_FLUSH, chunkSize: GZIP_BLOCK_BYTES / 4 };
    crc = zlib.crc32(block, crc);
    length += block.length;
    dictionary = block.subarray(-WINDOW_BYTES);
    return deflateRaw(block, options);
  });
  yield Buffer.concat([EMPTY_LAST_BLOCK, trailer(crc, length)]);
}

/** Blocked gzip, as in the SAM specification: small members that state their size, and an empty one at the end. */
export async function* bgzf(source: Chunks, level: number | undefined): AsyncGenerator<Uint8Array> {
  yield* encodeBlocks(source, BGZF_BLOCK_BYTES, async (block) =>
    bgzfMember(await deflateRaw(block, { level, chunkSize: 64 * 1024 }), trailer(zlib.crc32(block), block.length)),
  );
  yield bgzfMember(EMPTY_LAST_BLOCK, trailer(0, 0));
}

function bgzfMember(deflated: Buffer, ending: Buffer): Buffer {
  const member = Buffer.concat([BGZF_HEADER, Buffer.alloc(2), deflated, ending]);
  member.writeUInt16LE(member.length - 1, BGZF_HEADER.length);
  return member;
}

function trailer(crc: number, length: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeUInt32LE(crc, 0);
  bytes.writeUInt32LE(length % 2 ** 32, 4);
  return bytes;
}

/** `encode` is called in order and its results come out in order, with only a few under way at once. */
async function* encodeBlocks(
  source: Chunks,
  blockBytes: number,
  encode: (block: Buffer) => Promise<Buffer>,
): AsyncGenerator<Buffer> {
  const underWay: Promise<Buffer>[] = [];
  for await (const block of blocksOf(source, blockBytes)) {
    const encoded = encode(block);
    encoded.catch(() => undefined);
    underWay.push(encoded);
    if (underWay.length === BLOCKS_IN_FLIGHT) yield* underWay.splice(0, 1);
  }
  yield* underWay;
}

async function* blocksOf(source: Chunks, blockBytes: number): AsyncGenerator<Buffer> {
  let block = Buffer.allocUnsafe(blockBytes);
  let filled = 0;
  for await (const chunk of source) {
    for (let offset = 0; offset < chunk.length;) {
      const piece = chunk.subarray(offset, offset + blockBytes - filled);
      block.set(piece, filled);
      filled += piece.length;
      offset += piece.length;
      if (filled < blockBytes) continue;
      yield block;
      block = Buffer.allocUnsafe(blockBytes);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}
