import { createHash } from 'node:crypto';
import { Failure } from '../../diagnostics/failure.js';
import type { CleanupContext } from '../../sdk/cleanup.js';
import { hostPathWithHome, type Host } from '../../sdk/host.js';
import type { CommunicatorConfig } from '../option-schema.js';
import type { SshCommunicator } from './communicator.js';
import { SSH_PORT } from './socket.js';

const PLAIN_OPTIONS = [
  'ssh_host',
  'ssh_port',
  'ssh_username',
  'ssh_agent_auth',
  'ssh_ciphers',
  'ssh_key_exchange_algorithms',
  'ssh_bastion_host',
  'ssh_bastion_port',
  'ssh_bastion_username',
  'ssh_bastion_agent_auth',
  'ssh_proxy_host',
  'ssh_proxy_port',
  'ssh_proxy_username',
] as const;
const FILE_OPTIONS = [
  'ssh_private_key_file',
  'ssh_certificate_file',
  'ssh_bastion_private_key_file',
  'ssh_bastion_certificate_file',
] as const;
const PASSWORD_OPTIONS = ['ssh_password', 'ssh_bastion_password', 'ssh_proxy_password'] as const;

/** Values for the options that are not saved. They are enough to run one short clean-up command. */
const OTHER_OPTIONS = {
  ssh_keep_alive_interval: 0,
  ssh_pty: false,
  ssh_disable_agent_forwarding: true,
  ssh_bastion_interactive: false,
  ssh_file_transfer_method: 'scp',
  ssh_local_tunnels: [],
  ssh_remote_tunnels: [],
};

/** How a later process logs in to a machine. It is stored in journals, so it holds no password and no key. */
export type SavedLogIn = {
  readonly options: Pick<CommunicatorConfig, (typeof PLAIN_OPTIONS)[number] | (typeof FILE_OPTIONS)[number]>;
  /** For each password option that was set, the environment variable that must hold it. */
  readonly passwordVariables: Readonly<Record<string, string>>;
};

export function saveLogIn(
  config: CommunicatorConfig,
  host: Host,
): { logIn: SavedLogIn; secretVariables: Record<string, string> } {
  const options = Object.fromEntries([
    ...PLAIN_OPTIONS.map((name) => [name, config[name]] as const),
    ...FILE_OPTIONS.map((name) => [name, config[name] && hostPathWithHome(host, config[name])] as const),
  ]) as SavedLogIn['options'];
  // Each machine has variables of its own, so that none is ever sent another's password.
  const suffix = createHash('sha256').update(JSON.stringify(options)).digest('hex').slice(0, 8);
  const passwordVariables: Record<string, string> = {};
  const secretVariables: Record<string, string> = {};
  for (const name of PASSWORD_OPTIONS) {
    const password = config[name];
    if (password === undefined) continue;
    const variable = `PACKWRIGHT_${name}_${suffix}`.toUpperCase();
    passwordVariables[name] = variable;
    secretVariables[variable] = password;
  }
  return { logIn: { options, passwordVariables }, secretVariables };
}

export async function logInAgain(
  { options, passwordVariables }: SavedLogIn,
  context: CleanupContext,
): Promise<SshCommunicator> {
  const passwords: Record<string, string> = {};
  for (const [name, variable] of Object.entries(passwordVariables)) {
    const password = context.host.env[variable];
    if (password === undefined) throw new Failure(`The journal holds no "${name}". Set ${variable} to it to log in.`);
    passwords[name] = password;
  }
  const [{ SshCommunicator }, { openLink }, { guestCredentials }] = await Promise.all([
    import('./communicator.js'),
    import('./link.js'),
    import('./log-in.js'),
  ]);
  const config = { ...OTHER_OPTIONS, ...options, ...passwords } as unknown as CommunicatorConfig;
  const address = { host: options.ssh_host ?? '', port: options.ssh_port || SSH_PORT };
  const route = { config, address, credentials: guestCredentials(config, undefined, context), context };
  return new SshCommunicator(route, await openLink(route, context.signal));
}
