import fs from 'node:fs';
import type { Writable } from 'node:stream';
import type { DirectoryOptions, Upload } from '../../sdk/communicator.js';
import type { Host } from '../../sdk/host.js';
import type { RawPath } from '../../system/fs/raw-path.js';
import { writeAll } from '../transfer/abortable-streams.js';
import { guestWord, splitGuestPath, unquotedGuestPath } from '../guest/guest-path.js';
import { entriesToUpload, isContentOnly, withContent, type HostEntry } from '../transfer/host-tree.js';
import { downloadTarget, receiveHostFile } from '../transfer/host-download.js';
import { Refusal } from '../refusal.js';
import { ofExactSize, sizeChanged, withKnownSize, type SizedContent } from '../transfer/sized-upload.js';
import type { CommandSession } from './channel.js';
import type { Transfer } from './transfer.js';
import { ScpSession } from './scp-session.js';

interface Guest {
  start(command: string, signal: AbortSignal): Promise<CommandSession>;
  isPosix(signal: AbortSignal): Promise<boolean>;
}

interface Header {
  readonly kind: 'C' | 'D' | 'E';
  readonly mode: number;
  readonly size: number;
  readonly name: RawPath;
}

const ZERO = Buffer.of(0);

/** The classic scp protocol, which needs an `scp` program on the guest. */
export class ScpTransfer implements Transfer {
  readonly #host: Host;
  readonly #guest: Guest;

  constructor(host: Host, guest: Guest) {
    this.#host = host;
    this.#guest = guest;
  }

  async upload(destination: string, file: Upload, signal: AbortSignal): Promise<void> {
    const name = file.name ?? (splitGuestPath(unquotedGuestPath(destination, { literalName: true })).name || 'file');
    const command = `scp -t ${guestWord(destination, { literalName: true })}`;
    return withKnownSize(file, { host: this.#host, signal }, (sized) =>
      this.#converse(command, `upload to ${destination}`, signal, async (scp) => {
        await scp.readGreeting();
        await sendFile(scp, { name, mode: file.mode ?? 0o644 }, sized);
      }),
    );
  }

  async uploadDirectory(destination: string, source: string, { signal, exclude }: DirectoryOptions): Promise<void> {
    const entries = entriesToUpload(source, exclude);
    const word = guestWord(destination);
    const prepare = isContentOnly(source) && (await this.#guest.isPosix(signal)) ? `mkdir -p ${word} && ` : '';
    const command = `${prepare}scp ${isContentOnly(source) ? '-rdt' : '-rt'} ${word}`;
    await this.#converse(command, `upload to ${destination}`, signal, async (scp) => {
      await scp.readGreeting();
      for (const entry of entries) await sendEntry(scp, entry);
    });
  }

  async download(source: string, sink: Writable, signal: AbortSignal): Promise<void> {
    return this.#converse(
      `scp -f ${guestWord(source, { patterns: true })}`,
      `download ${source}`,
      signal,
      async (scp) => {
        const header = await nextHeader(scp);
        if (header?.kind !== 'C') throw await scp.failure('');
        await receiveFile(scp, header, sink);
        if ((await nextHeader(scp)) !== undefined)
          throw new Refusal(`${source} matches several files. End the destination in "/".`);
      },
    );
  }

  async downloadDirectory(source: string, destination: string, { signal }: DirectoryOptions): Promise<void> {
    return this.#converse(
      `scp -rf ${guestWord(source, { patterns: true })}`,
      `download ${source}`,
      signal,
      async (scp) => {
        const folders: RawPath[] = [destination];
        for (let header = await nextHeader(scp); header !== undefined; header = await nextHeader(scp)) {
          if (header.kind === 'E') {
            if (folders.length > 1) folders.pop();
            continue;
          }
          const current = header;
          const target = downloadTarget(folders.at(-1) ?? destination, header.name);
          if (header.kind === 'C')
            await receiveHostFile(target, header.mode, (sink) => receiveFile(scp, current, sink));
          else {
            fs.mkdirSync(target, { recursive: true, mode: header.mode | 0o700 });
            folders.push(target);
          }
        }
      },
    );
  }

  async #converse(
    command: string,
    task: string,
    signal: AbortSignal,
    talk: (scp: ScpSession) => Promise<void>,
  ): Promise<void> {
    const scp = new ScpSession(await this.#guest.start(command, signal), task, signal);
    await scp.converse(() => talk(scp));
  }
}

function headerLine({ kind, mode, size, name }: Header): Buffer {
  if (name.includes('\n'))
    throw new Refusal(`scp cannot send ${JSON.stringify(name.toString())}, whose name holds a line end.`);
  const start = `${kind}${(mode & 0o777).toString(8).padStart(4, '0')} ${size} `;
  return Buffer.concat([start, name, '\n'].map((part) => Buffer.from(part)));
}

async function sendEntry(scp: ScpSession, entry: HostEntry): Promise<void> {
  if (entry.children === undefined)
    return withContent(entry, (content) => sendFile(scp, entry, { content, size: entry.size }));
  // Wait for the answer first: a guest that refused the folder would put its files one level up.
  scp.send(headerLine({ ...entry, kind: 'D', size: 0 }));
  await scp.readAnswers();
  for (const child of entry.children()) await sendEntry(scp, child);
  scp.send('E\n');
}

/** If the guest refuses a file, it reads the content as a protocol message, and hangs up unless it looks like one. */
function startsLikeMessage(content: Uint8Array): boolean {
  const [first = 0, second = 0] = content;
  return first === 1 || first === 2 || /^(?:[CDT]\d|E)/.test(String.fromCharCode(first, second));
}

/** Small files follow their header without waiting for its answer, which saves a round trip for each. */
async function sendFile(
  scp: ScpSession,
  about: Pick<HostEntry, 'name' | 'mode'>,
  { content, size }: SizedContent,
): Promise<void> {
  scp.send(headerLine({ ...about, kind: 'C', size }));
  if (content instanceof Uint8Array) {
    if (content.length !== size) throw sizeChanged(about.name.toString());
    if (startsLikeMessage(content)) await scp.readAnswers();
    scp.send(Buffer.concat([content, ZERO]));
    await scp.flushIfBehind();
    return;
  }
  await scp.readAnswers();
  await scp.writeContent(ofExactSize(content, size, about.name.toString()));
  scp.send(ZERO);
}

/** Asks for the next entry. Undefined when the guest has sent all. */
async function nextHeader(scp: ScpSession): Promise<Header | undefined> {
  await scp.write(ZERO);
  const bytes = await scp.reader.lineBytes();
  const line = bytes.toString();
  if (line === '') return undefined;
  if (line === 'E') return { kind: 'E', mode: 0, size: 0, name: '' };
  const [start = '', kind, mode = '', size] = /^([CD])([0-7]{4}) (\d+) (?=.)/s.exec(line) ?? [];
  if (kind !== 'C' && kind !== 'D') throw await scp.failure(line);
  return { kind, mode: parseInt(mode, 8) & 0o777, size: Number(size), name: bytes.subarray(start.length) };
}

async function receiveFile(scp: ScpSession, { size }: Header, sink: Writable): Promise<void> {
  await scp.write(ZERO);
  for (let left = size; left > 0;) {
    const piece = await scp.reader.some(left);
    if (piece.length === 0) throw await scp.failure('');
    left -= piece.length;
    await writeAll(sink, piece, scp.signal);
  }
  scp.expectAnswer();
  await scp.readAnswers();
}
