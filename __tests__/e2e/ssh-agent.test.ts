import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { oneBuild, shell } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { rigFolder } from './support/rigs.js';
import { SSH_PORTS, sshLogIn } from './support/ssh.js';

const BY_AGENT = { ssh_private_key_file: null, ssh_agent_auth: true, ssh_handshake_attempts: 1 };

/** Builds with an agent that holds a new key and its certificate. The server trusts the one that `trusted` names. */
async function buildWithAgent(type: string, trusted: 'key' | 'certificate', options: object, steps: string) {
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ...options }, steps) });
  const env = { SSH_AUTH_SOCK: project.path('agent') };
  const agent = spawn('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK]);
  onTestFinished(() => void agent.kill());
  await once(agent.stdout, 'data');
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, ['-q', ...args], { cwd: project.cwd, env: { ...process.env, ...env } });
  run('ssh-keygen', '-t', 'ed25519', '-N', '', '-f', 'ca');
  run('ssh-keygen', '-t', type, ...(type === 'rsa' ? ['-b', '2048'] : []), '-N', '', '-C', 'held', '-f', 'key');
  run('ssh-keygen', '-s', 'ca', '-I', 'test', '-n', 'rig', 'key.pub');
  run('ssh-add', 'key');
  const line = trusted === 'key' ? project.read('key.pub') : `cert-authority ${project.read('ca.pub')}`;
  fs.appendFileSync(path.join(rigFolder('ssh'), 'home/.ssh/authorized_keys'), line);
  return runDist(project, ['build', '.'], { env });
}

test.each(['ed25519', 'ecdsa', 'rsa'])("an agent's %s certificate opens the bastion and the guest", async (type) => {
  const bastion = {
    ssh_bastion_host: '127.0.0.1',
    ssh_bastion_port: SSH_PORTS.openssh,
    ssh_bastion_username: 'rig',
    ssh_bastion_agent_auth: true,
  };
  const steps = shell('echo in-$(id -un)');
  const { exit, output } = await buildWithAgent(type, 'certificate', { ...BY_AGENT, ...bastion }, steps);
  expect([exit, output]).toEqual([0, expect.stringContaining('in-rig')]);
});

test.each(Object.entries(SSH_PORTS))("%s takes an agent's RSA key, and every step reaches it", async (_name, port) => {
  const steps = shell('ssh-add -l').repeat(2);
  const { exit, output } = await buildWithAgent('rsa', 'key', { ...BY_AGENT, ssh_port: port }, steps);
  expect([exit, output.match(/held \(RSA\)/g)?.length], output).toEqual([0, 2]);
});

test('an agent that is gone is named as the cause', async () => {
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ...BY_AGENT }) });
  const { exit, output } = await runDist(project, ['build', '.'], { env: { SSH_AUTH_SOCK: project.path('gone') } });
  expect([exit, output]).toEqual([1, expect.stringContaining('The SSH agent could not be used: nothing answers at')]);
});
