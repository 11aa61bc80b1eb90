import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { connectCommunicator } from '../../src/communicators/connect.js';
import { createKeyPair } from '../../src/communicators/ssh/key-pair.js';
import { never, recordingContext, sshConfig } from '../support/ssh-route.js';
import { SSH_PASSWORD, SSH_USER, sshServer, type SshServer } from '../support/ssh-server.js';

const key = await createKeyPair({ temporary_key_pair_type: 'ed25519', temporary_key_pair_bits: undefined }, 'ours');
const [, encodedKey] = key.publicKey.split(' ');
const CONNECTING = ['step: Connect over SSH', 'say: Waiting for SSH to become available...', 'say: Connected to SSH!'];
const REMOVING = ['step: Remove the temporary key', 'say: Removing the temporary key from authorized_keys...'];

async function connect(server: SshServer, options = {}, target = {}) {
  const recording = recordingContext();
  const address = () => Promise.resolve({ host: '127.0.0.1', port: server.port });
  const config = sshConfig({ ssh_username: SSH_USER, ssh_password: SSH_PASSWORD, ...options });
  return { ...recording, ...(await connectCommunicator(config, { address, ...target }, recording.context)) };
}

test('without a communicator the build values are empty', async () => {
  const { context, said } = recordingContext();
  const connection = await connectCommunicator(sshConfig({ communicator: 'none' }), {}, context);
  await connection.clearTemporaryKey();
  expect(said).toEqual([]);
  expect(connection.generated).toEqual({
    ConnType: 'none',
    Host: '',
    Port: 0,
    User: '',
    Password: '',
    SSHPublicKey: '',
    SSHPrivateKey: '',
    SSHPrivateKeyFile: '',
    SSHAgentAuth: false,
    WinRMPassword: '',
  });
});

test('a temporary key logs in, is hidden and is in the build values, and the clean-up closes the link', async () => {
  const server = await sshServer({ method: 'publickey', authorizedKey: key.publicKey });
  const connection = await connect(server, { ssh_password: undefined, winrm_password: 'w' }, { temporaryKey: key });
  expect(connection.said).toEqual(CONNECTING);
  expect(connection.secrets).toEqual([key.privateKey]);
  expect(connection.communicator.journal).toBeUndefined();
  expect(connection.generated).toEqual({
    ConnType: 'ssh',
    Host: '127.0.0.1',
    Port: server.port,
    User: SSH_USER,
    Password: '',
    SSHPublicKey: `${key.publicKey}\n`,
    SSHPrivateKey: key.privateKey,
    SSHPrivateKeyFile: '',
    SSHAgentAuth: false,
    WinRMPassword: 'w',
  });
  await connection.cleanUp();
  await expect(connection.communicator.run('true', { signal: never })).rejects.toThrow(
    'The SSH connection has been closed.',
  );
});

test('a pause is announced between two connections, and a password alone leaves the key values empty', async () => {
  const { said, generated, secrets } = await connect(await sshServer(), { pause_before_connecting: 1 });
  expect(said).toEqual([...CONNECTING, 'say: Pausing 1ms before connecting again...', ...CONNECTING.slice(1)]);
  expect(generated).toMatchObject({ Password: SSH_PASSWORD, SSHPublicKey: '', SSHPrivateKey: '', WinRMPassword: '' });
  expect(secrets).toEqual([]);
});

describe('ssh_clear_authorized_keys', () => {
  /** The stand-ins for `id` and `sudo` keep the commands away from this machine's real root folder. */
  async function guestOf(userId: number, sudoStatus: number, files = {}) {
    const server = await sshServer({
      files: {
        ...files,
        'bin/id': `#!/bin/sh\necho ${userId}\n`,
        'bin/sudo': `#!/bin/sh\necho "$1 $2 $3 $5 $6 $7" >sudo.log\nexit ${sudoStatus}\n`,
      },
    });
    const { guest } = server;
    for (const program of ['bin/id', 'bin/sudo']) fs.chmodSync(guest.path(program), 0o755);
    guest.host.env.PATH = `${guest.path('bin')}:${guest.host.env.PATH}`;
    return server;
  }

  test("removes the key whatever its comment, keeps other keys, and uses sudo for root's file", async () => {
    const keys = `ssh-rsa AAAA first\nssh-ed25519 ${encodedKey} theirs\nssh-rsa BBBB last\n`;
    const server = await guestOf(1000, 3, { '.ssh/authorized_keys': keys });
    const connection = await connect(server, { ssh_clear_authorized_keys: true }, { temporaryKey: key });
    await connection.clearTemporaryKey();
    expect(server.guest.read('.ssh/authorized_keys')).toBe('ssh-rsa AAAA first\nssh-rsa BBBB last\n');
    expect(server.guest.read('sudo.log')).toBe(`-n sh -c sh ${encodedKey} /root/.ssh/authorized_keys\n`);
    expect(connection.said).toEqual([
      ...CONNECTING,
      ...REMOVING,
      'error: The temporary key may still be in /root/.ssh/authorized_keys: removing it ended with status 3.',
    ]);
  });

  test('needs no sudo as root, and makes no file where there is none', async () => {
    const server = await guestOf(0, 3);
    const connection = await connect(server, { ssh_clear_authorized_keys: true }, { temporaryKey: key });
    await connection.clearTemporaryKey();
    expect(fs.readdirSync(server.guest.cwd)).toEqual(['bin']);
    expect(connection.said).toEqual([...CONNECTING, ...REMOVING]);
  });

  test.each([
    ['it is off', false, key],
    ['there is no temporary key', true, undefined],
  ])('runs nothing if %s', async (_name, isOn, temporaryKey) => {
    const server = await guestOf(0, 3);
    const connection = await connect(server, { ssh_clear_authorized_keys: isOn }, { temporaryKey });
    await connection.clearTemporaryKey();
    expect([server.commands, connection.said]).toEqual([[], CONNECTING]);
  });
});
