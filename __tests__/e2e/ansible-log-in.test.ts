import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import ssh2 from 'ssh2';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { listen } from '../support/servers.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { guestFolder, sshEnv, sshLogIn } from './support/ssh.js';
import { rigFolder } from './support/rigs.js';

const noKey = { ssh_private_key_file: null };

/** Makes a key that the guest takes only together with its certificate. */
function certifiedKey(project: Project, certificate: string) {
  const keygen = (...args: string[]) => execFileSync('ssh-keygen', ['-q', ...args], { cwd: project.cwd });
  for (const name of ['authority', 'key']) keygen('-t', 'ed25519', '-N', '', '-f', name);
  keygen('-s', 'authority', '-I', 'test', '-n', 'rig', 'key.pub');
  fs.renameSync(project.path('key-cert.pub'), project.path(certificate));
  fs.appendFileSync(`${rigFolder('ssh')}/home/.ssh/authorized_keys`, `cert-authority ${project.read('authority.pub')}`);
  return { ssh_private_key_file: 'key', ssh_certificate_file: certificate };
}

async function agent(project: Project) {
  const env = { SSH_AUTH_SOCK: project.path('agent') };
  const child = spawn('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK], { stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  await vi.waitFor(
    () => execFileSync('ssh-add', [sshEnv.SSH_KEY], { env: { ...process.env, ...env }, stdio: 'pipe' }),
    20_000,
  );
  return { ...noKey, ssh_agent_auth: true };
}

/** Leads every request to the guest, so the build can name an address at which nothing listens. */
async function socksProxy() {
  const server = net.createServer((client) => {
    client.on('error', () => {});
    client.once('data', () => {
      client.write(Buffer.of(5, 0));
      client.once('data', () => {
        client.write(Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0));
        client.pipe(net.connect(sshLogIn.ssh_port, '127.0.0.1').on('error', () => {})).pipe(client);
      });
    });
  });
  const { port } = await listen(server);
  return { ssh_host: '127.0.0.2', ssh_proxy_host: '127.0.0.1', ssh_proxy_port: port };
}

/** As `socksProxy`, but by SSH. It lets anyone in. */
async function bastion() {
  const server = new ssh2.Server({ hostKeys: [fs.readFileSync(sshEnv.SSH_KEY)] }, (client) => {
    client.on('error', () => {}).on('authentication', (attempt) => attempt.accept());
    client.on('tcpip', (accept) => {
      const channel = accept();
      channel.pipe(net.connect(sshLogIn.ssh_port, '127.0.0.1').on('error', () => {})).pipe(channel);
    });
  });
  const { port } = await listen(net.createServer((socket) => server.injectSocket(socket)));
  return { ssh_host: '127.0.0.2', ssh_bastion_host: '127.0.0.1', ssh_bastion_port: port, ssh_bastion_username: 'rig' };
}

test.each([
  { name: 'an agent', logIn: agent, isDirect: true },
  { name: 'a certificate beside its key', logIn: (project) => certifiedKey(project, 'key-cert.pub'), isDirect: true },
  { name: 'a certificate elsewhere', logIn: (project) => certifiedKey(project, 'signed'), isDirect: false },
  { name: 'a password', logIn: () => ({ ...noKey, ssh_password: sshEnv.SSH_PASSWORD }), isDirect: undefined },
  { name: 'a bastion', logIn: bastion, isDirect: false },
  { name: 'a SOCKS proxy', logIn: socksProxy, isDirect: false },
])('Ansible logs in by $name with use_proxy = false', async ({ logIn, isDirect }) => {
  const guest = guestFolder();
  const project = makeProject({
    'play.yml': JSON.stringify([
      { hosts: 'all', gather_facts: false, tasks: [{ raw: `id -un >${guest.folder}/user` }] },
    ]),
  });
  const step = block('provisioner "ansible"', { playbook_file: 'play.yml', use_proxy: false });
  project.write({ 'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ...(await logIn(project)) }, step) });
  const env = { LC_ALL: 'C.UTF-8', ...(project.exists('agent') && { SSH_AUTH_SOCK: project.path('agent') }) };
  const { exit, output } = await runDist(project, ['build', '.'], { env });
  expect(exit, output).toBe(0);
  expect(guest.read('user')).toBe('rig\n');
  // The way of a password depends on whether this machine has sshpass.
  if (isDirect !== undefined) expect(!output.includes('the proxy is used after all')).toBe(isDirect);
});

test('an argument with spaces reaches ssh whole', async () => {
  const project = makeProject({
    'play.yml': JSON.stringify([{ hosts: 'all', gather_facts: false, tasks: [{ raw: 'true' }] }]),
  });
  const tunnel = `-o ProxyCommand=ssh -F ${rigFolder('ssh')}/config -E ${project.path('jumped')} -W %h:%p openssh`;
  const options = {
    playbook_file: 'play.yml',
    use_proxy: false,
    ansible_ssh_extra_args: ['-o UserKnownHostsFile=/dev/null', tunnel],
  };
  project.write({ 'main.pkr.hcl': oneBuild('null', sshLogIn, block('provisioner "ansible"', options)) });
  const { exit, output } = await runDist(project, ['build', '.'], { env: { LC_ALL: 'C.UTF-8' } });
  expect([exit, project.exists('jumped')], output).toEqual([0, true]);
});
