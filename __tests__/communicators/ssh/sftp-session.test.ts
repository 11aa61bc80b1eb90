import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { SftpSession } from '../../../src/communicators/ssh/sftp-session.js';

const HANDLE = Buffer.from('handle');
const DROPPED = 'the SSH connection dropped';
const status = (code: number, message: string) => Object.assign(new Error(message), { code });

/** A session over a channel that gives every request the same reply, or none if `reply` is empty. */
function sessionReplying(...reply: unknown[]) {
  const methods = ['stat', 'readdir', 'mkdir', 'open', 'fchmod', 'read', 'write', 'close'].map((name) => [
    name,
    vi.fn((...args) => reply.length > 0 && args.at(-1)(...reply)),
  ]);
  const sftp = Object.assign(new EventEmitter(), Object.fromEntries(methods), { readable: true, end: vi.fn() });
  const cancel = new AbortController();
  return { sftp, cancel, session: new SftpSession(sftp, cancel.signal) };
}

test('stat gives undefined for what the server refuses, but not for a fault of the connection', async () => {
  expect(await sessionReplying(null, { size: 3 }).session.stat('a')).toEqual({ size: 3 });
  expect(await sessionReplying(status(2, 'No such file')).session.stat('a')).toBeUndefined();
  const broken = Object.assign(new Error('broken pipe'), { code: 'EPIPE' });
  await expect(sessionReplying(broken).session.stat('a')).rejects.toBe(broken);
});

test.each([
  ['makeFolder', ['a/b', 0o750], 'mkdir', ['a/b', { mode: 0o750 }]],
  ['openToRead', ['a/b'], 'open', ['a/b', 'r']],
  ['openToWrite', ['a/b', 0o640], 'open', ['a/b', 'w', { mode: 0o640 }]],
  ['setMode', [HANDLE, 0o600], 'fchmod', [HANDLE, 0o600]],
  ['write', ['a/b', HANDLE, 7, Buffer.from('abc')], 'write', [HANDLE, Buffer.from('abc'), 0, 3, 7]],
  ['close', [HANDLE], 'close', [HANDLE]],
])('%s sends its request', async (call, args, method, expected) => {
  const { session, sftp } = sessionReplying(null);
  await session[call](...args);
  expect(sftp[method].mock.calls).toEqual([[...expected, expect.any(Function)]]);
});

test('a short read gives only the bytes that came', async () => {
  expect(await sessionReplying(null, 3).session.read(HANDLE, 0, 10)).toHaveLength(3);
});

test.each([
  [4, 'Failure', 'the guest could not write a/b and gave no reason. Its disk may be full or read-only'],
  [4, 'Quota exceeded', 'Quota exceeded'],
  [3, 'Failure', 'Failure'],
])('a write that fails with the status %i and "%s" says why', async (code, text, message) => {
  const { session } = sessionReplying(status(code, text));
  await expect(session.write('a/b', HANDLE, 0, HANDLE)).rejects.toMatchObject({ message });
  await expect(session.makeFolder('a/b', 0o755)).rejects.toMatchObject({ message });
  await expect(session.openToWrite('a/b', 0o644)).rejects.toMatchObject({ message });
});

test.each([
  ['the channel ends', ({ sftp }) => sftp.emit('end'), DROPPED],
  ['the channel closes', ({ sftp }) => sftp.emit('close'), DROPPED],
  ['the channel fails', ({ sftp }) => sftp.emit('error', new Error('bad packet')), 'bad packet'],
  ['the build is cancelled', ({ cancel }) => cancel.abort(new Error('cancelled')), 'cancelled'],
  ['the transfer ends', ({ session }) => session.end(), 'the transfer has ended'],
])('when %s, an open request fails and no other is sent', async (_name, interrupt, message) => {
  const open = sessionReplying();
  const pending = open.session.stat('a');
  interrupt(open);
  await expect(pending).rejects.toMatchObject({ message });
  await expect(open.session.stat('b')).rejects.toMatchObject({ message });
  expect(open.sftp.stat).toHaveBeenCalledOnce();
});

test('a request that ssh2 fails just before the channel ends reports the dropped connection', async () => {
  const { session, sftp } = sessionReplying(new Error('No response from server'));
  const pending = session.close(HANDLE);
  sftp.emit('end');
  await expect(pending).rejects.toMatchObject({ message: DROPPED });
});

test('a channel that has already closed counts as dropped', () => {
  const session = new SftpSession(Object.assign(new EventEmitter(), { readable: false }), new AbortController().signal);
  expect(session.signal.reason).toMatchObject({ message: DROPPED });
});

test('end closes the channel', () => {
  const { session, sftp } = sessionReplying();
  session.end();
  expect(sftp.end).toHaveBeenCalledOnce();
});
