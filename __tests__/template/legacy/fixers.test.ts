import { describe, expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const fixText = (text: string, ...flags: string[]) =>
  packwright(makeProject({ 't.json': text }), ['fix', ...flags, 't.json']);

async function fixed(template: object) {
  const { stdout, stderr } = await fixText(JSON.stringify(template));
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const ESX = { remote_type: 'esx5' };

// Each row is a type, its options, and what they become. Without the last, nothing may change.
const BUILDERS = [
  ['any', { iso_md5: 'ab' }, { iso_checksum: 'md5:ab' }],
  ['any', { iso_checksum_type: 'sha1', iso_checksum: 'ab' }, { iso_checksum: 'sha1:ab' }],
  ['any', { iso_checksum_type: 'sha1', iso_checksum_url: 'u' }, { iso_checksum: 'file:u' }],
  ['any', { iso_checksum_type: '', iso_checksum_url: '', iso_checksum: 'ab' }, { iso_checksum: 'ab' }],
  ['any', { iso_checksum_type: 'sha1', iso_checksum: '' }, { iso_checksum: '' }],
  ['any', { iso_checksum_type: 'none' }, { iso_checksum: 'none' }],
  ['any', { ssh_key_path: 'old' }, { ssh_private_key_file: 'old' }],
  ['any', { ssh_key_path: 'old', ssh_private_key_file: 'new' }, { ssh_private_key_file: 'new' }],
  ['any', { ssh_disable_agent: true }, { ssh_disable_agent_forwarding: true }],
  ['any', { ssh_wait_timeout: '1m' }, { ssh_timeout: '1m' }],
  [
    'any',
    { a: 'clean_ami_name', b: { c: 'clean_image_name' } },
    { a: 'clean_resource_name', b: { c: 'clean_resource_name' } },
  ],
  [
    'any',
    { ami_name: 'a{{.CreateTime}}', bundle_prefix: '{{ .CreateTime }}', snapshot_name: '{{.CreateTime}}' },
    { ami_name: 'a{{timestamp}}', bundle_prefix: '{{timestamp}}', snapshot_name: '{{timestamp}}' },
  ],
  [
    'any',
    { other: '{{.CreateTime}}', headless: true, cpu: 1, access_key: 'k', disk_size: 1, enhanced_networking: true },
  ],
  ['amazon-ebs', { shutdown_behaviour: 'old', shutdown_behavior: 'new' }, { shutdown_behavior: 'old' }],
  ['amazon-ebs', { enhanced_networking: true, spot_price_auto_product: 'x' }, { ena_support: true }],
  ['amazon-ebs', { ssh_private_ip: true }, { ssh_interface: 'private_ip' }],
  ['amazon-ebs', { ssh_private_ip: 'false' }, { ssh_interface: 'public_ip' }],
  ['amazon-ebs', { temporary_security_group_source_cidr: 'c' }, { temporary_security_group_source_cidrs: ['c'] }],
  [
    'azure-chroot',
    { shared_image_destination: { exlude_from_latest: true } },
    { shared_image_destination: { exclude_from_latest: true } },
  ],
  ['azure-chroot', { shared_image_destination: 'text' }],
  ['docker', { login_email: 'a' }, {}],
  ['hyperv-iso', { vhd_temp_path: 'a', cpu: 2, ram_size: 512 }, { cpus: 2, memory: 512 }],
  [
    'hyperv-vmcx',
    { clone_from_vmxc_path: 'a', cpu: 2, vhd_temp_path: 'b' },
    { clone_from_vmcx_path: 'a', cpus: 2, vhd_temp_path: 'b' },
  ],
  ['parallels-iso', { headless: true, parallels_tools_host_path: 'a' }, {}],
  ['parallels-pvm', { guest_os_distribution: 'old', guest_os_type: 'new' }, { guest_os_type: 'old' }],
  ['proxmox', {}, { type: 'proxmox-iso' }],
  ['proxmox-clone', {}],
  [
    'qemu',
    { disk_size: 10.5, ssh_host_port_min: 1, ssh_host_port_max: 2 },
    { disk_size: '10M', host_port_min: 1, host_port_max: 2 },
  ],
  ['qemu', { disk_size: '1G' }],
  ['scaleway', { access_key: 'k' }, { organization_id: 'k' }],
  ['scaleway', { access_key: 'k', project_id: 'p', secret_key: 's' }],
  ['virtualbox', { guest_additions_attach: true }, { type: 'virtualbox-iso', guest_additions_mode: 'attach' }],
  ['virtualbox', { guest_additions_attach: false }, { type: 'virtualbox-iso', guest_additions_mode: 'upload' }],
  [
    'virtualbox-ovf',
    { ssh_host_port_min: 1, ssh_host_port_max: 2, host_port_max: 3, ssh_skip_nat_mapping: true },
    { host_port_min: 1, host_port_max: 3, skip_nat_mapping: true },
  ],
  ['vmware', ESX, { ...ESX, type: 'vmware-iso', disk_type_id: 'zeroedthick', skip_compaction: true }],
  [
    'vmware-iso',
    { ...ESX, disk_type_id: 'a', skip_compaction: false },
    { ...ESX, disk_type_id: 'a', skip_compaction: true },
  ],
  ['vmware-iso', { ...ESX, disk_type_id: 'a', skip_compaction: '{{user `a`}}' }],
  ['vmware-iso', { ...ESX, disk_type_id: 'thin' }],
  ['vmware-iso', {}],
  [
    'vsphere-iso',
    { network: 'n', networkCard: 'c', network_adapters: [{ network: 'm' }] },
    { network_adapters: [{ network: 'n', network_card: 'c' }, { network: 'm' }] },
  ],
  [
    'vsphere-iso',
    { disk_size: 1, disk_thin_provisioned: true, disk_eagerly_scrub: false, network_card: 'c' },
    {
      storage: [{ disk_size: 1, disk_thin_provisioned: true, disk_eagerly_scrub: false }],
      network_adapters: [{ network_card: 'c' }],
    },
  ],
  ['vsphere-iso', { storage: [{ disk_size: 1 }] }],
];

const PROVISIONERS = [
  [
    'powershell',
    { elevated_user: 'a`$', elevated_password: '`"``', environment_vars: ["A=`'`n"], inline: ['`$'] },
    { elevated_user: 'a$', elevated_password: '"`', environment_vars: ["A='`n"], inline: ['`$'] },
  ],
  ['shell', { environment_vars: ['`$'], galaxycommand: 'a' }],
  ['shell', { override: { virtualbox: { a: 1 } } }, { override: { 'virtualbox-iso': { a: 1 } } }],
  ['ansible-local', { galaxycommand: 'a' }, { galaxy_command: 'a' }],
];

const POST_PROCESSORS = [
  ['docker-push', { login_email: 'a' }, {}],
  ['docker-tag', { tag: 'a, b', tags: ['b', 'c'] }, { tags: ['a', 'b', 'c'] }],
  ['docker-tag', { repository: 'a' }],
  ['manifest', { filename: 'old', output: 'new' }, { output: 'old' }],
  [
    'vagrant',
    { aws: { a: 1 }, digitalocean: {}, virtualbox: {}, vmware: {} },
    { override: { aws: { a: 1 }, digitalocean: {}, virtualbox: {}, vmware: {} } },
  ],
];

describe.each([
  ['builders', BUILDERS],
  ['provisioners', PROVISIONERS],
  ['post-processors', POST_PROCESSORS],
])('%s', (section, rows) => {
  test.each(rows.map(([type, before, after = before]) => [type, before, after]))(
    '%s with %j',
    async (type, before, after) => {
      expect(await fixed({ [section]: [{ type, ...before }] })).toEqual({ [section]: [{ type, ...after }] });
    },
  );
});

test('reaches into chains, the clean-up provisioner and sections in capitals', async () => {
  const template = (manifest: object, ansible: object) => ({
    'Post-Processors': ['compress', [{ type: 'manifest', ...manifest }]],
    'error-cleanup-provisioner': { type: 'ansible-local', ...ansible },
  });
  expect(await fixed(template({ filename: 'a' }, { galaxycommand: 'b' }))).toEqual(
    template({ output: 'a' }, { galaxy_command: 'b' }),
  );
});

test('steps follow a builder whose name changes with its type', async () => {
  const template = (name: string) => ({
    builders: [{ type: name }],
    provisioners: [{ type: 'shell', only: [name, 'other'], override: { [name]: {} } }],
    'post-processors': [{ type: 'vagrant', except: [name], override: { vmware: {} } }],
  });
  expect(await fixed(template('vmware'))).toEqual(template('vmware-iso'));
});

test('steps keep naming a builder that has a retired type as its own name', async () => {
  const template = {
    builders: [{ type: 'virtualbox-iso', name: 'virtualbox' }],
    provisioners: [{ type: 'shell', only: ['virtualbox'], override: { virtualbox: {} } }],
  };
  expect(await fixed(template)).toEqual(template);
});

test('of a repeated key the later value stays, with a warning', async () => {
  const { exit, stdout, stderr } = await fixText(`{
    "builders": [{ "type": "file", "content": "first",
      "content": "second" }]
  }`);
  expect([exit, JSON.parse(stdout)]).toEqual([0, { builders: [{ type: 'file', content: 'second' }] }]);
  expect(stderr).toContain('"content" is set again on t.json line 3, so this value is dropped.');
});

test('numbers keep their digits, and __proto__ is a key like any other', async () => {
  const text = `{
  "builders": [
    {
      "type": "any",
      "account": 12345678901234567891,
      "__proto__": [
        1.10,
        1e999,
        null,
        {},
        []
      ]
    }
  ]
}
`;
  expect((await fixText(text)).stdout).toBe(text);
});

test.each([
  ['{"nothing": 1}', [], 'no section called "nothing"'],
  ['[]', ['-validate=false'], 'A template must be an object.'],
  ['{"a": 1,}', ['-validate=false'], 'JSON allows no comma after the last item.'],
])('refuses %s', async (text, flags, message) => {
  expect(await fixText(text, ...flags)).toMatchObject({
    exit: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('-validate=false passes on what it does not understand', async () => {
  const template = { nothing: 1, builders: [null, 1, { type: 2 }], provisioners: 'text' };
  expect(JSON.parse((await fixText(JSON.stringify(template), '-validate=false')).stdout)).toEqual(template);
});
