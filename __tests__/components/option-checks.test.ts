import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, oneBuild } from '../support/templates.js';

const validate = (template: string) => packwright(makeProject({ 'main.pkr.hcl': template }), ['validate', '.']);
const EBS = { source_ami: 'ami-1', instance_type: 'm5.large', ami_name: 'made', communicator: 'none' };
const QEMU = { iso_url: 'a.iso', iso_checksum: 'none', communicator: 'none' };
const device = (options: object) => block('ami_block_device_mappings', { device_name: '/dev/sda1', ...options });

test.each([
  ['throughput', {}, device({ throughput: 500 })],
  ['throughput', {}, device({ volume_type: 'gp3', throughput: 5 })],
  ['iops', {}, device({ volume_type: 'gp3', iops: 10 })],
  ['kms_key_id', {}, device({ kms_key_id: 'alias/a', encrypted: false })],
  ['spot_tags', { spot_tags: { a: 'b' } }, ''],
  ['tenancy', { tenancy: 'host' }, block('placement', { tenancy: 'default' })],
  ['enable_unlimited_credits', { enable_unlimited_credits: true }, ''],
  ['temporary_security_group_source_cidrs', { temporary_security_group_source_cidrs: ['10.0.0.0/99'] }, ''],
  ['deprecate_at', { deprecate_at: '2030-01-31T00:00' }, ''],
])('amazon-ebs refuses a wrong "%s" (%#)', async (option, options, blocks) => {
  const { exit, output } = await validate(oneBuild('amazon-ebs', { ...EBS, ...options }, '', blocks));
  expect([exit, output]).toEqual([1, expect.stringMatching(new RegExp(`Invalid option "(\\w+\\.)?${option}"`))]);
});

test('amazon-ebs warns of what a Spot instance cannot do', async () => {
  const spot = { spot_price: 'auto', shutdown_behavior: 'stop', capacity_reservation_id: 'cr-1' };
  const { exit, output } = await validate(oneBuild('amazon-ebs', { ...EBS, ...spot }));
  expect([exit, output.match(/Doubtful option/g)?.length]).toEqual([0, 2]);
});

test.each([{ disk_additional_size: ['ten'] }, { cpus: -1 }])('qemu refuses %j', async (options) => {
  const { output } = await validate(oneBuild('qemu', { ...QEMU, ...options }));
  expect(output).toContain(`Invalid option "${Object.keys(options)[0]}"`);
});

test('qemu looks for "http_directory" before it fetches anything', async () => {
  const project = makeProject({ 'main.pkr.hcl': oneBuild('qemu', { ...QEMU, http_directory: 'absent' }) });
  const { output } = await packwright(project, ['build', '.']);
  expect([output.includes('"http_directory" is "absent"'), output.includes('Retrieving')]).toEqual([true, false]);
});

test.each([
  ['Windows', 0],
  ['plan9', 1],
])('chef-client with guest_os_type = "%s" validates with status %i', async (guest_os_type, status) => {
  const chef = block('provisioner "chef-client"', { server_url: 'https://chef.example.com', guest_os_type });
  expect((await validate(nullTemplate(chef))).exit).toBe(status);
});
