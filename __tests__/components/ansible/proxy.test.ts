import { once } from 'node:events';
import fs from 'node:fs/promises';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SHELL_PROBE } from '../../../src/communicators/guest/posix-shell.js';
import { createKeyPair } from '../../../src/communicators/ssh/key-pair.js';
import { startProxy } from '../../../src/components/ansible/proxy.js';
import { makeProject } from '../../support/project.js';
import { runContext } from '../../support/run-context.js';

/** More than the window of an SSH channel. */
const LARGE = Buffer.alloc(8_000_000);
const write = (sink, bytes: Buffer) => new Promise((resolve) => sink.write(bytes, resolve));

async function connectThroughProxy(communicator: object, generated = {}) {
  const project = makeProject();
  const key = await createKeyPair({ temporary_key_pair_type: 'ecdsa', temporary_key_pair_bits: 256 }, 'test');
  let close = async () => {};
  const context = { ...runContext(project), communicator, generated, cleanups: { defer: (work) => (close = work) } };
  const options = { user: 'u', authorizedKey: key.publicKey, hostKey: key.privateKey, spoolFolder: project.cwd };
  const port = await startProxy({ ...options, port: undefined, sftpCommand: undefined }, context as never);
  const client = new ssh2.Client().on('error', () => {});
  onTestFinished(() => {
    client.destroy();
    void close();
  });
  await once(client.connect({ host: '127.0.0.1', port, username: 'u', privateKey: key.privateKey }), 'ready');
  const exec = promisify(client.exec.bind(client)) as (command: string) => Promise<ssh2.ClientChannel>;
  return { client, exec, close, spooled: () => fs.readdir(project.cwd) };
}

test('the proxy closes while an scp is still waiting for its file', async () => {
  const { client, exec, close } = await connectThroughProxy({});
  await once(await exec('scp -t /file'), 'data');
  const disconnected = new Promise((resolve) => client.on('close', () => resolve('disconnected')));
  await close();
  expect(await disconnected).toBe('disconnected');
});

test('a download whose client goes away ends, and leaves no copy', async () => {
  const { client, exec, spooled } = await connectThroughProxy({ download: (_source, sink) => write(sink, LARGE) });
  const channel = await exec('scp -f /file');
  await once(channel.end(Buffer.of(0, 0)), 'readable');
  client.destroy();
  await vi.waitFor(async () => expect(await spooled()).toEqual([]), 20_000);
});

test('a command whose client goes away is not held up by its output', async () => {
  const run = vi.fn((_command, { stdout }) => write(stdout, LARGE).then(() => 0));
  const { client, exec } = await connectThroughProxy({ run });
  await once(await exec('cat large'), 'readable');
  client.destroy();
  await vi.waitFor(() => expect(run).toHaveResolvedWith(0), 20_000);
});

test("an SFTP upload that fills the host's disk fails, and does not reach the guest", async () => {
  const upload = vi.fn();
  const { client } = await connectThroughProxy({ upload });
  const { open } = fs;
  // As on a real disk, the write that fills it is short and reports no error.
  const spy = vi.spyOn(fs, 'open').mockImplementation(async (...args) => {
    const handle = await open(...args);
    vi.spyOn(handle, 'write')
      .mockResolvedValueOnce({ bytesWritten: 3 } as never)
      .mockRejectedValue(Object.assign(new Error('no space'), { code: 'ENOSPC' }));
    return handle;
  });
  onTestFinished(() => spy.mockRestore());
  const sftp = await promisify(client.sftp.bind(client))();
  const handle = await promisify(sftp.open.bind(sftp))('/file', 'w');
  await expect(promisify(sftp.write.bind(sftp))(handle, LARGE, 0, 10, 0)).rejects.toThrow('the disk is full');
  await expect(promisify(sftp.close.bind(sftp))(handle)).rejects.toThrow('the disk is full');
  expect(upload).not.toHaveBeenCalled();
});

test("a command whose end the Docker plugin did not see is unreachable, though the plugin's status is 0", async () => {
  const run = async (command: string, { stdout }) => {
    if (command === SHELL_PROBE) await write(stdout, Buffer.from('posix\n'));
    return 0;
  };
  const { exec } = await connectThroughProxy({ run }, { ConnType: 'docker' });
  const channel = await exec('install something');
  const [status] = await once(channel.resume(), 'close');
  expect(status).toBe(255);
});
