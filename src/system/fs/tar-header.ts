export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

const TYPE_FLAGS = { file: '0', hardlink: '1', symlink: '2', folder: '5', pipe: '6', longTarget: 'K', longName: 'L' };

export interface HeaderFacts {
  readonly type: keyof typeof TYPE_FLAGS;
  readonly name: Buffer;
  readonly mode: number;
  readonly owner: Owner;
  readonly modified: Date;
  readonly size?: number;
  /** What a link points to. */
  readonly target?: Buffer;
}

const BLOCK = 512;
const NAME_BYTES = 100;
const OFFSETS = { mode: 100, uid: 108, gid: 116, size: 124, time: 136, sum: 148, type: 156, target: 157, magic: 257 };
const GNU_MAGIC = 'ustar  ';

export const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

/** The zeros that fill the last block of an entry's content. */
export function paddingAfter(size: number): Buffer {
  return Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
}

/** A header in GNU's format, in which a long name or link target goes first as an entry of its own. */
export function tarHeader(facts: HeaderFacts): Buffer {
  const ifLong = (type: 'longName' | 'longTarget', text: Buffer | undefined): Buffer[] => {
    if (text === undefined || text.length < NAME_BYTES) return [];
    const size = text.length + 1;
    const header = headerBlock({ ...facts, type, size, name: Buffer.from('././@LongLink') });
    return [header, text, Buffer.of(0), paddingAfter(size)];
  };
  return Buffer.concat([...ifLong('longName', facts.name), ...ifLong('longTarget', facts.target), headerBlock(facts)]);
}

function headerBlock({ type, name, mode, owner, modified, size = 0, target }: HeaderFacts): Buffer {
  const block = Buffer.alloc(BLOCK);
  name.copy(block, 0, 0, NAME_BYTES);
  numberField(mode, 8).copy(block, OFFSETS.mode);
  numberField(owner.uid, 8).copy(block, OFFSETS.uid);
  numberField(owner.gid, 8).copy(block, OFFSETS.gid);
  numberField(size, 12).copy(block, OFFSETS.size);
  numberField(Math.max(0, Math.floor(modified.getTime() / 1000)), 12).copy(block, OFFSETS.time);
  block.write(TYPE_FLAGS[type], OFFSETS.type);
  target?.copy(block, OFFSETS.target, 0, NAME_BYTES);
  block.write(GNU_MAGIC, OFFSETS.magic);
  // The checksum is taken while its own field holds spaces.
  block.fill(' ', OFFSETS.sum, OFFSETS.type);
  const sum = block.reduce((total, byte) => total + byte, 0);
  numberField(sum, 7).copy(block, OFFSETS.sum);
  return block;
}

/** Octal text if the number fits, and otherwise binary with the first bit set. */
function numberField(value: number, bytes: number): Buffer {
  const octal = value.toString(8);
  if (octal.length < bytes) return Buffer.from(`${octal.padStart(bytes - 1, '0')}\0`);
  const field = Buffer.alloc(bytes);
  field.writeUInt8(0x80);
  field.writeUIntBE(value, bytes - 6, 6);
  return field;
}
