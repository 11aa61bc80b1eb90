import { crc32, deflateSync } from 'node:zlib';
import type { Screen } from './vnc.js';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The image has eight bits for each of red, green and blue, and is not interlaced. */
const FORMAT = Buffer.of(8, 2, 0, 0, 0);
const NO_FILTER = Buffer.of(0);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

export function encodePng({ width, height, rgb }: Screen): Buffer {
  const rows = Array.from({ length: height }, (_, row) => [
    NO_FILTER,
    rgb.subarray(row * width * 3, (row + 1) * width * 3),
  ]);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', uint32(width), uint32(height), FORMAT),
    chunk('IDAT', deflateSync(Buffer.concat(rows.flat()))),
    chunk('IEND'),
  ]);
}
