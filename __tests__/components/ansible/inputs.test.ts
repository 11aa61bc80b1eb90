import { describe, expect, it } from 'vitest';
import { afterEditing, fingerprintIn } from '../../support/fingerprints.js';
import { makeProject, type Files } from '../../support/project.js';
import { block, nullTemplate } from '../../support/templates.js';

interface Setup {
  /** The keys of the one play in `a/site.yml`, in YAML's flow style. */
  play?: string;
  task?: string;
  options?: object;
  files?: Files;
  env?: Record<string, string>;
}

function projectOf({ play, task, options, files, env }: Setup) {
  const project = makeProject({
    'main.pkr.hcl': nullTemplate(block('provisioner "ansible"', { playbook_file: 'a/site.yml', ...options })),
    'a/site.yml': ['- hosts: all', play && `  ${play}`, task && `  tasks: [{ ${task} }]`].filter(Boolean).join('\n'),
    ...files,
  });
  Object.assign(project.host.env, env);
  return project;
}

const WEB = 'roles/web/tasks/main.yml';
const COPY_X = '- copy: { src: ../x, dest: /x }';
const COLLECTION = 'ansible_collections/acme/base';
const args = (...extra_arguments: string[]) => ({ extra_arguments });
const galaxy = (requirements: string) => ({ options: { galaxy_file: 'r.yml' }, files: { 'r.yml': requirements } });

describe('the fingerprint of an Ansible run', () => {
  it.each<Setup & { name: string; edit: string }>([
    { name: 'a role beside the playbook', play: 'roles: [web]', edit: `a/${WEB}` },
    { name: 'a role named by path', play: 'roles: [{ role: ../roles/web }]', edit: WEB },
    { name: 'a role from playbook_dir', play: 'roles: ["{{ playbook_dir }}/../roles/web"]', edit: WEB },
    { name: 'a role in roles_path', play: 'roles: [web]', options: { roles_path: 'roles' }, edit: WEB },
    {
      name: "a role in the host's role path",
      play: 'roles: [web]',
      env: { ANSIBLE_ROLES_PATH: 'no:roles' },
      edit: WEB,
    },
    {
      name: "a role in the template's role path",
      play: 'roles: [web]',
      options: { ansible_env_vars: ['ANSIBLE_ROLES_PATH=roles'] },
      edit: WEB,
    },
    { name: 'a role in the home folder', play: 'roles: [web]', edit: `../home/.ansible/${WEB}` },
    {
      name: 'a role that ANSIBLE_CONFIG leads to',
      play: 'roles: [web]',
      env: { ANSIBLE_CONFIG: 'c/my.cfg' },
      files: { 'c/my.cfg': 'roles_path = ../roles ; ours' },
      edit: WEB,
    },
    { name: 'ansible.cfg', edit: 'ansible.cfg' },
    {
      name: "a role's dependency",
      play: 'roles: [../roles/app]',
      files: { 'roles/app/meta/main.yml': 'dependencies: [{ role: web }]' },
      edit: WEB,
    },
    { name: 'an included role', task: 'ansible.builtin.include_role: { name: ../roles/web }', edit: WEB },
    { name: 'roles in a loop', task: 'include_role: "name={{ item }}", loop: [../roles/web]', edit: WEB },
    {
      name: 'a source in tasks_from',
      task: 'import_role: { name: web, tasks_from: more }',
      files: { 'a/roles/web/tasks/more.yml': COPY_X },
      edit: 'x',
    },
    {
      name: 'a source in included tasks',
      task: 'include_tasks: ../t/one.yml',
      files: { 't/one.yml': '- import_tasks: two.yml', 't/two.yml': COPY_X },
      edit: 'x',
    },
    {
      name: 'a role of an imported playbook',
      files: { 'a/site.yml': '- import_playbook: ../b/web.yml', 'b/web.yml': '- roles: [web]' },
      edit: `b/${WEB}`,
    },
    {
      name: 'a playbook among the arguments',
      options: args('b/first.yml'),
      files: { 'b/first.yml': '- roles: [web]' },
      edit: `b/${WEB}`,
    },
    { name: 'vars_files', play: 'vars_files: [../common]', edit: 'common' },
    { name: 'a folder of include_vars', task: 'include_vars: { dir: ../settings }', edit: 'settings/a.yml' },
    {
      name: 'variables that a fact chooses',
      task: 'include_vars: "../os/{{ ansible_facts.os_family | lower }}.yml"',
      edit: 'os/debian.yml',
    },
    {
      name: 'a source in tasks that first_found chooses',
      task: `include_tasks: "{{ lookup('first_found', choice) }}", vars: { choice: { files: [no.yml, b.yml], paths: [../t] } }`,
      files: { 't/b.yml': COPY_X },
      edit: 'x',
    },
    { name: 'group_vars', edit: 'a/group_vars/all/main.yml' },
    {
      name: 'host_vars beside an inventory',
      options: args('-i', 'inv/hosts'),
      files: { 'inv/hosts': 'default' },
      edit: 'inv/host_vars/default',
    },
    {
      name: 'a source that an inventory names',
      task: 'copy: "src={{ motd }}"',
      options: { inventory_file: 'hosts' },
      files: { hosts: 'default motd=../x' },
      edit: 'x',
    },
    { name: 'a copy in the short form', task: 'copy: src=motd dest=/etc/motd', edit: 'a/motd' },
    { name: 'a copied folder', task: 'ansible.builtin.copy: { src: ../app/ }', edit: 'app/deep/x.py' },
    { name: 'a copy under args, in a block', task: 'block: [{ copy: , args: { src: ../x } }]', edit: 'x' },
    { name: 'a copy written as an action', task: 'action: copy src=../x dest=/x', edit: 'x' },
    { name: 'a copy in a handler', play: 'handlers: [{ copy: { src: ../x } }]', edit: 'x' },
    {
      name: 'a copy with a merge key',
      play: 'vars: { base: &base { src: ../x } }',
      task: 'copy: { <<: *base }',
      edit: 'x',
    },
    { name: 'an archive', task: 'unarchive: { src: ../dist/app.tgz }', edit: 'dist/app.tgz' },
    { name: 'a script with arguments', task: 'script: ../bin/setup --fast creates=/x', edit: 'bin/setup' },
    { name: 'a synchronized folder', task: 'ansible.posix.synchronize: { src: ../site }', edit: 'site/index.html' },
    {
      name: "a template's include",
      task: 'template: { src: ../t/a.j2 }',
      files: { 't/a.j2': '{% include "part" %}' },
      edit: 't/part',
    },
    {
      name: 'a lookup',
      task: `copy: { content: "{{ lookup('file', playbook_dir + '/../key.pub') }}" }`,
      edit: 'key.pub',
    },
    { name: 'an ini lookup', task: `debug: { msg: "{{ lookup('ini', 'user', file='../u.ini') }}" }`, edit: 'u.ini' },
    { name: 'with_file', task: 'debug: , with_file: [../x]', edit: 'x' },
    {
      name: 'with_fileglob',
      task: 'copy: { src: "{{ item }}" }, with_fileglob: ["../conf/*.conf"]',
      edit: 'conf/a.conf',
    },
    {
      name: 'a loop over mappings',
      play: 'vars: { all: [{ from: ../x }] }',
      task: 'copy: { src: "{{ item.from }}" }, with_items: "{{ all }}"',
      edit: 'x',
    },
    {
      name: "a source that overrides a role's default",
      play: 'roles: [{ role: web, conf: ../x }]',
      files: { [`a/${WEB}`]: '- copy: src={{ conf }}', 'a/roles/web/defaults/main.yml': 'conf: none.conf' },
      edit: 'x',
    },
    { name: 'a source from -e', task: 'copy: { src: "{{ dir }}/x" }', options: args('-e', 'a=1 dir=..'), edit: 'x' },
    { name: 'a module', edit: 'a/library/mine.py' },
    {
      name: 'a filter that ansible.cfg leads to',
      files: { 'ansible.cfg': 'filter_plugins=./filters' },
      edit: 'filters/mine.py',
    },
    {
      name: "a collection's module",
      task: 'acme.base.thing: {}',
      env: { ANSIBLE_COLLECTIONS_PATH: 'c' },
      edit: `c/${COLLECTION}/plugins/modules/thing.py`,
    },
    {
      name: "a source in a collection's role",
      play: 'roles: [acme.base.web]',
      files: { [`a/collections/${COLLECTION}/${WEB}`]: COPY_X },
      edit: 'x',
    },
    {
      name: 'a file that a variable hands to a Galaxy role',
      play: 'roles: [{ role: acme.nginx, conf: ../n.conf }]',
      ...galaxy('- { name: acme.nginx, version: 1.10 }'),
      edit: 'n.conf',
    },
    { name: 'a local requirement', ...galaxy('collections: [{ name: ./mine, type: dir }]'), edit: 'mine/galaxy.yml' },
    { name: 'a wrapper for ansible-playbook', options: { command: './run.sh' }, edit: 'run.sh' },
    ...[['-e', '@v'], ['-e@v'], ['-e @v'], ['--extra-vars=@v'], ['--extra-vars', '"@v"'], ['--extra-var', '@v']].map(
      (words) => ({ name: words.join(' '), options: args(...words), edit: 'v' }),
    ),
  ])('sees $name', async ({ edit, ...setup }) => {
    expect(await afterEditing(projectOf(setup), edit)).toEqual({ isSeen: true, blindSpots: [] });
  });

  it.each<Setup & { name: string; written: Files }>([
    {
      name: "Python's caches",
      play: 'roles: [web]',
      files: { 'a/roles/web/filter_plugins/f.py': '' },
      written: { 'a/roles/web/filter_plugins/__pycache__/f.pyc': '', 'a/site.retry': '' },
    },
    {
      name: 'a kept inventory',
      options: { inventory_directory: '.' },
      written: { 'packer-provisioner-ansible12': '', 'manifest.json': '' },
    },
    {
      name: 'a role that Galaxy installs',
      play: 'roles: [web]',
      ...galaxy('- { name: web, src: "https://example.test/w.git", version: v1.2.0 }'),
      written: { [`a/${WEB}`]: '', 'a/roles/web/meta/.galaxy_install_info': '' },
    },
    { name: 'a role that no play uses', written: { [`a/${WEB}`]: '' } },
    { name: 'a source on the guest', task: 'copy: { src: "{{ made.path }}", remote_src: yes }', written: { x: '' } },
    { name: 'a fetched file', task: 'fetch: { src: /log, dest: ../log.txt }', written: { 'log.txt': '' } },
    {
      name: 'an optional source that is not set',
      task: 'copy: { src: "{{ extra }}" }, when: extra is defined',
      written: { x: '' },
    },
    {
      name: 'a source whose default is null',
      play: 'vars: { conf: ~ }',
      task: 'copy: { src: "{{ conf }}" }, when: conf',
      written: { '../home/x': '' },
    },
    {
      name: 'an empty loop',
      play: 'vars: { all: [] }',
      task: 'copy: { src: "{{ item }}" }, loop: "{{ all }}"',
      written: { x: '' },
    },
    { name: "the vault's password", options: args('--vault-password-file', 'p.yml'), written: { 'p.yml': '' } },
    {
      name: 'tasks that include themselves',
      task: 'include_tasks: again.yml',
      files: { 'a/again.yml': '- include_tasks: again.yml' },
      written: { x: '' },
    },
  ])('is neither changed nor blinded by $name', async ({ written, ...setup }) => {
    const project = projectOf(setup);
    const { digest } = await fingerprintIn(project);
    project.write(written);
    expect(await fingerprintIn(project)).toEqual({ digest, blindSpots: [] });
  });

  it.each<Setup & { name: string; says: string }>([
    { name: 'an undefined variable', task: 'copy: { src: "{{ what }}" }', says: 'a/site.yml:2 names "{{ what }}"' },
    {
      name: 'a registered result',
      task: 'copy: { src: "{{ r.stdout | default(omit) }}" }, register: r',
      says: 'whose value is not known',
    },
    {
      name: 'a variable that refers to itself',
      play: 'vars: { a: "{{ a }}/x" }',
      task: 'copy: { src: "{{ a }}" }',
      says: 'whose value is not known',
    },
    { name: 'an absent source', task: 'copy: { src: app.tar }', says: '"app.tar", which does not exist' },
    { name: 'an absent role', play: 'roles: [web]', says: 'the role "web", which was not found' },
    { name: 'a pipe', task: `debug: { msg: "{{ lookup('pipe', 'git describe') }}" }`, says: 'the lookup "pipe"' },
    { name: 'the environment', play: `vars: { v: "{{ lookup('env', 'RELEASE') }}" }`, says: 'variable RELEASE' },
    { name: 'a command on the host', task: 'command: make, delegate_to: localhost', says: 'runs "command"' },
    { name: 'malformed YAML', play: 'tasks: [', says: 'a/site.yml is encrypted or cannot be read' },
    {
      name: 'a dynamic inventory',
      options: { inventory_file: 'i.yml' },
      files: { 'i.yml': 'plugin: aws_ec2' },
      says: 'i.yml is a dynamic',
    },
    { name: 'tags from the host', env: { ANSIBLE_SKIP_TAGS: 'harden' }, says: 'ANSIBLE_SKIP_TAGS' },
    { name: 'a role without a version', ...galaxy('- acme.nginx'), says: 'r.yml does not pin "acme.nginx"' },
    {
      name: 'a branch',
      ...galaxy('- { src: "https://u:token@example.test/w.git", version: main }'),
      says: 'does not pin "w" to',
    },
    {
      name: 'a range',
      ...galaxy('collections: [{ name: acme.base, version: ">=1.0.0" }]'),
      says: 'does not pin "acme.base"',
    },
  ])('names $name as a blind spot', async ({ says, ...setup }) => {
    const { blindSpots } = await fingerprintIn(projectOf(setup));
    expect(blindSpots).toEqual([expect.stringContaining(says)]);
  });

  it('is the same in another checkout', async () => {
    const setup = { play: 'roles: [../roles/web]', files: { [WEB]: COPY_X, 'roles/web/x': '', 'ansible.cfg': '' } };
    const first = await fingerprintIn(projectOf(setup));
    expect(await fingerprintIn(projectOf(setup))).toEqual({ digest: first.digest, blindSpots: [] });
  });

  it('still sees the playbook when an argument depends on the build', async () => {
    const project = projectOf({ options: args('-e', 'host=${build.Host}') });
    expect(await afterEditing(project, 'a/site.yml')).toMatchObject({ isSeen: true });
  });

  it("names ansible-local's unpinned requirement as a blind spot", async () => {
    const step = block('provisioner "ansible-local"', { playbook_file: 'site.yml', galaxy_file: 'r.yml' });
    const project = makeProject({ 'main.pkr.hcl': nullTemplate(step), 'site.yml': '', 'r.yml': '- acme.nginx' });
    const { blindSpots } = await fingerprintIn(project);
    expect(blindSpots).toEqual([expect.stringContaining('does not pin "acme.nginx"')]);
  });
});
