import { spawn } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import net from 'node:net';
import { pipeline } from 'node:stream';
import ssh2 from 'ssh2';
import { onTestFinished } from 'vitest';
import { packwright } from './cli.js';
import { makeProject, type Files, type Project } from './project.js';
import { listen } from './servers.js';
import { serveSftp, type SftpOverrides } from './sftp-server.js';
import { oneBuild } from './templates.js';

export const SSH_USER = 'tester';
export const SSH_PASSWORD = 'open-sesame';

const hostKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'sec1', format: 'pem' });

export interface SshServerOptions {
  /** The files in the guest's home folder. */
  files?: Files;
  /** The one way to log in that the server takes. */
  method?: 'password' | 'keyboard-interactive' | 'publickey';
  /** The key that `publickey` lets in, in any form that ssh2 reads. */
  authorizedKey?: string;
  algorithms?: ssh2.Algorithms;
  /** Returns true if it answers the command itself. Otherwise a local `sh` runs the command. */
  exec?: (command: string, channel: ssh2.ServerChannel) => boolean;
  sftp?: SftpOverrides;
}

/** An SSH server on loopback until the test ends. Its guest is this machine, with a temporary folder as its home. */
export async function sshServer(options: SshServerOptions = {}) {
  const guest = makeProject(options.files);
  const seen = {
    commands: [] as string[],
    logIns: [] as string[],
    handshakes: [] as ssh2.NegotiatedAlgorithms[],
    terminals: [] as ssh2.PseudoTtyInfo[],
    forwards: [] as string[],
  };
  const running = new Set<number>();
  onTestFinished(() => running.forEach(killGroup));

  const server = new ssh2.Server({ hostKeys: [hostKey], algorithms: options.algorithms }, (client) => {
    client.on('error', () => {});
    client.on('handshake', (negotiated) => seen.handshakes.push(negotiated));
    client.on('authentication', (context) => {
      seen.logIns.push(context.method);
      authenticate(context, options);
    });
    client.on('tcpip', (accept, _reject, { destIP, destPort }) => {
      seen.forwards.push(`${destIP}:${destPort}`);
      const channel = accept();
      pipeline(channel, net.connect(destPort, '127.0.0.1').setNoDelay(), channel, () => {});
    });
    client.on('session', (acceptSession) => {
      const session = acceptSession();
      session.on('pty', (accept, _reject, terminal) => {
        seen.terminals.push(terminal);
        accept();
      });
      session.on('sftp', (accept) => serveSftp(accept(), guest.cwd, options.sftp));
      session.on('exec', (accept, _reject, { command }) => {
        seen.commands.push(command);
        const channel = accept().on('error', () => {});
        if (!options.exec?.(command, channel)) runInShell(command, channel, guest, running);
      });
    });
  });
  const listening = await listen(net.createServer({ noDelay: true }, (socket) => server.injectSocket(socket)));
  const logIn = { ssh_host: '127.0.0.1', ssh_port: listening.port, ssh_username: SSH_USER, ssh_password: SSH_PASSWORD };
  return { ...listening, ...seen, guest, logIn };
}

export type SshServer = Awaited<ReturnType<typeof sshServer>>;

/** Runs `steps` on the server with the null builder. An option that is undefined is left out. */
export function buildOverSsh(project: Project, server: SshServer, steps = '', options: Record<string, unknown> = {}) {
  const given = Object.entries({ ...server.logIn, ...options }).filter(([, value]) => value !== undefined);
  project.write({ 'main.pkr.hcl': oneBuild('null', Object.fromEntries(given), steps) });
  return packwright(project, ['build', '.']);
}

function authenticate(context: ssh2.AuthContext, { method = 'password', authorizedKey = '' }: SshServerOptions) {
  const decide = (isRight: boolean) => (isRight ? context.accept() : context.reject([method]));
  if (context.username !== SSH_USER || context.method !== method) decide(false);
  else if (context.method === 'password') decide(context.password === SSH_PASSWORD);
  else if (context.method === 'keyboard-interactive')
    context.prompt('Password: ', ([answer]) => decide(answer === SSH_PASSWORD));
  else {
    const key = ssh2.utils.parseKey(authorizedKey) as ssh2.ParsedKey;
    const isSigned = !context.signature || key.verify(context.blob, context.signature, context.hashAlgo) === true;
    decide(key.getPublicSSH().equals(context.key.data) && isSigned);
  }
}

/** Each command gets a process group of its own, as under sshd, so that stopping it cannot reach the test run. */
function runInShell(command: string, channel: ssh2.ServerChannel, { cwd, host }: Project, running: Set<number>) {
  const child = spawn('sh', ['-c', command], { cwd, env: { ...host.env, HOME: cwd }, detached: true });
  const pid = Number(child.pid);
  running.add(pid);
  channel.pipe(child.stdin.on('error', () => {}));
  child.stdout.pipe(channel, { end: false });
  child.stderr.pipe(channel.stderr, { end: false });
  child.on('close', (status) => {
    running.delete(pid);
    channel.exit(status ?? 255);
    channel.end();
  });
}

function killGroup(pid: number) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
