import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import { withShownOutput } from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { defineProvisioner } from '../../sdk/define.js';
import { hostPath, type Environment } from '../../sdk/host.js';
import { runJournalled } from '../../system/process/service.js';
import { makePrivateFolder, temporaryPath } from '../../system/fs/temporary-path.js';
import { chooseConnection, type AnsibleConnection } from './connection.js';
import { requirementKinds } from './galaxy.js';
import { ansibleChecks, ansibleSchema, type AnsibleConfig } from './remote-options.js';
import { joinSshArguments } from './ssh-arguments.js';

const WINRM_SETTINGS = 'ansible_connection=winrm ansible_winrm_transport=basic ansible_shell_type=powershell';

export const ansibleProvisioner = defineProvisioner({
  summary: 'Runs `ansible-playbook` on this machine against the one being built.',
  schema: ansibleSchema,
  checks: ansibleChecks,
  async inputs(config, context) {
    const { ansibleInputs } = await import('./inputs/remote-inputs.js');
    return ansibleInputs(config, context);
  },
  async run(config, context) {
    const folder = (await makePrivateFolder(context)).path;
    const connection = await chooseConnection(config, folder, context);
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

/** WinRM is set for this host alone. As extra variables, the settings would also apply to hosts in `delegate_to`. */
function inventoryLine(config: AnsibleConfig, { kind, Host, Port, User }: AnsibleConnection): string {
  const text = config.inventory_file_template
    .render({ HostAlias: config.host_alias, Host, Port, User })
    .replace(/\n?$/, '\n');
  if (kind !== 'winrm' || text.includes('ansible_connection')) return text;
  const settings = `${WINRM_SETTINGS}${config.ansible_winrm_use_http ? ' ansible_winrm_scheme=http' : ''}`;
  // They go first on the host's line, so that a setting from the template overrules them.
  return text.replace(/^[ \t]*[^\s#;[]\S*/m, (alias) => `${alias} ${settings}`);
}

async function writeInventory(
  config: AnsibleConfig,
  connection: AnsibleConnection,
  folder: string,
  { host, cleanups, ui }: ProvisionerContext,
): Promise<string> {
  const line = inventoryLine(config, connection);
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
  connection: AnsibleConnection,
  folder: string,
  { build, generated }: ProvisionerContext,
): Promise<string[]> {
  const { keyFile, password } = connection;
  const isSchemeInInventory =
    config.inventory_file === undefined && inventoryLine(config, connection).includes('ansible_winrm_scheme');
  const { PackerHTTPAddr: address } = generated;
  const packer_http_addr = typeof address === 'string' && !address.startsWith('ERR_') ? address : undefined;
  const facts = {
    packer_build_name: build.name,
    packer_builder_type: build.builderType,
    packer_http_addr,
    ansible_ssh_private_key_file: keyFile,
    ansible_winrm_scheme: config.ansible_winrm_use_http && !isSchemeInInventory ? 'http' : undefined,
  };
  const named = Object.entries(facts).flatMap(([name, value]) =>
    value === undefined ? [] : ['-e', `${name}=${/^[\w./:-]*$/.test(value) ? value : JSON.stringify(value)}`],
  );
  const file = path.join(folder, 'variables.json');
  // A file keeps the password out of the command line. Ansible would take `{{` in it for a template unless it is marked.
  const ansible_password = /\{[{%#]/.test(password ?? '') ? { __ansible_unsafe: password } : password;
  if (password !== undefined) await fs.writeFile(file, JSON.stringify({ ansible_password }), { mode: 0o600 });
  // A one-time host key has no place in the user's known_hosts.
  const usual = [
    '-o IdentitiesOnly=yes',
    ...(config.ssh_host_key_file === undefined ? ['-o UserKnownHostsFile=/dev/null'] : []),
  ];
  const sshArguments =
    config.ansible_ssh_extra_args.length > 0 ? config.ansible_ssh_extra_args : keyFile === undefined ? [] : usual;
  return [
    ...named,
    ...(password === undefined ? [] : ['-e', `@${file}`]),
    ...(sshArguments.length > 0 ? [`--ssh-extra-args=${joinSshArguments(sshArguments)}`] : []),
  ];
}
