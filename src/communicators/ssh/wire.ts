import { Failure } from '../../diagnostics/failure.js';

// The data types of RFC 4251, section 5, in which keys and certificates are written.

export function wireUint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export function wireStrings(...parts: readonly (string | Buffer)[]): Buffer {
  return Buffer.concat(parts.flatMap((part) => [wireUint32(Buffer.byteLength(part)), Buffer.from(part)]));
}

/** The body of an `mpint`, from the big-endian bytes of a positive number. */
export function signedMagnitude(bytes: Buffer): Buffer {
  const trimmed = bytes.subarray(bytes.findIndex((byte) => byte !== 0));
  return trimmed.readUInt8() >= 0x80 ? Buffer.concat([Buffer.of(0), trimmed]) : trimmed;
}

export class WireReader {
  private offset = 0;

  private readonly source: Buffer;

  constructor(source: Buffer) {
    this.source = source;
  }

  /** How many bytes have been read. */
  get position(): number {
    return this.offset;
  }

  bytes(length: number): Buffer {
    if (this.offset + length > this.source.length) throw new Failure('it is cut short or damaged');
    this.offset += length;
    return this.source.subarray(this.offset - length, this.offset);
  }

  uint32(): number {
    return this.bytes(4).readUInt32BE();
  }

  string(): Buffer {
    return this.bytes(this.uint32());
  }

  text(): string {
    return this.string().toString();
  }
}
