import { decodeMultiStream, encode } from '@msgpack/msgpack';

const MOST_BYTES = 64 * 1024 * 1024;
const MOST_ITEMS = 1024 * 1024;

/** Lengths are checked before anything is allocated for them. */
export const DECODING_LIMITS = {
  maxStrLength: MOST_BYTES,
  maxBinLength: MOST_BYTES,
  maxExtLength: MOST_BYTES,
  maxArrayLength: MOST_ITEMS,
  maxMapLength: MOST_ITEMS,
};

export function decodeValues(chunks: AsyncIterable<Uint8Array>): AsyncGenerator {
  return decodeMultiStream<undefined>(chunks, DECODING_LIMITS);
}

/**
 * Writes every integer in a signed format. The library picks an unsigned one from 128 up, which Go reads as `uint64`
 * where plugins expect `int64`: port 22 would work and port 2222 would not.
 */
export function encodeValues(...values: unknown[]): Buffer {
  return Buffer.concat(values.flatMap(pieces));
}

function pieces(value: unknown): Uint8Array[] {
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isSafeInteger(value))) {
    const bytes = Buffer.alloc(9, 0xd3);
    bytes.writeBigInt64BE(BigInt(value), 1);
    return [bytes];
  }
  if (Array.isArray(value)) return [containerHeader(0xdd, value.length), ...value.flatMap(pieces)];
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array || value instanceof Date) {
    return [encode(value).slice()];
  }
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
  return [containerHeader(0xdf, entries.length), ...entries.flat().flatMap(pieces)];
}

function containerHeader(format: number, count: number): Buffer {
  const bytes = Buffer.alloc(5, format);
  bytes.writeUInt32BE(count, 1);
  return bytes;
}
