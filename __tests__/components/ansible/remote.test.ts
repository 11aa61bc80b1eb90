import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ansibleProvisioner } from '../../../src/components/ansible/remote.js';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { recordingGuest } from '../../support/recording-guest.js';
import { block, oneBuild } from '../../support/templates.js';

const RECORDER = `#!/bin/sh
printf '%s\\n' "$@" >arguments
for word; do
  case $word in @*) cat "\${word#@}" >variables ;; *packer-provisioner-ansible*) cat "$word" >inventory ;; esac
done
`;

/** Runs with no proxy asked for, against an `sshpass` that ends with `trialStatus`. */
async function buildDirectly(trialStatus: number, options: object, files: Files = {}) {
  const { logIn } = await recordingGuest();
  const step = block('provisioner "ansible"', { playbook_file: 'play.yml', use_proxy: false, ...options });
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', logIn, step), 'play.yml': '[]', ...files });
  fs.mkdirSync(project.path('bin'));
  fs.writeFileSync(project.path('bin/ansible-playbook'), RECORDER, { mode: 0o755 });
  fs.writeFileSync(project.path('bin/sshpass'), `#!/bin/sh\nexit ${trialStatus}\n`, { mode: 0o755 });
  const { exit, output } = await packwright(project, ['build', '.'], {
    env: { PATH: `${project.path('bin')}:${process.env.PATH}` },
  });
  expect(exit, output).toBe(0);
  return { ...project, logIn, isDirect: project.read('inventory').includes(`ansible_port=${logIn.ssh_port}\n`) };
}

test('a password that works reaches Ansible in a file', async () => {
  const { isDirect, read } = await buildDirectly(0, {});
  expect([isDirect, JSON.parse(read('variables'))]).toEqual([true, { ansible_password: 'open-sesame' }]);
  expect(read('arguments')).not.toContain('open-sesame');
});

test.each([
  { name: 'nothing else is set', isDirect: false },
  {
    name: 'a setting is only mentioned',
    files: { 'play.yml': '# ansible_host: x\n- name: "{{ ansible_user }}"' },
    isDirect: false,
  },
  { name: 'another user is named', options: { user: 'other' }, isDirect: true },
  { name: 'ssh gets a jump host', options: { ansible_ssh_extra_args: ['-J', 'jump'] }, isDirect: true },
  { name: 'another connection is chosen', options: { extra_arguments: ['--connection', 'psrp'] }, isDirect: true },
  { name: 'a variable names a key', options: { ansible_env_vars: ['ANSIBLE_PRIVATE_KEY_FILE=k'] }, isDirect: true },
  { name: 'ansible.cfg has a tunnel', files: { 'ansible.cfg': 'ssh_args = -o ProxyCommand=x' }, isDirect: true },
  { name: 'group_vars has a password', files: { 'group_vars/all/a.yml': 'ansible_password: x' }, isDirect: true },
])(
  'when ssh cannot log in and $name, Ansible connects by itself: $isDirect',
  async ({ options = {}, files, isDirect }) => {
    expect(await buildDirectly(255, options, files as Files)).toMatchObject({ isDirect });
  },
);

test("the proxy that stands in for a direct connection keeps the guest's user as ansible_user", async () => {
  const { isDirect, read, logIn } = await buildDirectly(255, {});
  expect([isDirect, read('inventory')]).toEqual([
    false,
    expect.stringContaining(` ansible_user=${logIn.ssh_username} `),
  ]);
});

test('a password that the guest no longer takes leads to the proxy', async () => {
  expect(await buildDirectly(5, {})).toMatchObject({ isDirect: false });
});

test('a settings file that cannot be read is left for Ansible to judge', async () => {
  // Reading this file fails even for root.
  const ansible_env_vars = ['ANSIBLE_CONFIG=/proc/self/mem'];
  expect(await buildDirectly(0, { ansible_env_vars })).toMatchObject({ isDirect: true });
});

test('WinRM is set on the inventory line, where it leaves other hosts alone', async () => {
  // No built-in builder speaks WinRM, so these are the values that a plugin's builder would hand over.
  const generated = { ConnType: 'winrm', Host: '192.0.2.1', Port: 5985, User: 'Admin', Password: 'a{{b' };
  const { configure } = ansibleProvisioner;
  const spy = vi.spyOn(ansibleProvisioner, 'configure').mockImplementation(async (...args) => {
    const provisioner = (await configure(...args))!;
    return { ...provisioner, run: (context) => provisioner.run({ ...context, generated }) };
  });
  onTestFinished(() => spy.mockRestore());
  const { read } = await buildDirectly(255, { ansible_winrm_use_http: true });
  expect(read('inventory')).toBe(
    'default ansible_connection=winrm ansible_winrm_transport=basic ansible_shell_type=powershell ' +
      'ansible_winrm_scheme=http ansible_host=192.0.2.1 ansible_user=Admin ansible_port=5985\n',
  );
  expect(read('arguments')).not.toMatch(/winrm|ssh/);
  expect(JSON.parse(read('variables'))).toEqual({ ansible_password: { __ansible_unsafe: 'a{{b' } });
});
