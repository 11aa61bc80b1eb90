import { expect, test } from 'vitest';
import { skippingProject } from '../../support/skipping.js';
import { block, oneBuild } from '../../support/templates.js';

test('a file that counts twice is named only when it has changed', async () => {
  const ansible = block('provisioner "ansible"', {
    playbook_file: 'site.yml',
    command: 'true',
    skip_version_check: true,
  });
  const playbook = '- hosts: all\n  roles: [r]\n';
  const project = skippingProject({
    'main.pkr.hcl': oneBuild('file', { content: 'x', target: 'out' }, ansible),
    'site.yml': playbook,
    'roles/r/tasks/main.yml': '- copy: { src: f, dest: /f }\n',
    'roles/r/files/f': '1',
  });
  await project.build();
  project.write({ 'site.yml': `${playbook}  become: true\n` });
  expect(await project.reasons()).toEqual(['site.yml changed']);
  project.write({ 'site.yml': playbook, 'roles/r/files/f': '2' });
  expect(await project.reasons()).toEqual(['roles/r/files/f changed']);
});
