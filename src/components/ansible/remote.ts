import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { createKeyPair, keyPairFromFile, type KeyPair } from '../../communicators/ssh/key-pair.js';
import { Failure } from '../../diagnostics/failure.js';
import { withShownOutput } from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { defineProvisioner } from '../../sdk/define.js';
import { hostPath, type Environment } from '../../sdk/host.js';
import { runJournalled } from '../../system/process/service.js';

import { makePrivateFolder, temporaryPath } from '../../system/fs/temporary-path.js';
import { requirementKinds } from './galaxy.js';
import { filesNamedBy } from './playbook-inputs.js';
import { ansibleChecks, ansibleSchema, KEY_TYPES, type AnsibleConfig } from './remote-options.js';

/** How Ansible gets to the machine. */
interface AnsibleConnection {
  readonly Host: string;
  readonly Port: number;
  readonly User: string;
  readonly keyFile?: string | undefined;
  /** Kept out of the command line. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
}

/** The folders beside a playbook that Ansible reads by itself. */
const BESIDE_PLAYBOOK = [
  'roles',
  'collections',
  'files',
  'templates',
  'tasks',
  'handlers',
  'vars',
  'group_vars',
  'host_vars',
  'library',
  'ansible.cfg',
];

export const ansibleProvisioner = defineProvisioner({
  summary: 'Runs `ansible-playbook` on this machine against the one being built.',
  schema: ansibleSchema,
  checks: ansibleChecks,
  inputs: ({ playbook_file, galaxy_file, inventory_file, inventory_directory, extra_arguments }, { host }) => ({
    files: [
      ...filesNamedBy(playbook_file, extra_arguments, host),
      ...BESIDE_PLAYBOOK.map((name) => path.join(path.dirname(playbook_file), name)),
      ...[galaxy_file, inventory_file, inventory_directory].filter((file) => file !== undefined),
    ],
  }),
  async run(config, context) {
    const folder = (await makePrivateFolder(context)).path;
    const connection =
      (config.use_proxy ? undefined : await directConnection(config, folder, context)) ??
      (await proxyConnection(config, folder, context));
    const env = environmentOf(config);
    await installRequirements(config, env, context);
    const inventory = config.inventory_file ?? (await writeInventory(config, connection, folder, context));
    const args = [
      ...(await ownArguments(config, connection, folder, context)),
      ...config.extra_arguments,
      '-i',
      inventory,
      hostPath(context.host, config.playbook_file),
    ];
    context.ui.say(`Running Ansible: ${[config.command, ...args.map(withoutSecret)].join(' ')}`);
    await runShown(config.command, args, env, context);
  },
});

/** Hides an argument from the first name on that sounds like a secret's, in `a=b` or JSON. Values may hold spaces. */
function withoutSecret(argument: string): string {
  return argument.replace(/((?:pass|secret|token)[\w-]*["']?\s*[=:]).*/is, '$1*****');
}

async function runShown(
  program: string,
  args: readonly string[],
  env: Environment,
  context: ProvisionerContext,
): Promise<void> {
  const status = await withShownOutput(context.ui, (output) =>
    runJournalled(program, args, { ...context, ...output, env }),
  );
  if (status !== 0) throw new Failure(`"${program}" ended with exit status ${status}.`);
}

function environmentOf(config: AnsibleConfig): Environment {
  const given = config.ansible_env_vars
    .filter((entry) => entry !== '')
    .map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)] as const);
  return {
    PYTHONUNBUFFERED: '1',
    ...(config.ssh_host_key_file === undefined && { ANSIBLE_HOST_KEY_CHECKING: 'False' }),
    ...(config.use_sftp && { ANSIBLE_SSH_TRANSFER_METHOD: 'sftp' }),
    ...Object.fromEntries(given),
  };
}

async function writeKey(folder: string, privateKey: string): Promise<string> {
  const file = path.join(folder, 'key');
  await fs.writeFile(file, privateKey, { mode: 0o600 });
  return file;
}

/** Undefined for a machine that has no address, such as a container. */
async function directConnection(
  config: AnsibleConfig,
  folder: string,
  { generated, host, ui }: ProvisionerContext,
): Promise<AnsibleConnection | undefined> {
  const text = (name: string): string => (typeof generated[name] === 'string' ? generated[name] : '');
  if (!['ssh', 'winrm'].includes(text('ConnType')) || text('Host') === '') {
    ui.message('The machine has no address for Ansible to connect to, so the proxy is used after all.');
    return undefined;
  }
  const address = { Host: text('Host'), Port: Number(generated.Port), User: config.user ?? text('User') };
  const ansible_password = text('Password') || undefined;
  if (text('ConnType') === 'winrm') {
    const winrm = { ansible_connection: 'winrm', ansible_winrm_transport: 'basic', ansible_shell_type: 'powershell' };
    return {
      ...address,
      variables: {
        ...winrm,
        ansible_password,
        ansible_winrm_scheme: config.ansible_winrm_use_http ? 'http' : undefined,
      },
    };
  }
  if (text('SSHPrivateKeyFile') !== '')
    return { ...address, keyFile: await writeKey(folder, keyPairFromFile(host, text('SSHPrivateKeyFile')).privateKey) };
  return text('SSHPrivateKey') === ''
    ? { ...address, variables: { ansible_password } }
    : { ...address, keyFile: await writeKey(folder, text('SSHPrivateKey')) };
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
  const User = config.user ?? host.env.USER ?? os.userInfo().username;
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
  return { Host: '127.0.0.1', Port, User, keyFile: own && (await writeKey(folder, own.privateKey)) };
}

async function installRequirements(
  config: AnsibleConfig,
  env: Environment,
  context: ProvisionerContext,
): Promise<void> {
  if (config.galaxy_file === undefined) return;
  const { roles, collections } = await requirementKinds(config.galaxy_file, context.host);
  const common = [
    'install',
    '-r',
    config.galaxy_file,
    ...(config.galaxy_force_install ? ['-f'] : []),
    ...(config.galaxy_force_with_deps ? ['--force-with-deps'] : []),
  ];
  const into = (folder: string | undefined): string[] => (folder === undefined ? [] : ['-p', folder]);
  if (roles) await runShown(config.galaxy_command, [...common, ...into(config.roles_path)], env, context);
  if (collections)
    await runShown(config.galaxy_command, ['collection', ...common, ...into(config.collections_path)], env, context);
}

async function writeInventory(
  config: AnsibleConfig,
  { Host, Port, User }: AnsibleConnection,
  folder: string,
  { host, cleanups, ui }: ProvisionerContext,
): Promise<string> {
  const line = config.inventory_file_template
    .render({ HostAlias: config.host_alias, Host, Port, User })
    .replace(/\n?$/, '\n');
  const parent = config.inventory_directory ?? (config.keep_inventory_file ? host.tempDir : folder);
  const file = path.join(hostPath(host, parent), `packer-provisioner-ansible${randomBytes(4).toString('hex')}`);
  if (config.keep_inventory_file) ui.message(`The inventory is kept as ${file}`);
  else await cleanups.add(temporaryPath, { path: file });
  await fs.writeFile(
    file,
    [
      line,
      ...config.groups.map((group) => `[${group}]\n${line}`),
      ...config.empty_groups.map((group) => `[${group}]\n`),
    ].join(''),
  );
  return file;
}

/** The arguments that we add. They come first, so that `extra_arguments` can overrule them. */
async function ownArguments(
  config: AnsibleConfig,
  { keyFile, variables }: AnsibleConnection,
  folder: string,
  { build, generated }: ProvisionerContext,
): Promise<string[]> {
  const { PackerHTTPAddr: address } = generated;
  const packer_http_addr = typeof address === 'string' && !address.startsWith('ERR_') ? address : undefined;
  const facts = {
    packer_build_name: build.name,
    packer_builder_type: build.builderType,
    packer_http_addr,
    ansible_ssh_private_key_file: keyFile,
  };
  const named = Object.entries(facts).flatMap(([name, value]) =>
    value === undefined ? [] : ['-e', `${name}=${/^[\w./:-]*$/.test(value) ? value : JSON.stringify(value)}`],
  );
  const file = path.join(folder, 'variables.json');
  if (variables) await fs.writeFile(file, JSON.stringify(variables), { mode: 0o600 });
  // A one-time host key has no place in the user's known_hosts.
  const usual = [
    '-o IdentitiesOnly=yes',
    ...(config.ssh_host_key_file === undefined ? ['-o UserKnownHostsFile=/dev/null'] : []),
  ];
  const sshArguments =
    config.ansible_ssh_extra_args.length > 0 ? config.ansible_ssh_extra_args : keyFile === undefined ? [] : usual;
  return [
    ...named,
    ...(variables ? ['-e', `@${file}`] : []),
    ...(sshArguments.length > 0 ? [`--ssh-extra-args=${sshArguments.join(' ')}`] : []),
  ];
}
