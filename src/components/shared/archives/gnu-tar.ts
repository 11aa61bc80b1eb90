import type { Member } from './member.js';

const BLOCK_BYTES = 512;
const NAME_BYTES = 100;
const FIELDS = { mode: 100, uid: 108, gid: 116, size: 124, modified: 136, checksum: 148, type: 156, magic: 257 };
const PLAIN_FILE = '0';
/** An entry of this kind holds the name of the next entry, when that name is too long for a header. */
const LONG_NAME = 'L';

type Header = Omit<Member, 'read' | 'name'> & { readonly name: Buffer; readonly type: string };

/**
 * A tar archive in GNU's format, which is what Packer writes. Tar libraries describe a file of 8 GiB or more with a
 * PAX header instead, and importers of disk images do not all read those.
 */
export async function* gnuTar(members: readonly Member[]): AsyncGenerator<Uint8Array> {
  for (const member of members) {
    const name = Buffer.from(member.name);
    if (name.length > NAME_BYTES) {
      const size = name.length + 1;
      yield header({ ...member, name: Buffer.from('././@LongLink'), type: LONG_NAME, size });
      yield Buffer.concat([name, Buffer.alloc(1), padding(size)]);
    }
    yield header({ ...member, name, type: PLAIN_FILE });
    yield* member.read();
    yield padding(member.size);
  }
  yield Buffer.alloc(2 * BLOCK_BYTES);
}

function header({ name, type, size, mode, modified }: Header): Buffer {
  const block = Buffer.alloc(BLOCK_BYTES);
  name.copy(block, 0, 0, NAME_BYTES);
  writeNumber(block, FIELDS.mode, 8, mode);
  writeNumber(block, FIELDS.uid, 8, 0);
  writeNumber(block, FIELDS.gid, 8, 0);
  writeNumber(block, FIELDS.size, 12, size);
  writeNumber(block, FIELDS.modified, 12, Math.max(0, Math.floor(modified.getTime() / 1000)));
  block.write(type, FIELDS.type);
  block.write('ustar  ', FIELDS.magic);
  // The checksum counts its own field as spaces.
  block.write(' '.repeat(8), FIELDS.checksum);
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  writeNumber(block, FIELDS.checksum, 7, checksum);
  return block;
}

/** Writes a number as octal digits and a NUL. If those do not fit, it writes binary and sets the field's first bit. */
function writeNumber(block: Buffer, offset: number, width: number, value: number): void {
  const digits = value.toString(8);
  if (digits.length < width) {
    block.write(`${digits.padStart(width - 1, '0')}\0`, offset);
    return;
  }
  block.writeBigUInt64BE(BigInt(value), offset + width - 8);
  block[offset] = 0x80;
}

function padding(size: number): Buffer {
  return Buffer.alloc((BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES);
}
