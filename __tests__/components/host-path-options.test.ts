// Every built-in option that looks like a path on the host must be in one of the two tables below.
import { describe, expect, it } from 'vitest';
import { builtIns } from '../../src/components/registry.js';
import type { Schema } from '../../src/sdk/schema/field.js';
import { packwright } from '../support/cli.js';
import { afterEditing, fingerprintIn, projectWithDocker } from '../support/fingerprints.js';
import { makeProject, type Files } from '../support/project.js';
import { block, nullTemplate, oneBuild } from '../support/templates.js';

type Options = Record<string, unknown>;

const builder = (type: string, base: Options) => (options: Options, blocks?: string) =>
  oneBuild(type, { ...base, ...options }, '', blocks);
const provisioner = (type: string, base?: Options) => (options: Options) =>
  nullTemplate(block(`provisioner "${type}"`, { ...base, ...options }));
const postProcessor = (type: string, base?: Options) => (options: Options) =>
  nullTemplate(block(`post-processor "${type}"`, { ...base, ...options }));

const docker = builder('docker', { discard: true });
const qemu = builder('qemu', { communicator: 'none', iso_url: 'other', iso_checksum: 'none' });
const amazon = builder('amazon-ebs', {
  region: 'us-east-1',
  source_ami: 'ami-1',
  access_key: 'dummy-access-key',
  secret_key: 'dummy-secret-key',
  custom_endpoint_ec2: 'http://127.0.0.1:9',
  instance_type: 't3.micro',
  ami_name: 'image',
  ssh_username: 'u',
});
const upload = provisioner('file', { destination: '/tmp/' });
const ansible = provisioner('ansible', { playbook_file: 'other' });
const ansibleLocal = provisioner('ansible-local', { playbook_file: 'other' });
const chef = provisioner('chef-client', { server_url: 'https://chef.test' });
const vagrant = postProcessor('vagrant', { provider_override: 'libvirt' });

const FILE = 'in/a';
const FOLDER = 'in';

/** A template that uses the option, in which editing `in/a` (or `edit`) must change the fingerprint. */
type Use = string | { template: string; edit: string; files?: Files };

const each = (component: string, make: (options: Options) => string, values: Options) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${component} ${name}`, make({ [name]: value })]));
const SCRIPTS = { script: FILE, scripts: [FILE] };

const REACHES_THE_IMAGE: Record<string, Use> = {
  'builder file source': oneBuild('file', { source: FILE, target: 'out' }),
  'builder docker build.path': docker({}, block('build', { path: FILE, build_dir: '../home' })),
  'builder docker build.build_dir': docker({}, block('build', { path: 'other', build_dir: FOLDER })),
  'builder docker volumes': docker({ image: 'a@sha256:1', volumes: { './in': '/in' } }),
  'builder amazon-ebs user_data_file': amazon({ user_data_file: FILE }),
  'builder qemu iso_urls': qemu({ iso_url: null, iso_urls: [FILE] }),
  ...each('builder qemu', qemu, {
    iso_url: FILE,
    firmware: FILE,
    efi_firmware_code: FILE,
    efi_firmware_vars: FILE,
    http_directory: FOLDER,
    cd_files: ['in/*'],
    floppy_files: [FILE],
    floppy_dirs: [FOLDER],
    qemuargs: [['-drive', `if=virtio,file=${FILE}`]],
  }),
  ...each('provisioner file', upload, { source: FOLDER, sources: [FILE] }),
  ...each('provisioner shell', provisioner('shell'), SCRIPTS),
  ...each('provisioner powershell', provisioner('powershell'), SCRIPTS),
  ...each('provisioner windows-shell', provisioner('windows-shell'), SCRIPTS),
  ...each('provisioner shell-local', provisioner('shell-local'), SCRIPTS),
  ...each('post-processor shell-local', postProcessor('shell-local'), SCRIPTS),
  ...each('provisioner ansible', ansible, { playbook_file: FILE, inventory_file: FILE, galaxy_file: FILE }),
  'provisioner ansible inventory_directory': {
    template: ansible({ inventory_directory: FOLDER }),
    edit: 'in/group_vars/all',
  },
  'provisioner ansible roles_path': {
    template: ansible({ roles_path: FOLDER }),
    files: { other: '- roles: [web]' },
    edit: 'in/web/tasks/main.yml',
  },
  'provisioner ansible collections_path': {
    template: ansible({ collections_path: FOLDER }),
    files: { other: '- collections: [a.b]' },
    edit: 'in/ansible_collections/a/b/galaxy.yml',
  },
  'provisioner ansible-local playbook_files': provisioner('ansible-local')({ playbook_files: [FILE] }),
  ...each('provisioner ansible-local', ansibleLocal, {
    playbook_file: FILE,
    playbook_dir: FOLDER,
    playbook_paths: [FOLDER],
    role_paths: [FOLDER],
    collection_paths: [FOLDER],
    group_vars: FOLDER,
    host_vars: FOLDER,
    inventory_file: FILE,
    galaxy_file: FILE,
  }),
  ...each('provisioner chef-client', chef, { config_template: FILE, validation_key_path: FILE }),
  'provisioner chef-client encrypted_data_bag_secret_path': {
    template: chef({ encrypted_data_bag_secret_path: '~/secret' }),
    edit: '../home/secret',
  },
  ...each('post-processor artifice', postProcessor('artifice'), { files: ['in/*'] }),
  ...each('post-processor vagrant', vagrant, { vagrantfile_template: FILE, include: [FILE] }),
  'post-processor vagrant override.*.vagrantfile_template': vagrant({
    override: { libvirt: { vagrantfile_template: FILE } },
  }),
  'post-processor vagrant override.*.include': vagrant({ override: { libvirt: { include: [FILE] } } }),
};

const LOG_IN = [
  'ssh_private_key_file',
  'ssh_certificate_file',
  'ssh_bastion_private_key_file',
  'ssh_bastion_certificate_file',
];
const of = (component: string, ...names: string[]) => names.map((name) => `${component} ${name}`);
const DOCKER_STEPS = ['import', 'push', 'save', 'tag'].map((name) => `post-processor docker-${name}`);
const LOCAL_SHELLS = ['provisioner shell-local', 'post-processor shell-local'];

const DOES_NOT_REACH_IT: Record<string, string[]> = {
  'it only serves to log in': [
    ...['null', 'docker', 'amazon-ebs', 'qemu'].flatMap((type) => of(`builder ${type}`, ...LOG_IN)),
    ...of('builder amazon-ebs', 'profile', 'shared_credentials_file'),
    ...of('provisioner ansible', 'ssh_host_key_file', 'ssh_authorized_key_file'),
    'builder docker aws_profile',
    'post-processor docker-push aws_profile',
  ],
  'the build writes it': [
    'builder file target',
    'builder docker export_path',
    ...of('builder qemu', 'iso_target_path', 'output_directory', 'vm_name', 'qmp_socket_path'),
    ...['checksum', 'compress', 'manifest', 'vagrant'].map((type) => `post-processor ${type} output`),
    'post-processor vagrant override.*.output',
    'post-processor docker-save path',
  ],
  'it is on the guest': [
    ...of('builder docker', 'container_dir', 'tmpfs'),
    'provisioner file destination',
    ...of('provisioner shell', 'execute_command', 'remote_folder', 'remote_file', 'remote_path'),
    ...of('provisioner powershell', 'execute_command', 'remote_path', 'remote_env_var_path'),
    ...of('provisioner windows-shell', 'execute_command', 'remote_path'),
    ...of('provisioner ansible-local', 'staging_directory', 'galaxy_roles_path', 'galaxy_collections_path'),
    ...of('provisioner chef-client', 'client_key', 'trusted_certs_dir', 'staging_directory'),
  ],
  'it is a tool that does the work, like Packwright itself': [
    'builder qemu qemu_binary',
    ...['builder docker', ...DOCKER_STEPS].map((component) => `${component} docker_path`),
  ],
  'it is text, and counts as a setting': [
    ...of('builder amazon-ebs', 'source_ami', 'temporary_security_group_source_cidrs'),
    ...of('builder qemu', 'iso_checksum', 'iso_target_extension', 'http_content', 'cd_content', 'floppy_content'),
    'provisioner file content',
    'post-processor vagrant provider_override',
    'provisioner ansible inventory_file_template',
    'provisioner chef-client guest_os_type',
    'post-processor checksum checksum_types',
    ...LOCAL_SHELLS.map((component) => `${component} tempfile_extension`),
  ],
};

for (const component of LOCAL_SHELLS) {
  const make = component.startsWith('post') ? postProcessor('shell-local') : provisioner('shell-local');
  REACHES_THE_IMAGE[`${component} execute_command`] = make({ command: 'true', execute_command: [FILE, '{{.Script}}'] });
}

const PATH_NAME =
  /(?:^|_)(?:files?|paths?|dirs?|directory|folders?|scripts?|sources?|volumes|include|output|target|firmware|binary|template|qemuargs)(?:_|$)/;
const PATH_DOC = /\b(?:files?|folders?|paths?)\b/i;

/** The options that take text, with those of nested blocks. Vagrant's overrides are alike, and count as one. */
function textOptions(schema: Schema, prefix = ''): { option: string; name: string; doc: string }[] {
  return Object.entries(schema).flatMap(([name, { shape, doc }]) => {
    if ('schema' in shape) return textOptions(shape.schema, `${prefix}${prefix === 'override.' ? '*' : name}.`);
    const isText = ['string', 'template', 'list', 'map'].includes(shape.kind) && !('oneOf' in shape);
    return isText ? [{ option: prefix + name, name, doc }] : [];
  });
}

/** Gives every option a path that does not exist, and returns those about which `validate` says so. */
async function optionsCheckedAsPaths(kind: string, type: string, schema: Schema) {
  const probes = Object.entries(schema).flatMap(([name, { shape }]): [string, unknown][] => {
    if (shape.kind === 'string' && !shape.oneOf) return [[name, `absent-${name}`]];
    return shape.kind === 'list' && shape.element.kind === 'string' ? [[name, [`absent-${name}`]]] : [];
  });
  const options = Object.fromEntries(probes);
  const template = kind === 'builder' ? oneBuild(type, options) : nullTemplate(block(`${kind} "${type}"`, options));
  const { output } = await packwright(makeProject({ 'main.pkr.hcl': template }), ['validate', '.']);
  return Array.from(output.matchAll(/Cannot\s+(?:use|read)\s+"absent-(\w+)"/g), ([, name]) => name);
}

describe('options that name a path on the host', () => {
  it('are all listed here, and nothing else is', async () => {
    const checked: string[] = [];
    const named: string[] = [];
    for (const kind of ['builder', 'provisioner', 'post-processor'] as const) {
      for (const { type, load } of builtIns(kind)) {
        const component = await load();
        const schema = component.schema ?? {};
        const likely = textOptions(schema).filter(({ name, doc }) => PATH_NAME.test(name) || PATH_DOC.test(doc));
        named.push(...of(`${kind} ${type}`, ...likely.map(({ option }) => option)));
        checked.push(...of(`${kind} ${type}`, ...(await optionsCheckedAsPaths(kind, type, schema))));
      }
    }
    expect(checked).toContain('provisioner ansible-local group_vars');
    const listed = [...Object.keys(REACHES_THE_IMAGE), ...Object.values(DOES_NOT_REACH_IT).flat()];
    expect([...new Set([...named, ...checked])].sort()).toEqual(listed.sort());
  });

  it.each(Object.entries(REACHES_THE_IMAGE))('%s changes the fingerprint', async (_option, use) => {
    const { template, edit, files } = typeof use === 'string' ? { template: use, edit: FILE, files: {} } : use;
    const project = projectWithDocker({ 'main.pkr.hcl': template, other: '', [FILE]: '', ...files });
    expect(await afterEditing(project, edit)).toMatchObject({ isSeen: true });
  });
});

describe('a blind spot', () => {
  it.each([
    { name: "is Chef's server", template: chef({}), says: ['the Chef server'] },
    {
      name: 'is a generated Vagrantfile',
      template: vagrant({ vagrantfile_template: 'v', vagrantfile_template_generated: true }),
      says: ['"v" is made during'],
    },
    {
      name: 'is an absent disk',
      template: qemu({ qemuargs: [['-cdrom', 'seed.iso']] }),
      says: ['"seed.iso" does not exist'],
    },
    {
      name: "is not QEMU's own disk or log",
      template: qemu({
        qemuargs: [
          ['-drive', 'file={{.OutputDir}}/{{.Name}}'],
          ['-serial', 'file:log'],
        ],
      }),
      says: [],
    },
  ])('$name', async ({ template, says }) => {
    const { blindSpots } = await fingerprintIn(makeProject({ 'main.pkr.hcl': template, other: '' }));
    expect(blindSpots).toEqual(says.map((text): unknown => expect.stringContaining(text)));
  });
});
