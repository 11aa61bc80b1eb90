import fs from 'node:fs';
import path from 'node:path';
import { hostPath, type Host } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { filesNamedBy } from './playbook-inputs.js';
import { DEFAULT_INVENTORY_LINE, type AnsibleConfig } from './remote-options.js';

const SSH_OPTION = /ProxyCommand|ProxyJump|IdentityFile|IdentityAgent|CertificateFile|Algorithms|KeyTypes|Ciphers/i;
const SSH_FLAG = /args\b.*[\s'"=]-[JFi]/i;
const ANSIBLE_SETTING =
  /\b(?:ansible_(?:ssh_)?(?:pass|password|host|port|user|connection)|\w*private_key_file|\w*ssh_executable|(?:ansible_)?transport)["']?\s*[:=]/i;
const ANSIBLE_FLAG = /^(?:-[cuk]|--(?:connection|user|private-key|key-file|ask-pass))/;

/**
 * Whether the template, or a file that Ansible reads for it, says how to reach the machine or log in to it. A false
 * match only means that `use_proxy = false` is followed without a trial.
 */
export function setsOwnConnection(config: AnsibleConfig, host: Host): boolean {
  if (config.inventory_file !== undefined || config.inventory_file_template.source !== DEFAULT_INVENTORY_LINE)
    return true;
  if (config.extra_arguments.some((argument) => ANSIBLE_FLAG.test(argument))) return true;
  const variables = [
    ...Object.entries(host.env).map(([name, value = '']) => `${name}=${value}`),
    ...config.ansible_env_vars,
  ].filter((entry) => entry.startsWith('ANSIBLE_'));
  const texts = [
    config.extra_arguments.join(' '),
    `args ${config.ansible_ssh_extra_args.join(' ')}`,
    ...variables,
    ...settingsFiles(config, variables, host).flatMap((file) => readableTextsAt(hostPath(host, file))),
  ];
  return texts.some((text) => [SSH_OPTION, SSH_FLAG, ANSIBLE_SETTING].some((pattern) => pattern.test(text)));
}

function settingsFiles(config: AnsibleConfig, variables: readonly string[], host: Host): string[] {
  const parents = [path.dirname(config.playbook_file), config.inventory_directory ?? []].flat();
  return [
    ...variables.flatMap((entry) => /^ANSIBLE_CONFIG=(.+)/.exec(entry)?.[1] ?? []),
    'ansible.cfg',
    path.join(host.homeDir, '.ansible.cfg'),
    '/etc/ansible/ansible.cfg',
    ...filesNamedBy(config.playbook_file, config.extra_arguments, host).filter((file) =>
      /\.(?:ya?ml|json)$/.test(file),
    ),
    ...parents.flatMap((parent) => [path.join(parent, 'group_vars'), path.join(parent, 'host_vars')]),
  ];
}

/** Ansible skips a configuration file that it may not read, and reports any other file itself. */
function readableTextsAt(place: string): string[] {
  try {
    return textsAt(place);
  } catch {
    return [];
  }
}

/** The text of a file, or of each file below a folder, without comment lines. */
function textsAt(place: string): string[] {
  const files = statIfPresent(place)?.isDirectory()
    ? fs.readdirSync(place, { recursive: true, encoding: 'utf8' }).map((name) => path.join(place, name))
    : [place];
  return files
    .filter((file) => statIfPresent(file)?.isFile())
    .map((file) => fs.readFileSync(file, 'utf8').replace(/^[ \t]*[#;].*/gm, ''));
}
