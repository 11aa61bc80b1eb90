import type { Check } from '../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';

export const DEFAULT_INVENTORY_LINE =
  '{{ .HostAlias }} ansible_host={{ .Host }} ansible_user={{ .User }} ansible_port={{ .Port }}\n';

export const ansibleSchema = {
  playbook_file: field.string({ required: true, doc: 'The playbook.' }),
  command: field.string({ default: 'ansible-playbook', doc: 'The program.' }),
  extra_arguments: field.strings({ doc: 'Further arguments for it, one in each string.' }),
  ansible_env_vars: field.strings({ doc: 'Its environment, each as `name=value`.' }),
  ansible_ssh_extra_args: field.strings({
    doc: 'Arguments for `ssh`, one in each string, in place of `-o IdentitiesOnly=yes`.',
  }),
  user: field.string({
    doc: "`ansible_user`. By default the user who runs the build, or without the proxy the communicator's.",
  }),
  host_alias: field.string({ default: 'default', doc: "The machine's name in the inventory." }),
  groups: field.strings({ doc: 'The groups that it is in.' }),
  empty_groups: field.strings({ doc: 'Groups with no member.' }),
  inventory_file: field.string({ doc: 'An inventory of your own.' }),
  inventory_directory: field.string({
    doc: 'The folder for the generated inventory, so that its `group_vars` and `host_vars` apply.',
  }),
  inventory_file_template: field.template({ default: DEFAULT_INVENTORY_LINE, doc: "The machine's line in it." }),
  keep_inventory_file: field.bool({ default: false, doc: 'Leaves the generated inventory in place.' }),
  use_proxy: field.bool({
    default: true,
    doc: "Reaches the machine through the build's communicator. Off, Ansible connects by itself. If `ssh` then cannot log in, as behind a bastion, and Ansible has no connection settings of yours, the proxy is used after all.",
  }),
  local_port: field.integer({ doc: "The proxy's port, or one of the next ten. By default, any." }),
  use_sftp: field.bool({
    default: false,
    doc: 'Makes Ansible move files by SFTP alone. The proxy serves both SFTP and scp.',
  }),
  sftp_command: field.string({ doc: "The guest's SFTP server. Unset, the proxy is its own." }),
  ansible_proxy_key_type: field.string({
    default: 'ecdsa',
    doc: "The kind of the proxy's one-time keys: `ecdsa`, `rsa` or `ed25519`.",
  }),
  ssh_host_key_file: field.string({ doc: 'A host key for the proxy. Ansible then checks it.' }),
  ssh_authorized_key_file: field.string({ doc: 'A public key that the proxy lets in, in place of a one-time key.' }),
  galaxy_file: field.string({ doc: 'Roles and collections to install first.' }),
  galaxy_command: field.string({ default: 'ansible-galaxy', doc: 'The program for that.' }),
  galaxy_force_install: field.bool({ default: false, doc: 'Installs them again.' }),
  galaxy_force_with_deps: field.bool({ default: false, doc: 'Installs their dependencies again too.' }),
  roles_path: field.string({ doc: 'Where roles are installed.' }),
  collections_path: field.string({ doc: 'Where collections are installed.' }),
  skip_version_check: field.bool({ default: false, doc: 'Accepted for Packer: the version is never checked.' }),
  ansible_winrm_use_http: field.bool({ default: false, doc: "For a plugin's WinRM without the proxy: uses HTTP." }),
};

export type AnsibleConfig = ConfigOf<typeof ansibleSchema>;

export const KEY_TYPES = ['ecdsa', 'rsa', 'ed25519'] as const;

const PATHS = {
  playbook_file: 'file',
  galaxy_file: 'file',
  ssh_host_key_file: 'file',
  ssh_authorized_key_file: 'file',
  inventory_directory: 'folder',
} as const;

export const ansibleChecks: readonly Check<AnsibleConfig>[] = [
  ...(Object.keys(PATHS) as (keyof typeof PATHS)[]).map((option): Check<AnsibleConfig> => (config, { requirePath }) => {
    const file = config[option];
    if (file !== undefined) requirePath(option, file, PATHS[option]);
  }),
  ({ ansible_proxy_key_type: type }, { error }) => {
    if (!KEY_TYPES.some((known) => known === type.toLowerCase()))
      error('ansible_proxy_key_type', `Use one of: ${KEY_TYPES.join(', ')}.`);
  },
  ({ ansible_env_vars }, { error }) => {
    for (const [index, entry] of ansible_env_vars.entries())
      if (entry !== '' && entry.indexOf('=') < 1) error(['ansible_env_vars', index], 'Write it as "name=value".');
  },
  ({ local_port = 0 }, { error }) => {
    if (local_port < 0 || local_port > 65_535) error('local_port', 'A port is a number from 1 to 65535.');
  },
];
