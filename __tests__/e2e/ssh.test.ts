import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeProject, type Files, type Project } from '../support/project.js';
import { freePort, httpServer, listen } from '../support/servers.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { runDist, startDist } from './support/dist.js';
import { rigFolder } from './support/rigs.js';
import { guestFolder, isRunning, SSH_PORTS, sshEnv, sshLogIn } from './support/ssh.js';

const projectFor = (options: object, steps: string, files: Files = {}) =>
  makeProject({ 'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ...options }, steps), ...files });
const file = (options: Record<string, unknown>) => block('provisioner "file"', options);

async function build(project: Project, env = {}) {
  const result = await runDist(project, ['build', '.'], { env });
  expect(result.exit, result.output).toBe(0);
  return result.output;
}

describe.each(Object.entries(SSH_PORTS))('%s', (_name, ssh_port) => {
  test('runs scripts with a key, a password and a terminal, and leaves none behind', async () => {
    const guest = guestFolder();
    const steps = block('provisioner "shell"', {
      remote_folder: guest.folder,
      env: { NOTE: "it's $5" },
      inline: ['echo "as $(id -un) in $PACKER_BUILD_NAME: $NOTE"', 'echo to-stderr >&2', 'tty || true'],
    });
    expect(await build(projectFor({ ssh_port }, steps))).toMatch(/as rig in a: it's \$5[^]*not a tty/);
    const withPassword = { ssh_port, ssh_private_key_file: null, ssh_password: sshEnv.SSH_PASSWORD, ssh_pty: true };
    expect(await build(projectFor(withPassword, steps))).toMatch(/to-stderr[^]*\/dev\/pts/);
    expect(fs.readdirSync(guest.folder)).toEqual([]);
  });

  test.each(['scp', 'sftp'])('moves files and folders both ways by %s', async (ssh_file_transfer_method) => {
    const { folder, read } = guestFolder();
    const large = randomBytes(3_000_000);
    const project = projectFor(
      { ssh_port, ssh_file_transfer_method },
      [
        file({ source: 'tree', destination: folder }),
        file({ source: 'tree/', destination: `${folder}/flat` }),
        file({ source: 'large.bin', destination: `${folder}/` }),
        file({ content: 'inline', destination: `${folder}/with space` }),
        file({ direction: 'download', source: `${folder}/large.bin`, destination: 'back/large.bin' }),
        file({ direction: 'download', source: `${folder}/tree/`, destination: 'back/' }),
        file({ direction: 'download', source: `${folder}/flat/*.sh`, destination: 'matched/' }),
      ].join(''),
      { 'tree/run.sh': 'a\r\n', 'tree/deep/é b': 'b', 'tree/empty': '', 'large.bin': large },
    );
    fs.chmodSync(project.path('tree/run.sh'), 0o755);
    await build(project);
    expect([read('tree/deep/é b'), read('flat/run.sh'), read('flat/empty'), read('with space')]).toEqual([
      'b',
      'a\r\n',
      '',
      'inline',
    ]);
    expect(fs.statSync(`${folder}/tree/run.sh`).mode & 0o100).toBe(0o100);
    expect(fs.readFileSync(project.path('back/large.bin')).equals(large)).toBe(true);
    expect([project.read('back/tree/deep/é b'), fs.readdirSync(project.path('matched'))]).toEqual(['b', ['run.sh']]);
  });

  test('a dropped connection fails the build, unless it is expected', async () => {
    // A relay that is cut when the script says so, as a restart would cut it.
    const relay = await listen(
      net.createServer((socket) => socket.pipe(net.connect(ssh_port, '127.0.0.1').on('error', () => {})).pipe(socket)),
    );
    for (const expect_disconnect of [false, true]) {
      const steps =
        block('provisioner "shell"', { expect_disconnect, inline: ['echo going-$((1+1))', 'sleep 3'] }) +
        shell('echo back-$((1+2))');
      const run = startDist('cli', projectFor({ ssh_port: relay.port }, steps), ['build', '.']);
      await run.printed('going-2');
      relay.dropAll();
      const { exit, output } = await run.finished;
      expect([exit, output.includes('back-3')], output).toEqual(expect_disconnect ? [0, true] : [1, false]);
      if (!expect_disconnect) expect(output).toContain('expect_disconnect = true');
    }
  });

  test('a timeout ends the script and its children', async () => {
    const guest = guestFolder();
    const steps = block('provisioner "shell"', {
      timeout: '3s',
      inline: [`sleep 600 & echo $! > ${guest.folder}/pid`, 'wait'],
    });
    const { exit, output } = await runDist(projectFor({ ssh_port }, steps), ['build', '.']);
    expect([exit, output]).toEqual([1, expect.stringContaining('timeout of 3s')]);
    expect(isRunning(guest.read('pid').trim())).toBe(false);
  });
});

test('sftp gives a file its mode, also when it replaces one', async () => {
  const { folder } = guestFolder();
  const upload = (source: string) => file({ source, destination: `${folder}/target` });
  const project = projectFor({ ssh_file_transfer_method: 'sftp' }, upload('private') + upload('open'), {
    private: '',
    open: '',
  });
  fs.chmodSync(project.path('private'), 0o600);
  fs.chmodSync(project.path('open'), 0o777);
  await build(project);
  expect(fs.statSync(`${folder}/target`).mode & 0o777).toBe(0o777);
});

test.each(['scp', 'sftp'])('%s names the cause of a failed transfer', async (ssh_file_transfer_method) => {
  for (const [options, cause] of [
    [
      { content: 'x', destination: '/proc/denied' },
      /Cannot upload to \/proc\/denied: .*(permission denied|no such file)/i,
    ],
    [{ direction: 'download', source: '/no/such', destination: 'x' }, /Cannot download \/no\/such: .*no such file/i],
  ] as const) {
    const project = projectFor({ ssh_file_transfer_method }, file(options));
    const { exit, output } = await runDist(project, ['build', '.']);
    expect([exit, output, project.exists('x')]).toEqual([1, expect.stringMatching(cause), false]);
  }
});

test.each([
  ['plain text', 'text\n'],
  ['text that reads like a message of scp', 'C0644 2 stray\nx\n\0'],
])('a refused file of %s fails a folder upload, and makes no other file', async (_what, content) => {
  const guest = guestFolder();
  fs.writeFileSync(`${guest.folder}/b`, 'kept', { mode: 0o444 });
  const later = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`tree/c${n}`, 'x'.repeat(200_000)]));
  const project = projectFor({}, file({ source: 'tree/', destination: guest.folder }), {
    'tree/a': '',
    'tree/b': content,
    ...later,
  });
  const { exit, output } = await runDist(project, ['build', '.']);
  expect([exit, output]).toEqual([1, expect.stringMatching(/\/b: Permission denied/)]);
  expect([fs.readdirSync(guest.folder), guest.read('b')]).toEqual([['a', 'b'], 'kept']);
});

test('logs in through an agent, and forwards it unless told not to', async () => {
  const project = makeProject();
  const env = { SSH_AUTH_SOCK: path.join(project.host.tempDir, 'agent') };
  const agent = spawn('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK], { stdio: 'ignore' });
  onTestFinished(() => void agent.kill());
  await vi.waitFor(
    () => execFileSync('ssh-add', ['-q', sshEnv.SSH_KEY], { env: { ...process.env, ...env }, stdio: 'ignore' }),
    10_000,
  );
  const options = { ssh_private_key_file: null, ssh_agent_auth: true };
  const steps = shell('ssh-add -l || echo no-agent-$?');
  expect(await build(projectFor(options, steps), env)).toContain('(ED25519)');
  expect(await build(projectFor({ ...options, ssh_disable_agent_forwarding: true }, steps), env)).toContain(
    'no-agent-2',
  );
});

test.each(['ed25519', 'ecdsa', 'rsa'])('logs in with an %s certificate', async (type) => {
  const project = projectFor(
    { ssh_private_key_file: 'key', ssh_certificate_file: 'key-cert.pub', ssh_handshake_attempts: 1 },
    shell('echo in-$(id -un)'),
  );
  const keygen = (...args: string[]) => execFileSync('ssh-keygen', ['-q', ...args], { cwd: project.cwd });
  keygen('-t', 'ed25519', '-N', '', '-f', 'ca');
  keygen('-t', type, '-N', '', '-f', 'key');
  keygen('-s', 'ca', '-I', 'test', '-n', 'rig', 'key.pub');
  fs.appendFileSync(
    path.join(rigFolder('ssh'), 'home/.ssh/authorized_keys'),
    `cert-authority ${project.read('ca.pub')}`,
  );
  expect(await build(project)).toContain('in-rig');
});

test('reaches the guest through a bastion', async () => {
  const bastion = { ssh_bastion_host: '127.0.0.1', ssh_bastion_port: SSH_PORTS.openssh, ssh_bastion_username: 'rig' };
  const output = await build(
    projectFor({ ...bastion, ssh_port: SSH_PORTS.dropbear }, shell('echo "via $SSH_CONNECTION."')),
  );
  expect(output).toContain(`127.0.0.1 ${SSH_PORTS.dropbear}.`);
});

test('reaches the guest through a SOCKS proxy that wants a log-in', async () => {
  const received: string[] = [];
  const answers = [Buffer.of(5, 2), Buffer.of(1, 0), Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0)];
  const proxy = await listen(
    net.createServer((socket) => {
      socket.on('data', function answer(message) {
        socket.write(answers[received.push(message.toString('latin1')) - 1]);
        if (received.length === 3)
          socket.off('data', answer).pipe(net.connect(SSH_PORTS.openssh, '127.0.0.1')).pipe(socket);
      });
    }),
  );
  const options = {
    ssh_host: 'guest.test',
    ssh_proxy_host: '127.0.0.1',
    ssh_proxy_port: proxy.port,
    ssh_proxy_username: 'u',
    ssh_proxy_password: 'pw',
  };
  expect(await build(projectFor(options, shell('echo in-$(id -un)')))).toContain('in-rig');
  expect(received.slice(1)).toEqual(['\x01\x01u\x02pw', expect.stringContaining('guest.test')]);
});

test('opens tunnels in both directions', async () => {
  const server = await httpServer((request, response) => response.end(`got ${request.url}\n`));
  const [local, remote] = [await freePort(), await freePort()];
  const options = {
    ssh_local_tunnels: [`${local}:127.0.0.1:${server.port}`],
    ssh_remote_tunnels: [`${remote}:127.0.0.1:${server.port}`],
  };
  const output = await build(
    projectFor(options, shell(`busybox wget -qO- http://127.0.0.1:${local}/local http://127.0.0.1:${remote}/remote`)),
  );
  expect(output).toMatch(/got \/local[^]*got \/remote/);
});

test('says why it could not connect', async () => {
  const silent = await listen(net.createServer());
  for (const [options, cause] of [
    [{ ssh_port: silent.port, ssh_timeout: '1s' }, 'Timeout waiting for SSH after 1s'],
    [{ ssh_port: await freePort(), ssh_timeout: '1s' }, 'ECONNREFUSED'],
    [{ ssh_username: 'nobody', ssh_handshake_attempts: 1 }, 'refused the log-in as "nobody"'],
  ] as const) {
    const { exit, output } = await runDist(projectFor(options, shell('true')), ['build', '.']);
    expect([exit, output]).toEqual([1, expect.stringContaining(cause)]);
  }
});
