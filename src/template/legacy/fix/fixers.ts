import { JsonNumber, type Json, type JsonObject } from './editable-json.js';
import {
  booleanToWord,
  inside,
  moveToFirstBlock,
  remove,
  rename,
  renameOver,
  replaceText,
  take,
  type Edit,
} from './edits.js';

/** The component types that a row applies to, and its edits in the order in which they run. */
export type Fixer = readonly [types: RegExp, ...edits: Edit[]];

/** Builder types that have a new name. They are renamed before the fixers run. */
export const RENAMED_BUILDERS: ReadonlyMap<string, string> = new Map([
  ['proxmox', 'proxmox-iso'],
  ['virtualbox', 'virtualbox-iso'],
  ['vmware', 'vmware-iso'],
]);

export const BUILDER_FIXERS: readonly Fixer[] = [
  [
    /^/,
    joinChecksum,
    replaceText(/\{\{\s*\.CreateTime\s*\}\}/g, '{{timestamp}}', ['ami_name', 'bundle_prefix', 'snapshot_name']),
    replaceText(/\bclean_(?:ami|image)_name\b/g, 'clean_resource_name'),
    rename('ssh_key_path', 'ssh_private_key_file'),
    rename('ssh_disable_agent', 'ssh_disable_agent_forwarding'),
    rename('ssh_wait_timeout', 'ssh_timeout'),
  ],
  [
    /^amazon-/,
    renameOver('shutdown_behaviour', 'shutdown_behavior'),
    renameOver('enhanced_networking', 'ena_support'),
    booleanToWord('ssh_private_ip', 'ssh_interface', 'private_ip', 'public_ip'),
    listSourceCidr,
    remove('spot_price_auto_product'),
  ],
  [/^azure-chroot/, inside('shared_image_destination', renameOver('exlude_from_latest', 'exclude_from_latest'))],
  [/^docker$/, remove('login_email')],
  [/^hyperv-(?:iso|vmcx)$/, renameOver('cpu', 'cpus'), renameOver('ram_size', 'memory')],
  [/^hyperv-iso$/, remove('vhd_temp_path')],
  [/^hyperv-vmcx$/, renameOver('clone_from_vmxc_path', 'clone_from_vmcx_path')],
  [
    /^parallels-(?:iso|pvm)$/,
    remove('headless', 'parallels_tools_host_path'),
    renameOver('guest_os_distribution', 'guest_os_type'),
  ],
  [
    /^qemu$/,
    renameOver('ssh_host_port_min', 'host_port_min'),
    renameOver('ssh_host_port_max', 'host_port_max'),
    addDiskSizeUnit,
  ],
  [/^scaleway$/, renameOrganizationKey],
  [/^virtualbox-iso$/, booleanToWord('guest_additions_attach', 'guest_additions_mode', 'attach', 'upload')],
  [
    /^virtualbox/,
    rename('ssh_host_port_min', 'host_port_min'),
    rename('ssh_host_port_max', 'host_port_max'),
    rename('ssh_skip_nat_mapping', 'skip_nat_mapping'),
  ],
  [/^vmware-iso$/, skipCompactionOfThickDisks],
  [
    /^vsphere-iso$/,
    rename('networkCard', 'network_card'),
    moveToFirstBlock('network_adapters', ['network', 'network_card']),
    moveToFirstBlock('storage', ['disk_size', 'disk_thin_provisioned', 'disk_eagerly_scrub']),
  ],
];

export const PROVISIONER_FIXERS: readonly Fixer[] = [
  [/^ansible-local$/, rename('galaxycommand', 'galaxy_command')],
  // The provisioner escapes PowerShell's special characters itself, so the template's own escapes must go.
  [/^powershell$/, replaceText(/`([$"`'])/g, '$1', ['elevated_user', 'elevated_password', 'environment_vars'])],
];

export const POST_PROCESSOR_FIXERS: readonly Fixer[] = [
  [/^docker-/, remove('login_email')],
  [/^docker-tag$/, mergeTags],
  [/^manifest$/, renameOver('filename', 'output')],
  [/^vagrant$/, moveProvidersToOverride],
];

function joinChecksum(options: JsonObject): void {
  const type = take(options, 'iso_checksum_type');
  const url = take(options, 'iso_checksum_url');
  const md5 = take(options, 'iso_md5');
  const sum = options.get('iso_checksum');
  if (isFilled(url)) options.set('iso_checksum', `file:${url}`);
  else if (isFilled(md5)) options.set('iso_checksum', `md5:${md5}`);
  else if (type === 'none') options.set('iso_checksum', type);
  else if (isFilled(type) && isFilled(sum)) options.set('iso_checksum', `${type}:${sum}`);
}

function isFilled(value: Json | undefined): value is string {
  return typeof value === 'string' && value !== '';
}

function listSourceCidr(options: JsonObject): void {
  const cidr = take(options, 'temporary_security_group_source_cidr');
  if (cidr !== undefined) options.set('temporary_security_group_source_cidrs', [cidr]);
}

function addDiskSizeUnit(options: JsonObject): void {
  const size = options.get('disk_size');
  if (size instanceof JsonNumber) options.set('disk_size', `${Math.trunc(Number(size.text))}M`);
}

/** `access_key` once named the organization. Beside `secret_key` it is today's API key, and must stay. */
function renameOrganizationKey(options: JsonObject): void {
  if (!options.has('secret_key')) rename('access_key', 'organization_id')(options);
}

/** ESXi can compact only thin disks, and its default disk is thick. */
function skipCompactionOfThickDisks(options: JsonObject): void {
  if (options.get('remote_type') !== 'esx5') return;
  const diskType = options.get('disk_type_id') ?? 'zeroedthick';
  options.set('disk_type_id', diskType);
  if (diskType !== 'thin' && (options.get('skip_compaction') ?? false) === false) options.set('skip_compaction', true);
}

function mergeTags(options: JsonObject): void {
  const tags = ['tag', 'tags'].flatMap((name) => {
    const value = take(options, name) ?? [];
    return typeof value === 'string' ? value.split(',').map((tag) => tag.trim()) : value;
  });
  if (tags.length > 0) options.set('tags', [...new Set(tags)]);
}

function moveProvidersToOverride(options: JsonObject): void {
  const existing = options.get('override');
  const override = existing instanceof Map ? existing : new Map<string, Json>();
  for (const provider of ['aws', 'digitalocean', 'virtualbox', 'vmware']) {
    const value = take(options, provider);
    if (value !== undefined) override.set(provider, value);
  }
  if (override.size > 0) options.set('override', override);
}
