// What the HTTP server for the guest can send: a text from the template, a file, or the listing of a folder.
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

export interface Resource {
  readonly size: number;
  readonly type: string;
  /** A folder's links are relative, so its address must end in a slash. */
  readonly isFolder?: boolean;
  /** `end` is the last byte to read. */
  readonly open: (start: number, end: number) => Readable;
}

const HTML = 'text/html; charset=utf-8';
const TYPES = new Map([
  ['.html', HTML],
  ['.htm', HTML],
  ['.json', 'application/json'],
  ['.xml', 'text/xml; charset=utf-8'],
]);
const SNIFFED_BYTES = 512;

export function textResource(name: string, text: string): Resource {
  const bytes = Buffer.from(text);
  return {
    size: bytes.length,
    type: contentType(name, bytes),
    open: (start, end) => Readable.from([bytes.subarray(start, end + 1)]),
  };
}

/** Symbolic links are followed wherever they lead, as in Packer. The requested name itself cannot leave `root`. */
export async function diskResource(root: string, name: string): Promise<Resource | undefined> {
  const file = path.join(root, name);
  // On Windows, a name with backslashes could still climb out of the folder.
  if (!(file + path.sep).startsWith(path.join(root, path.sep))) return undefined;
  const stats = await fs.promises.stat(file);
  if (stats.isFile()) {
    const open = (start: number, end: number): Readable => fs.createReadStream(file, { start, end });
    return { size: stats.size, type: contentType(name, await buffer(open(0, SNIFFED_BYTES - 1))), open };
  }
  const entries = await fs.promises.readdir(file, { withFileTypes: true });
  const hasIndex = entries.some((entry) => entry.name === 'index.html');
  const page = hasIndex ? await diskResource(root, path.posix.join(name, 'index.html')) : listing(entries);
  return page && { ...page, isFolder: true };
}

function listing(entries: readonly fs.Dirent[]): Resource {
  const names = entries.map((entry) => encodeURIComponent(entry.name) + (entry.isDirectory() ? '/' : ''));
  const links = names.sort().map((name) => `<a href="${name}">${name}</a>\n`);
  return textResource('index.html', `<pre>\n${links.join('')}</pre>\n`);
}

/** Clients act on the type: PowerShell returns a script as text only if it is sent as text, and wget follows only HTML. */
function contentType(name: string, content: Buffer): string {
  const isBinary = content.subarray(0, SNIFFED_BYTES).some((byte) => byte < 0x09);
  const guessed = isBinary ? 'application/octet-stream' : 'text/plain; charset=utf-8';
  return TYPES.get(path.extname(name).toLowerCase()) ?? guessed;
}
