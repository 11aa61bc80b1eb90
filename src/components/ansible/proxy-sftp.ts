import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import ssh2 from 'ssh2';
import { runOnGuest } from '../../communicators/guest/plugin-shell.js';
import { fileProblem, messageOf } from '../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { uploadHostFile } from '../shared/host-file.js';
import { downloadToSpool, literalWord, withLiteralPath } from './proxy-paths.js';

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;
const FILE = 0o100644;
const FOLDER = 0o40755;
const ABSENT = 9;

interface OpenFile {
  readonly guestPath: string;
  readonly spool: string;
  readonly handle: fs.FileHandle;
  readonly isUpload: boolean;
  /** Why a write failed. The client closes the file all the same, and it must not reach the guest then. */
  problem?: Error;
}

/**
 * As much SFTP as `sftp` and `scp` need to put and get single files, on top of any communicator. The guest then needs
 * no SFTP server. Files pass through `spoolFolder`.
 */
export function serveSftp(sftp: ssh2.SFTPWrapper, spoolFolder: string, context: ProvisionerContext): void {
  const { signal, host } = context;
  const files = new Map<string, OpenFile>();
  const attributes = (mode: number, size = 0): ssh2.Attributes => ({ mode, size, uid: 0, gid: 0, atime: 0, mtime: 0 });
  let queue: Promise<unknown> = Promise.resolve();
  /** Answers requests in the order in which they came. Work that resolves to no reply is answered with success. */
  const answer = (id: number, work: () => Promise<(() => void) | undefined>): void => {
    queue = queue.then(work).then(
      (reply) => (reply ? reply() : sftp.status(id, STATUS_CODE.OK)),
      (error: unknown) =>
        sftp.status(
          id,
          // A communicator passes on the guest's own words, and a plugin's gives nothing else to go by.
          /no such file/i.test(messageOf(error)) ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE,
          messageOf(error),
        ),
    );
  };
  const fileOf = (handle: Buffer): OpenFile => {
    const file = files.get(handle.toString());
    if (file === undefined) throw new Error('The file is not open.');
    return file;
  };
  const stat = (id: number, guestPath: string): void =>
    answer(id, async () => {
      const word = literalWord(guestPath);
      const test = `if [ -e ${word} ]; then [ -d ${word} ]; else exit ${ABSENT}; fi`;
      const status = await runOnGuest(test, { signal }, context);
      if (status === ABSENT) return () => sftp.status(id, STATUS_CODE.NO_SUCH_FILE, 'No such file');
      if (status !== 0 && status !== 1) throw new Error(`Looking for ${guestPath} ended with status ${status}.`);
      return () => sftp.attrs(id, attributes(status === 0 ? FOLDER : FILE));
    });

  sftp.on('STAT', stat).on('LSTAT', stat);
  sftp.on('REALPATH', (id, filename) => sftp.name(id, [{ filename, longname: filename, attrs: attributes(FOLDER) }]));
  sftp.on('OPEN', (id, guestPath, flags, wanted) =>
    answer(id, async () => {
      const name = randomUUID();
      const isUpload = (flags & OPEN_MODE.WRITE) !== 0;
      const spool = path.join(spoolFolder, name);
      if (!isUpload) await downloadToSpool(guestPath, spool, context);
      files.set(name, {
        guestPath,
        spool,
        isUpload,
        handle: await fs.open(spool, isUpload ? 'w+' : 'r', (wanted.mode || FILE) | 0o600),
      });
      return () => sftp.handle(id, Buffer.from(name));
    }),
  );
  sftp.on('WRITE', (id, handle, offset, data) =>
    answer(id, async () => {
      const file = fileOf(handle);
      await writeAt(file.handle, data, offset).catch((cause: unknown) => {
        file.problem = new Error(`Cannot keep the upload on the host: ${fileProblem(cause)}.`, { cause });
        throw file.problem;
      });
      return undefined;
    }),
  );
  sftp.on('READ', (id, handle, offset, length) =>
    answer(id, async () => {
      const { buffer, bytesRead } = await fileOf(handle).handle.read(Buffer.alloc(Math.min(length, 256 * 1024)), {
        position: offset,
      });
      return () => (bytesRead === 0 ? sftp.status(id, STATUS_CODE.EOF) : sftp.data(id, buffer.subarray(0, bytesRead)));
    }),
  );
  sftp.on('FSETSTAT', (id, handle, { mode }) =>
    answer(id, async () => {
      if (mode) await fileOf(handle).handle.chmod(mode | 0o600);
      return undefined;
    }),
  );
  sftp.on('CLOSE', (id, handle) =>
    answer(id, async () => {
      const file = fileOf(handle);
      files.delete(handle.toString());
      try {
        await file.handle.close();
        if (file.problem) throw file.problem;
        if (file.isUpload)
          await withLiteralPath(file.guestPath, context, (target) => uploadHostFile(file.spool, target, context));
      } finally {
        await fs.rm(file.spool, { force: true });
      }
      return undefined;
    }),
  );
  sftp.on('error', (error: unknown) => host.debug(`Ansible's SFTP: ${messageOf(error)}`));
  sftp.on('end', () => {
    queue = queue.then(() => Promise.allSettled(Array.from(files.values(), ({ handle }) => handle.close())));
    void queue.then(() => closeSubsystem(sftp));
  });
}

/** The write that fills a disk takes some of the bytes and reports no error. Only the next one fails. */
async function writeAt(handle: fs.FileHandle, data: Buffer, position: number): Promise<void> {
  for (let written = 0; written < data.length;) {
    const { bytesWritten } = await handle.write(data, written, data.length - written, position + written);
    written += bytesWritten;
  }
}

/** `scp` takes a channel that closes with no exit status for a failure, and ssh2 has no call to give one for SFTP. */
function closeSubsystem(sftp: ssh2.SFTPWrapper): void {
  const inner = sftp as unknown as {
    _protocol: { exitStatus(channel: number, status: number): void };
    outgoing: { id: number; state: string };
  };
  if (inner.outgoing.state === 'open') inner._protocol.exitStatus(inner.outgoing.id, 0);
  sftp.end();
}
