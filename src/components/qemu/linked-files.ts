import fs from 'node:fs';
import path from 'node:path';
import { statIfPresent } from '../../system/fs/stat-if-present.js';

/** QEMU keeps all of a qcow2 header in the first cluster, which has at most this size. */
export const HEADER_BYTES = 2 * 1024 * 1024;
const QCOW_MAGIC = 'QFI\xfb';
const QCOW2_V3_HEADER_BYTES = 104;
const DATA_FILE_EXTENSION = 0x44415441;
const VMDK_MAGIC = /^(?:KDMV|# Disk DescriptorFile)/;
const VMDK_DESCRIPTOR_BYTES = 64 * 1024;
const VMDK_PARENT = /^parentFileNameHint\s*=\s*"([^"\n]+)"/gm;
const VMDK_EXTENT = /^(?:RW|RDONLY) \d+ \w+ "([^"\n]+)"/gm;

/** Whether QEMU takes a name for an address, such as `nbd://host/disk`, and not for a path. */
export function isAddress(name: string): boolean {
  return /^\w[\w+]+:/.test(name);
}

/**
 * The other files that QEMU reads when it reads a disk image, at every depth: backing files, a qcow2 data file and VMDK
 * extents. Each is an absolute path or an address, and need not exist. `cwd` is the folder that QEMU runs in.
 */
export function linkedFiles(image: string, cwd: string): string[] {
  const found = new Set([image]);
  const toRead = [image];
  for (const file of toRead) {
    const { images, data } = linksIn(headerOf(file));
    const resolve = (name: string): string => (isAddress(name) ? name : path.resolve(path.dirname(file), name));
    for (const linked of images.map(resolve)) {
      if (!found.has(linked)) toRead.push(linked);
      found.add(linked);
    }
    for (const { name, isBesideImage } of data) {
      found.add(isBesideImage || isAddress(name) ? resolve(name) : path.resolve(cwd, name));
    }
  }
  return [...found].slice(1);
}

/** The files that an image with this header refers to directly, as it names them. */
export function namesLinkedIn(header: Buffer): string[] {
  const { images, data } = linksIn(header);
  return [...images, ...data.map(({ name }) => name)];
}

interface Links {
  /** They may link to further files. */
  readonly images: readonly string[];
  readonly data: readonly { readonly name: string; readonly isBesideImage: boolean }[];
}

export function headerOf(file: string): Buffer {
  if (!statIfPresent(file)?.isFile()) return Buffer.alloc(0);
  const descriptor = fs.openSync(file, 'r');
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    return header.subarray(0, fs.readSync(descriptor, header));
  } finally {
    fs.closeSync(descriptor);
  }
}

function linksIn(header: Buffer): Links {
  const start = header.toString('latin1', 0, 32);
  if (start.startsWith(QCOW_MAGIC) && header.length >= QCOW2_V3_HEADER_BYTES) return qcowLinks(header);
  if (!VMDK_MAGIC.test(start)) return { images: [], data: [] };
  const text = header.toString('utf8', 0, VMDK_DESCRIPTOR_BYTES);
  const namesOf = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, name = '']) => name);
  // A VMDK that holds its own data lists itself as its extent, under the name that it had when it was made.
  const extents = start.startsWith('KDMV') ? [] : namesOf(VMDK_EXTENT);
  return { images: namesOf(VMDK_PARENT), data: extents.map((name) => ({ name, isBesideImage: true })) };
}

function qcowLinks(header: Buffer): Links {
  const offset = Number(header.readBigUInt64BE(8));
  const backing = offset === 0 ? '' : header.toString('utf8', offset, offset + header.readUInt32BE(16));
  const dataFile = header.readUInt32BE(4) >= 3 ? qcow2DataFile(header) : undefined;
  return {
    images: backing === '' ? [] : [backing],
    data: dataFile === undefined ? [] : [{ name: dataFile, isBesideImage: false }],
  };
}

/** Extensions follow the header. Each has a type, a length, and data that is padded to a multiple of eight bytes. */
function qcow2DataFile(header: Buffer): string | undefined {
  for (let at = header.readUInt32BE(100); at + 8 <= header.length && header.readUInt32BE(at) !== 0;) {
    const length = header.readUInt32BE(at + 4);
    if (header.readUInt32BE(at) === DATA_FILE_EXTENSION) return header.toString('utf8', at + 8, at + 8 + length);
    at += 8 + Math.ceil(length / 8) * 8;
  }
  return undefined;
}
