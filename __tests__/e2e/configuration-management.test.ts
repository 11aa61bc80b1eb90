import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { guestFolder, sshLogIn } from './support/ssh.js';

const ANSIBLE_ENV = { LC_ALL: 'C.UTF-8', ANSIBLE_PYTHON_INTERPRETER: '/usr/bin/python3' };

function playbook(tasks: object[], more = {}) {
  return JSON.stringify([{ hosts: 'web', gather_facts: false, tasks, ...more }]);
}

async function build(project: Project, env = {}) {
  const { exit, output } = await runDist(project, ['build', '.'], { env: { ...ANSIBLE_ENV, ...env } });
  expect(exit, output).toBe(0);
  return output;
}

test.each([
  ['through the proxy', {}],
  ['through the proxy by scp', { ansible_env_vars: ['ANSIBLE_SSH_TRANSFER_METHOD=scp'] }],
  [
    'through the proxy by classic scp',
    {
      ansible_env_vars: ['ANSIBLE_SSH_TRANSFER_METHOD=scp', 'ANSIBLE_SCP_EXTRA_ARGS=-O'],
      ansible_proxy_key_type: 'RSA',
    },
  ],
  ["through the proxy to the guest's SFTP server", { use_sftp: true, sftp_command: '/usr/lib/openssh/sftp-server' }],
  ['without the proxy', { use_proxy: false }],
])('ansible-playbook runs %s', async (_how, options) => {
  const guest = guestFolder();
  const project = makeProject({
    'main.pkr.hcl': oneBuild(
      'null',
      sshLogIn,
      block('provisioner "ansible"', {
        playbook_file: 'play.yml',
        groups: ['web'],
        extra_arguments: ['-e', `{"word": "two words", "ansible_remote_tmp": "${guest.folder}/tmp"}`],
        ...options,
      }),
    ),
    'play.yml': playbook([
      {
        copy: { content: '{{ packer_build_name }} {{ inventory_hostname }} {{ word }}', dest: `${guest.folder}/made` },
      },
      { fetch: { src: `${guest.folder}/made`, dest: 'fetched', flat: true } },
    ]),
  });
  expect(await build(project)).not.toContain('transfer mechanism failed');
  expect([guest.read('made'), project.read('fetched')]).toEqual(['a default two words', 'a default two words']);
  expect(fs.readdirSync(project.host.tempDir)).toEqual([]);
});

test('the proxy serves a container that has neither SSH nor scp, and passes a failure on', async () => {
  const steps = block('provisioner "ansible"', { playbook_file: 'play.yml', groups: ['web'], user: 'root' });
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', { ...labelledSource().options, discard: true }, steps),
    'play.yml': playbook([{ script: 'inside.sh' }]),
    'inside.sh': '#!/bin/sh\nreadlink /bin/sh; exit 3',
  });
  const { exit, output } = await runDist(project, ['build', '.'], { env: { ...ANSIBLE_ENV, ...dockerEnv } });
  expect([exit, output]).toEqual([1, expect.stringMatching(/"rc": 3.*busybox[^]*exit status 2/)]);
});

test('ansible-local uploads roles and variables, and runs on the guest', async () => {
  const guest = guestFolder();
  const options = {
    playbook_file: 'site/play.yml',
    role_paths: ['elsewhere/mark'],
    group_vars: 'variables',
    inventory_groups: ['web'],
    command: 'LC_ALL=C.UTF-8 ansible-playbook',
    staging_directory: `${guest.folder}/staging area`,
    clean_staging_directory: true,
  };
  await build(
    makeProject({
      'main.pkr.hcl': oneBuild('null', sshLogIn, block('provisioner "ansible-local"', options)),
      'site/play.yml': playbook([], { roles: ['mark'] }),
      'variables/web.yml': 'word: grouped',
      'elsewhere/mark/tasks/main.yml': JSON.stringify([
        { copy: { content: '{{ word }} {{ packer_builder_type }}', dest: `${guest.folder}/made` } },
      ]),
    }),
  );
  expect([guest.read('made'), fs.readdirSync(guest.folder)]).toEqual(['grouped null', ['made']]);
});

test('ansible-local runs "playbook_files" where they are in "playbook_dir", under its ansible.cfg', async () => {
  const guest = guestFolder();
  const options = {
    playbook_dir: 'site',
    playbook_files: ['site/play.yml'],
    role_paths: ['elsewhere/unused'],
    inventory_groups: ['web'],
    command: 'LC_ALL=C.UTF-8 ansible-playbook',
    staging_directory: `${guest.folder}/staging`,
  };
  const writing = (name: string) => JSON.stringify([{ copy: { content: name, dest: `${guest.folder}/${name}` } }]);
  await build(
    makeProject({
      'main.pkr.hcl': oneBuild('null', sshLogIn, block('provisioner "ansible-local"', options)),
      'site/play.yml': playbook([], { roles: ['near', 'vendored'] }),
      'site/ansible.cfg': '[defaults]\nroles_path = vendor\n',
      'site/roles/near/tasks/main.yml': writing('near'),
      'site/vendor/vendored/tasks/main.yml': writing('vendored'),
      'elsewhere/unused/tasks/main.yml': '[]',
    }),
  );
  expect([guest.read('near'), guest.read('vendored')]).toEqual(['near', 'vendored']);
});

test('the logged Ansible command hides what is named like a secret', async () => {
  const secrets = ['client_secret=hidden1', 'DB_PASSWORD=two hidden2', '{"password_hash": "hidden3"}'];
  const options = {
    playbook_file: 'play.yml',
    command: 'true',
    skip_version_check: true,
    extra_arguments: [...secrets, 'plain=shown'],
  };
  const output = await build(
    makeProject({
      'main.pkr.hcl': oneBuild('null', sshLogIn, block('provisioner "ansible"', options)),
      'play.yml': '[]',
    }),
  );
  expect([output.includes('plain=shown'), output.match(/hidden\d/)]).toEqual([true, null]);
});

test.each([0, 5])('chef-client gets its configuration, and is cleaned up after ending with %i', async (status) => {
  const guest = guestFolder();
  const [staging, log] = [`${guest.folder}/staging`, `${guest.folder}/log`];
  const standIns = {
    'chef-client': `echo "chef-client $*" >> ${log}; cat $3 $5 ${staging}/validation.pem >> ${log}; exit ${status}`,
    knife: `echo "knife $*" >> ${log}`,
  };
  for (const [name, script] of Object.entries(standIns))
    fs.writeFileSync(`${guest.folder}/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const provisioner = {
    type: 'chef-client',
    server_url: 'https://chef.example.com/organizations/o',
    node_name: 'node-1',
    run_list: ['recipe[base]'],
    json: { app: { built_by: '{{ build_type }}', port: 80 } },
    chef_environment: 'a"#{b}',
    validation_key_path: 'validator.pem',
    prevent_sudo: true,
    staging_directory: staging,
    version: '18.1',
    install_command: `echo "install {{ .Version }} {{ .Sudo }}" > ${log}`,
    execute_command: `${guest.folder}/chef-client --no-color -c {{ .ConfigPath }} -j {{ .JsonPath }}`,
    knife_command: `${guest.folder}/knife {{ .Args }} {{ .Flags }}`,
  };
  const project = makeProject({
    't.json': JSON.stringify({ builders: [{ type: 'null', ...sshLogIn }], provisioners: [provisioner] }),
    'validator.pem': 'KEY\n',
  });
  const { exit, output } = await runDist(project, ['build', 't.json']);
  expect([exit, fs.existsSync(staging)], output).toEqual([status && 1, false]);
  const recorded = guest.read('log');
  for (const part of [
    'install 18.1 false',
    'node_name "node-1"',
    'environment "a\\"\\#{b}"',
    `validation_key "${staging}/validation.pem"`,
    '"built_by": "null"',
    '"port": 80',
    'recipe[base]',
  ]) {
    expect(recorded).toContain(part);
  }
  expect(recorded).toMatch(/KEY\nknife node delete node-1 -y -c \S+knife\.rb\nknife client delete node-1 /);
});
