import fs from 'node:fs';
import path from 'node:path';
import { randomUUID } from 'node:crypto';
import { Readable, type Duplex } from 'node:stream';
import { chunksUntil, writeAll } from '../../communicators/transfer/abortable-streams.js';
import { ByteReader } from '../../communicators/transfer/byte-reader.js';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { downloadToSpool, withLiteralPath } from './proxy-paths.js';

const SCP_COMMAND = /^scp(?: -[vpd])* -([tf])(?: --)? (.+)$/s;
const OK = Buffer.of(0);

/**
 * Answers the classic `scp` of single files on top of any communicator, so that the guest needs no scp. Undefined for
 * any other command; else resolves to the exit status.
 */
export function serveScp(
  command: string,
  channel: Duplex,
  spoolFolder: string,
  context: ProvisionerContext,
): Promise<number> | undefined {
  const [, direction, word] = SCP_COMMAND.exec(command) ?? [];
  if (word === undefined) return undefined;
  const guestPath = word.replace(
    /'([^']*)'|"([^"]*)"|\\(.)/gs,
    (_, single?: string, double?: string, escaped?: string) => single ?? double ?? escaped ?? '',
  );
  const reader = new ByteReader(
    chunksUntil(channel.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>, context.signal),
  );
  const spool = path.join(spoolFolder, randomUUID());
  const work =
    direction === 't' ? receive(guestPath, channel, reader, context) : send(guestPath, channel, reader, spool, context);
  return work.then(
    () => 0,
    (error: unknown) => {
      channel.write(`\x02scp: ${messageOf(error).replaceAll('\n', ' ')}\n`);
      return 1;
    },
  );
}

async function receive(
  guestPath: string,
  channel: Duplex,
  reader: ByteReader,
  context: ProvisionerContext,
): Promise<void> {
  const { communicator, signal } = context;
  channel.write(OK);
  for (let line = await reader.line(); line !== ''; line = await reader.line()) {
    const [, mode = '', length, name] = /^C([0-7]{4}) (\d+) (.+)$/.exec(line) ?? [];
    if (name === undefined && !line.startsWith('T')) throw new Failure('Only single files can be copied.');
    channel.write(OK);
    if (name === undefined) continue;
    const size = Number(length);
    const content = Readable.from(bytesOf(reader, size), { objectMode: false });
    const file = { content, size, name, mode: parseInt(mode, 8) };
    await withLiteralPath(guestPath, context, (destination) => communicator.upload(destination, file, signal));
    await expectOk(reader);
    channel.write(OK);
  }
}

/** Ansible's scp sends a zero byte when all is well, and otherwise a line that says what is not. */
async function expectOk(reader: ByteReader): Promise<void> {
  const [first] = await reader.some(1);
  if (first === undefined) throw new Failure('The copy was cut short.');
  if (first !== 0) throw new Failure(await reader.line());
}

async function* bytesOf(reader: ByteReader, size: number): AsyncGenerator<Buffer> {
  for (let left = size; left > 0;) {
    const piece = await reader.some(left);
    if (piece.length === 0) throw new Failure('The file was cut short.');
    left -= piece.length;
    yield piece;
  }
}

async function send(
  guestPath: string,
  channel: Duplex,
  reader: ByteReader,
  spool: string,
  context: ProvisionerContext,
): Promise<void> {
  const { signal } = context;
  await expectOk(reader);
  await downloadToSpool(guestPath, spool, context);
  try {
    channel.write(`C0644 ${fs.statSync(spool).size} ${path.posix.basename(guestPath)}\n`);
    await expectOk(reader);
    for await (const chunk of fs.createReadStream(spool) as AsyncIterable<Buffer>)
      await writeAll(channel, chunk, signal);
    channel.write(OK);
    await expectOk(reader);
  } finally {
    await fs.promises.rm(spool, { force: true });
  }
}
