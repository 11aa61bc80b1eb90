import { isUtf8 } from 'node:buffer';
import path from 'node:path';

/** A path on the host. It is bytes if a name in it is not UTF-8, since no string could open it. */
export type RawPath = string | Buffer;

export function joinRawPath(folder: RawPath, name: RawPath): RawPath {
  const isText = typeof folder === 'string' && (typeof name === 'string' || isUtf8(name));
  if (isText) return path.join(folder, name.toString());
  return Buffer.concat([folder, path.sep, name].map((part) => Buffer.from(part)));
}

export function parentOfRawPath(file: RawPath): RawPath {
  return typeof file === 'string' ? path.dirname(file) : file.subarray(0, file.lastIndexOf(path.sep));
}
