import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, nullTemplate } from '../../support/templates.js';

const chef = (options: object) => block('provisioner "chef-client"', { server_url: 'https://example.com', ...options });
const box = (libvirt: object) =>
  block('post-processor "vagrant"', { provider_override: 'libvirt', override: { libvirt } });

test.each([
  ['a Chef version with no install', chef({ version: '18', skip_install: true }), 0, 'It has no effect'],
  ['a Chef password with no user', chef({ elevated_password: 'made-up' }), 0, 'It has no effect'],
  ['a missing file in an override', box({ vagrantfile_template: 'absent' }), 1, 'Cannot use "absent"'],
  ['a wrong level in an override', box({ compression_level: 12 }), 1, 'Use a level from 0 to 9'],
])('validate reports %s', async (_name, step, exit, message) => {
  const result = await packwright(makeProject({ 'main.pkr.hcl': nullTemplate(step) }), ['validate', '.']);
  expect(result).toMatchObject({ exit, output: expect.stringContaining(message) });
});
