import { Failure } from '../../../diagnostics/failure.js';

/** A folder's entries by name. */
export type Tree = Map<string, Buffer | Tree>;

// A 1.44 MB floppy: a boot sector, two tables, the root folder, then clusters of one sector.
const SECTOR = 512;
const SECTORS = 2880;
const TABLE_SECTORS = 9;
const ROOT_ENTRIES = 224;
const ENTRY = 32;
const ROOT_START = (1 + 2 * TABLE_SECTORS) * SECTOR;
const DATA_START = ROOT_START + ROOT_ENTRIES * ENTRY;
const FIRST_CLUSTER = 2;
const END_OF_CHAIN = 0xfff;
const MEDIA = 0xf0;
const ATTRIBUTE = { label: 0x08, longName: 0x0f, folder: 0x10, file: 0x20 };
/** Where the 13 characters of a long name's part stand in its entry. */
const LONG_NAME_OFFSETS = [1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30];
const NOT_IN_SHORT_NAME = /[^\w$~!#-]/g;
/** Every entry is dated 1 January 2020, so that the same files give the same image. */
const DATE = (40 << 9) | (1 << 5) | 1;

/** A FAT12 floppy image with long file names. */
export function floppyImage(root: Tree, label: string): Buffer {
  const image = Buffer.alloc(SECTORS * SECTOR);
  const table = [0xf00 | MEDIA, END_OF_CHAIN];
  const offsetOf = (cluster: number): number => DATA_START + (cluster - FIRST_CLUSTER) * SECTOR;

  function allocate(size: number): number {
    const first = table.length;
    const count = Math.ceil(size / SECTOR);
    if (offsetOf(first + count) > image.length)
      throw new Failure('The files do not fit on a floppy of 1.44 MB. Use "cd_files".');
    for (let index = 1; index <= count; index++) table.push(index === count ? END_OF_CHAIN : first + index);
    return count === 0 ? 0 : first;
  }
  function entriesOf(tree: Tree, own: number): Buffer {
    const taken = new Set<string>();
    const entries = Array.from(tree, ([name, content]) => {
      const short = shortName(name, taken);
      const isFile = !(content instanceof Map);
      const cluster = allocate(isFile ? content.length : folderSize(content));
      const dots = [entry('.', ATTRIBUTE.folder, cluster), entry('..', ATTRIBUTE.folder, own)];
      (isFile ? content : Buffer.concat([...dots, entriesOf(content, cluster)])).copy(
        image,
        offsetOf(cluster || FIRST_CLUSTER),
      );
      return [
        ...longNameEntries(name, short),
        isFile ? entry(short, ATTRIBUTE.file, cluster, content.length) : entry(short, ATTRIBUTE.folder, cluster),
      ];
    });
    return Buffer.concat(entries.flat());
  }

  const rootEntries = Buffer.concat([entry(label, ATTRIBUTE.label, 0), entriesOf(root, 0)]);
  if (rootEntries.length > ROOT_ENTRIES * ENTRY)
    throw new Failure('There are too many names at the top of the floppy. Put some in a folder.');
  rootEntries.copy(image, ROOT_START);
  bootSector(label).copy(image);
  for (const start of [SECTOR, SECTOR * (1 + TABLE_SECTORS)]) {
    for (let pair = 0; pair < table.length; pair += 2)
      image.writeUIntLE((table[pair] ?? 0) | ((table[pair + 1] ?? 0) << 12), start + pair * 1.5, 3);
  }
  return image;
}

function bootSector(label: string): Buffer {
  const sector = Buffer.alloc(SECTOR);
  sector.write('\xeb\x3c\x90MSWIN4.1', 'latin1');
  for (const [offset, value] of [
    [11, SECTOR],
    [14, 1],
    [17, ROOT_ENTRIES],
    [19, SECTORS],
    [22, TABLE_SECTORS],
    [24, 18],
    [26, 2],
    [510, 0xaa55],
  ] as const) {
    sector.writeUInt16LE(value, offset);
  }
  // These bytes give the sectors per cluster, the number of tables, the media type, and that a label follows.
  for (const [offset, value] of [
    [13, 1],
    [16, 2],
    [21, MEDIA],
    [38, 0x29],
  ] as const)
    sector.writeUInt8(value, offset);
  sector.write(`${label.padEnd(11).slice(0, 11)}FAT12   `, 43, 'latin1');
  // The boot code is "int 18h", which tells the BIOS to try the next boot device.
  sector.write('\xcd\x18', 62, 'latin1');
  return sector;
}

function folderSize(tree: Tree): number {
  return (
    [...tree.keys()].reduce((count, name) => count + 1 + Math.ceil(name.length / LONG_NAME_OFFSETS.length), 2) * ENTRY
  );
}

function entry(name: string, attribute: number, cluster: number, size = 0): Buffer {
  const bytes = Buffer.alloc(ENTRY);
  bytes.write(name.padEnd(11).slice(0, 11), 'latin1');
  bytes.writeUInt8(attribute, 11);
  bytes.writeUInt16LE(DATE, 24);
  bytes.writeUInt16LE(cluster, 26);
  bytes.writeUInt32LE(size, 28);
  return bytes;
}

function shortName(name: string, taken: Set<string>): string {
  const [, stem = '', ending = ''] = /^(.+?)(?:\.([^.]*))?$/s.exec(name.toUpperCase()) ?? [];
  const base = stem.replace(NOT_IN_SHORT_NAME, '_');
  const extension = ending.replace(NOT_IN_SHORT_NAME, '_');
  const fits = base === stem && extension === ending && base.length <= 8 && extension.length <= 3;
  for (let count = fits ? 0 : 1; ; count++) {
    const tail = count === 0 ? '' : `~${count}`;
    const short = (base.slice(0, 8 - tail.length) + tail).padEnd(8) + extension.slice(0, 3).padEnd(3);
    if (taken.has(short)) continue;
    taken.add(short);
    return short;
  }
}

/** FAT stores a long name in parts of 13 characters, with the last part first. */
function longNameEntries(name: string, short: string): Buffer[] {
  const checksum = Buffer.from(short, 'latin1').reduce((sum, byte) => (((sum & 1) << 7) + (sum >> 1) + byte) & 0xff, 0);
  const count = Math.ceil(name.length / LONG_NAME_OFFSETS.length);
  return Array.from({ length: count }, (_, part) => {
    const bytes = Buffer.alloc(ENTRY);
    bytes.writeUInt8((part + 1) | (part === count - 1 ? 0x40 : 0));
    bytes.writeUInt8(ATTRIBUTE.longName, 11);
    bytes.writeUInt8(checksum, 13);
    LONG_NAME_OFFSETS.forEach((offset, index) => {
      const at = part * LONG_NAME_OFFSETS.length + index;
      bytes.writeUInt16LE(at > name.length ? 0xffff : name.charCodeAt(at) || 0, offset);
    });
    return bytes;
  }).reverse();
}
