import fs from 'node:fs';
import path from 'node:path';
import ssh2 from 'ssh2';

const { STATUS_CODE, flagsToString } = ssh2.utils.sftp;

/** Replaces the answer to a kind of request, such as `WRITE`. */
export type SftpOverrides = Record<string, (sftp: ssh2.SFTPWrapper, id: number) => void>;

/** Answers SFTP requests from the local disk. Relative paths start at `home`. */
export function serveSftp(sftp: ssh2.SFTPWrapper, home: string, overrides: SftpOverrides = {}) {
  const at = (file: string) => path.resolve(home, file);
  const files = new Map<string, string>();
  const unlisted = new Set<string>();
  const fileOf = (handle: Buffer) => String(files.get(handle.toString()));
  const ok = (id: number) => sftp.status(id, STATUS_CODE.OK);
  const open = (id: number, file: string) => {
    files.set(String(id), at(file));
    unlisted.add(String(id));
    sftp.handle(id, Buffer.from(String(id)));
  };
  const answers = {
    OPEN(id, file, flags, { mode }) {
      fs.closeSync(fs.openSync(at(file), String(flagsToString(flags)), mode));
      open(id, file);
    },
    OPENDIR: open,
    CLOSE: ok,
    READ(id, handle, offset, length) {
      const bytes = fs.readFileSync(fileOf(handle)).subarray(offset, offset + length);
      if (bytes.length === 0) sftp.status(id, STATUS_CODE.EOF);
      else sftp.data(id, bytes);
    },
    WRITE(id, handle, offset, bytes) {
      const descriptor = fs.openSync(fileOf(handle), 'r+');
      fs.writeSync(descriptor, bytes, 0, bytes.length, offset);
      fs.closeSync(descriptor);
      ok(id);
    },
    READDIR(id, handle) {
      const names = unlisted.delete(handle.toString()) ? ['.', '..', ...fs.readdirSync(fileOf(handle))] : [];
      if (names.length === 0) sftp.status(id, STATUS_CODE.EOF);
      else sftp.name(id, names.map(listed));
    },
    STAT(id, file) {
      const { mode, size } = fs.statSync(at(file));
      sftp.attrs(id, { mode, size } as ssh2.Attributes);
    },
    FSETSTAT(id, handle, { mode }) {
      fs.chmodSync(fileOf(handle), mode);
      ok(id);
    },
    MKDIR(id, folder, { mode }) {
      fs.mkdirSync(at(folder), mode);
      ok(id);
    },
  };
  sftp.on('error', () => {}).on('end', () => sftp.end());
  for (const [request, answer] of Object.entries<(...parts: unknown[]) => void>(answers)) {
    sftp.on(request, (id: number, ...rest: unknown[]) => {
      try {
        if (request in overrides) overrides[request](sftp, id);
        else answer(id, ...rest);
      } catch (error) {
        const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
        sftp.status(id, isMissing ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE);
      }
    });
  }
}

/** An entry of a folder listing. */
export const listed = (filename: string) => ({ filename, longname: filename, attrs: {} as ssh2.Attributes });
