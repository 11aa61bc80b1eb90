import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { guestWord } from '../../communicators/guest/guest-path.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { defineProvisioner } from '../../sdk/define.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { Check } from '../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { shellQuote } from '../../system/process/shell-quote.js';
import { withGuestFiles, type GuestFileRemoval } from '../shared/scripts/guest-files.js';
import { runRequired } from '../shared/scripts/guest-script.js';
import { uploadHostFile } from '../shared/host-file.js';
import { requirementKinds } from './galaxy.js';

const schema = {
  playbook_file: field.string({ doc: 'The playbook.' }),
  playbook_files: field.strings({ doc: 'In its place: several playbooks, run in order.' }),
  playbook_dir: field.string({ doc: 'A folder to upload whole, as the staging folder.' }),
  playbook_paths: field.strings({ doc: 'Folders to upload under `playbooks`.' }),
  role_paths: field.strings({ doc: 'Folders to upload under `roles`.' }),
  collection_paths: field.strings({ doc: 'Folders to upload under `collections`.' }),
  group_vars: field.string({ doc: 'A folder to upload as `group_vars`.' }),
  host_vars: field.string({ doc: 'A folder to upload as `host_vars`.' }),
  inventory_file: field.string({ doc: 'An inventory of your own.' }),
  inventory_groups: field.strings({ doc: 'The groups that the machine is in.' }),
  command: field.string({
    default: 'ANSIBLE_FORCE_COLOR=1 PYTHONUNBUFFERED=1 ansible-playbook',
    doc: 'The start of the command line.',
  }),
  extra_arguments: field.strings({ doc: "Further arguments, which the guest's shell reads." }),
  staging_directory: field.string({
    doc: 'Where all this goes. By default, a new folder under `/tmp/packer-provisioner-ansible-local`.',
  }),
  clean_staging_directory: field.bool({
    default: false,
    doc: 'Removes it afterwards. After a failure, the default folder is removed in any case.',
  }),
  galaxy_file: field.string({ doc: 'Roles and collections to install first.' }),
  galaxy_command: field.string({ default: 'ansible-galaxy', doc: 'The command for that.' }),
  galaxy_force_install: field.bool({ default: false, doc: 'Installs them again.' }),
  galaxy_roles_path: field.string({ doc: 'Where roles are installed.' }),
  galaxy_collections_path: field.string({ doc: 'Where collections are installed.' }),
};

type Config = ConfigOf<typeof schema>;

const CLEAN_UP_MILLISECONDS = 60_000;
/** Packer's value for a builder with no HTTP server. A playbook that mentions the variable still finds it defined. */
const NO_HTTP_ADDRESS = 'ERR_HTTP_ADDR_NOT_IMPLEMENTED_BY_BUILDER';
const FILES = ['playbook_file', 'playbook_files', 'inventory_file', 'galaxy_file'] as const;
const FOLDERS = [
  'playbook_dir',
  'playbook_paths',
  'role_paths',
  'collection_paths',
  'group_vars',
  'host_vars',
] as const;

function pathsIn(config: Config, option: (typeof FILES)[number] | (typeof FOLDERS)[number]): readonly string[] {
  return [config[option] ?? []].flat();
}

const checks: readonly Check<Config>[] = [
  (config, { error }) => {
    if ((config.playbook_file === undefined) === (config.playbook_files.length === 0))
      error('playbook_file', 'Set either "playbook_file" or "playbook_files".');
  },
  ...[...FILES, ...FOLDERS].map((option): Check<Config> => (config, { requirePath }) => {
    for (const file of pathsIn(config, option))
      requirePath(option, file, FILES.some((name) => name === option) ? 'file' : 'folder');
  }),
];

export const ansibleLocalProvisioner = defineProvisioner({
  summary: 'Uploads a playbook and runs it with the `ansible-playbook` of the machine being built.',
  schema,
  checks,
  resumption: () => ({}),
  async inputs(config, { host }) {
    const { ansibleLocalInputs } = await import('./inputs/local-inputs.js');
    return ansibleLocalInputs(config, [...FILES, ...FOLDERS], host);
  },
  async run(config, context) {
    const staging = config.staging_directory ?? `/tmp/packer-provisioner-ansible-local/${randomUUID()}`;
    const removal: GuestFileRemoval = {
      paths: [staging],
      command: `rm -rf ${guestWord(staging)}`,
      afterSuccess: config.clean_staging_directory ? 'remove-or-fail' : 'keep',
      milliseconds: CLEAN_UP_MILLISECONDS,
    };
    // A folder that the template names may hold more than we put there.
    const mayRemove = config.clean_staging_directory || config.staging_directory === undefined;
    await withGuestFiles(mayRemove ? removal : undefined, context, () => runPlaybooks(config, staging, context));
  },
});

async function runPlaybooks(config: Config, staging: string, context: ProvisionerContext): Promise<void> {
  const { playbooks, inventory } = await stage(config, staging, context);
  const inStaging = (command: string): Promise<void> =>
    runRequired(`cd ${guestWord(staging)} && ${command}`, 'Ansible', context);
  const searchPaths = await installRequirements(config, staging, inStaging, context);

  const { build, generated } = context;
  const facts = {
    packer_build_name: build.name,
    packer_builder_type: build.builderType,
    packer_http_addr: generated.PackerHTTPAddr ?? NO_HTTP_ADDRESS,
  };
  for (const playbook of playbooks) {
    context.ui.say(`Running Ansible: ${playbook}`);
    const own = [fullPath(staging, playbook), '--extra-vars', shellQuote(JSON.stringify(facts))];
    await inStaging(
      [
        ...searchPaths,
        config.command,
        ...own,
        ...config.extra_arguments,
        '-c local -i',
        fullPath(staging, inventory),
      ].join(' '),
    );
  }
}

/** A path from the staging folder as a shell word that stays right under a command such as `sudo -i`, which changes folder. */
function fullPath(staging: string, file: string): string {
  const isFull = (guestPath: string): boolean => /^[/~$]/.test(guestPath);
  if (isFull(file)) return guestWord(file);
  return isFull(staging) ? guestWord(path.posix.join(staging, file)) : `"$PWD"/${guestWord(file)}`;
}

/** Uploads everything, and resolves to paths from the staging folder. */
async function stage(
  config: Config,
  staging: string,
  context: ProvisionerContext,
): Promise<{ playbooks: string[]; inventory: string }> {
  const { communicator, host, signal } = context;
  const nameOf = (file: string): string => path.basename(hostPath(host, file));
  const under = (parent: string, option: (typeof FOLDERS)[number]): [string, string][] =>
    pathsIn(config, option).map((folder) => [folder, `${parent}/${nameOf(folder)}`]);
  const folders = [
    ...(['playbook_dir', 'group_vars', 'host_vars'] as const).flatMap((option) =>
      pathsIn(config, option).map((folder) => [folder, option === 'playbook_dir' ? '.' : option] as const),
    ),
    ...under('playbooks', 'playbook_paths'),
    ...under('roles', 'role_paths'),
    ...under('collections', 'collection_paths'),
  ];
  const kept = placePlaybooks(config, host);
  const files = [
    ...kept,
    ...(['playbook_file', 'inventory_file', 'galaxy_file'] as const).flatMap((option) =>
      pathsIn(config, option).map((file) => [file, nameOf(file)] as const),
    ),
  ];
  const at = (relative: string): string => path.posix.join(staging, relative);

  const needed = new Set([
    ...folders.map(([, target]) => at(target)),
    ...files.map(([, target]) => path.posix.dirname(at(target))),
  ]);
  await runRequired(
    `mkdir -p ${Array.from(needed, (folder) => guestWord(folder)).join(' ')}`,
    'Making the staging folder',
    context,
  );
  for (const [folder, target] of folders)
    await communicator.uploadDirectory(at(target), hostPath(host, folder) + path.sep, { signal });
  for (const [file, target] of files) await uploadHostFile(file, at(target), context);

  const inventory = config.inventory_file === undefined ? 'packer-inventory' : nameOf(config.inventory_file);
  const content = Buffer.from(
    config.inventory_groups.map((group) => `[${group}]\n127.0.0.1\n`).join('') || '127.0.0.1\n',
  );
  if (config.inventory_file === undefined) await communicator.upload(at(inventory), { content }, signal);
  return {
    playbooks: config.playbook_file === undefined ? kept.map(([, target]) => target) : [nameOf(config.playbook_file)],
    inventory,
  };
}

/** Pairs each of `playbook_files` with its path from the staging folder. One in `playbook_dir` stays beside its roles. */
function placePlaybooks({ playbook_files, playbook_dir }: Config, host: Host): (readonly [string, string])[] {
  const asRelative = (file: string): string =>
    path.posix.join('/', file.replace(/^[a-z]:/i, '').replaceAll(path.sep, '/')).slice(1);
  const folder = playbook_dir === undefined ? undefined : hostPath(host, playbook_dir);
  const sourceOf = new Map<string, string>();
  return playbook_files.map((file) => {
    const source = hostPath(host, file);
    if (folder !== undefined && source.startsWith(path.join(folder, path.sep)))
      return [file, asRelative(path.relative(folder, source))];
    // A playbook keeps the path that the template wrote, unless it would overwrite another file there.
    const written = asRelative(file);
    const isInFolder = folder !== undefined && statIfPresent(path.join(folder, written)) !== undefined;
    if (isInFolder || (sourceOf.get(written) ?? source) !== source) return [file, asRelative(source)];
    sourceOf.set(written, source);
    return [file, written];
  });
}

/** Resolves to the variables that make Ansible find what was installed and uploaded. */
async function installRequirements(
  config: Config,
  staging: string,
  inStaging: (command: string) => Promise<void>,
  { host }: ProvisionerContext,
): Promise<string[]> {
  const {
    galaxy_file: file,
    galaxy_roles_path: roles = 'galaxy_roles',
    galaxy_collections_path: collections = 'galaxy_collections',
  } = config;
  const kinds = file === undefined ? undefined : await requirementKinds(file, host);
  const install = `install -r ${fullPath(staging, path.basename(file ?? ''))}${config.galaxy_force_install ? ' -f' : ''} -p`;
  if (kinds?.roles) await inStaging(`${config.galaxy_command} ${install} ${fullPath(staging, roles)}`);
  if (kinds?.collections)
    await inStaging(`${config.galaxy_command} collection ${install} ${fullPath(staging, collections)}`);
  const searched = {
    // Set only when needed, because it overrides `roles_path` in ansible.cfg. Ansible finds `role_paths` without it.
    ANSIBLE_ROLES_PATH: kinds?.roles ? [roles] : [],
    ANSIBLE_COLLECTIONS_PATH: [
      ...(kinds?.collections ? [collections] : []),
      ...(config.collection_paths.length > 0 ? ['collections'] : []),
    ],
  };
  return Object.entries(searched).flatMap(([name, folders]) =>
    folders.length === 0
      ? []
      : [`${name}=\${${name}:+$${name}:}${folders.map((folder) => fullPath(staging, folder)).join(':')}`],
  );
}
