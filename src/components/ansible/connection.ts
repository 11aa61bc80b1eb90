import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { createKeyPair, keyPairFromFile, type KeyPair } from '../../communicators/ssh/key-pair.js';
import { Failure } from '../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { hostPath, hostPathWithHome } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { captureProgram } from '../../system/process/capture.js';
import { setsOwnConnection } from './own-connection.js';
import { KEY_TYPES, type AnsibleConfig } from './remote-options.js';

/** How Ansible gets to the machine. The capitalised names are those of `inventory_file_template`. */
export interface AnsibleConnection {
  readonly kind: 'ssh' | 'winrm';
  readonly Host: string;
  readonly Port: number;
  readonly User: string;
  readonly keyFile?: string | undefined;
  readonly password?: string | undefined;
}

/** What `ssh` exits with when it cannot connect or log in. */
const SSH_FAILED = 255;
/** What `sshpass` exits with when the password is refused. */
const WRONG_PASSWORD = 5;

/** Key files are written to `folder`, which is private to this run. */
export async function chooseConnection(
  config: AnsibleConfig,
  folder: string,
  context: ProvisionerContext,
): Promise<AnsibleConnection> {
  return config.use_proxy ? proxyConnection(config, folder, context) : connectionWithoutProxy(config, folder, context);
}

/** If Ansible cannot connect by itself, the user is told why, and the proxy is used. */
async function connectionWithoutProxy(
  config: AnsibleConfig,
  folder: string,
  context: ProvisionerContext,
): Promise<AnsibleConnection> {
  const { generated, ui } = context;
  const text = (name: string): string | undefined =>
    typeof generated[name] === 'string' && generated[name] !== '' ? generated[name] : undefined;
  const kind = text('ConnType');
  const Host = text('Host');
  if ((kind !== 'ssh' && kind !== 'winrm') || Host === undefined) {
    ui.message('The machine has no address for Ansible to connect to, so the proxy is used after all.');
    return proxyConnection(config, folder, context);
  }
  const address = { kind, Host, Port: Number(generated.Port), User: config.user ?? text('User') ?? '' } as const;
  const password = text('Password');
  if (kind === 'winrm') return { ...address, password: password ?? text('WinRMPassword') };

  const keyFile = await copyBuildKey(text('SSHPrivateKeyFile'), text('SSHPrivateKey'), folder, context);
  const logIns = [
    ...(keyFile === undefined ? [] : [{ ...address, keyFile }]),
    ...(generated.SSHAgentAuth === true ? [address] : []),
    ...(password === undefined ? [] : [{ ...address, password }]),
  ];
  // The proxy runs everything as the communicator's user, so it cannot stand in for a connection of the user's own.
  if (address.User !== text('User') || setsOwnConnection(config, context.host)) return logIns[0] ?? address;

  // A builder does not tell provisioners of its bastion, SOCKS proxy or certificate, so only a trial can show the need.
  let problem: string | undefined;
  for (const logIn of logIns.length > 0 ? logIns : [address]) {
    problem = await logInProblem(logIn, context);
    if (problem === undefined) return logIn;
  }
  ui.message(`Ansible cannot log in to ${Host} by itself, so the proxy is used after all. ${problem ?? ''}`);
  // Playbooks read `ansible_user`, and Ansible skips `become` if it is root. So it must stay the guest's user.
  return proxyConnection({ ...config, user: address.User }, folder, context);
}

/** Tries a log-in with the programs that Ansible would use. */
async function logInProblem(
  { Host, Port, User, keyFile, password }: AnsibleConnection,
  { host, signal }: ProvisionerContext,
): Promise<string | undefined> {
  const options = [
    'StrictHostKeyChecking=no',
    'UserKnownHostsFile=/dev/null',
    'ConnectTimeout=30',
    'ControlPath=none',
    'LogLevel=ERROR',
    ...(password === undefined ? ['BatchMode=yes'] : []),
    ...(keyFile === undefined ? [] : ['IdentitiesOnly=yes', `IdentityFile="${keyFile}"`]),
  ];
  const args = [...options.flatMap((option) => ['-o', option]), '-p', String(Port), '-l', User, '--', Host, 'exit 0'];
  try {
    const { status, stderr } =
      password === undefined
        ? await captureProgram('ssh', args, { host, signal })
        : await captureProgram('sshpass', ['-e', 'ssh', ...args], { host, signal, env: { SSHPASS: password } });
    if (password !== undefined && status === WRONG_PASSWORD) return 'The password was refused.';
    return status === SSH_FAILED ? stderr.trim() : undefined;
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

/** The key is copied because `ssh` refuses one that others can read, as a key in a repository usually is. */
async function copyBuildKey(
  file: string | undefined,
  privateKey: string | undefined,
  folder: string,
  { host }: ProvisionerContext,
): Promise<string | undefined> {
  if (file === undefined) return privateKey === undefined ? undefined : writeKey(folder, 'build-key', privateKey);
  const copy = await writeKey(folder, 'build-key', keyPairFromFile(host, file).privateKey);
  // `ssh` looks for a key's certificate under this name.
  const certificate = `${hostPathWithHome(host, file)}-cert.pub`;
  if (statIfPresent(certificate)?.isFile()) await fs.copyFile(certificate, `${copy}-cert.pub`);
  return copy;
}

async function writeKey(folder: string, name: string, privateKey: string): Promise<string> {
  const file = path.join(folder, name);
  await fs.writeFile(file, privateKey, { mode: 0o600 });
  return file;
}

async function proxyConnection(
  config: AnsibleConfig,
  folder: string,
  context: ProvisionerContext,
): Promise<AnsibleConnection> {
  const { host } = context;
  const type = KEY_TYPES.find((known) => known === config.ansible_proxy_key_type.toLowerCase()) ?? 'ecdsa';
  const newKey = (): Promise<KeyPair> =>
    createKeyPair(
      { temporary_key_pair_type: type, temporary_key_pair_bits: { ecdsa: 256, rsa: 2048, ed25519: undefined }[type] },
      'packwright',
    );
  const own = config.ssh_authorized_key_file === undefined ? await newKey() : undefined;
  const User = config.user ?? (host.env.USER || os.userInfo().username);
  const options = {
    user: User,
    authorizedKey: own?.publicKey ?? (await fs.readFile(hostPath(host, config.ssh_authorized_key_file ?? ''), 'utf8')),
    hostKey: (config.ssh_host_key_file === undefined ? await newKey() : keyPairFromFile(host, config.ssh_host_key_file))
      .privateKey,
    port: config.local_port,
    sftpCommand: config.sftp_command,
    spoolFolder: folder,
  };
  const { startProxy } = await import('./proxy.js');
  const Port = await startProxy(options, context);
  return {
    kind: 'ssh',
    Host: '127.0.0.1',
    Port,
    User,
    keyFile: own && (await writeKey(folder, 'key', own.privateKey)),
  };
}
