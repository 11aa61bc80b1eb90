import path from 'node:path';
import type { Inputs, RunContext } from '../../../sdk/component.js';
import { hostPath, hostPathWithHome, type Environment } from '../../../sdk/host.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';
import type { AnsibleConfig } from '../remote-options.js';
import { parseCommandLine } from './command-line.js';
import { addInventory } from './inventory.js';
import { PlaybookWalk, scopeOfPlaybook } from './playbook-walk.js';
import { addCode, filesAt } from './project-files.js';
import { References } from './references.js';
import { addRequirements } from './requirements.js';
import { readSearchPaths } from './search-paths.js';
import { SharedContent } from './shared-content.js';
import { Variables } from './variables.js';
import { parseShortForm, parseYaml } from './yaml-file.js';

/** These choose which tasks run. */
const TAG_VARIABLES = ['ANSIBLE_RUN_TAGS', 'ANSIBLE_SKIP_TAGS'];

/** Everything on this machine that `ansible-playbook` may read for a block, and what cannot be told about that. */
export function ansibleInputs(config: AnsibleConfig, { host }: Pick<RunContext, 'host'>): Inputs {
  const found = new FoundInputs(host);
  const resolve = (file: string): string => hostPathWithHome(host, file);
  const pathsOf = (name: 'roles_path' | 'collections_path' | 'inventory_file' | 'inventory_directory'): string[] =>
    [found.option(config, name) ?? []].flat().map(resolve);

  const templateEnv = environmentOf(found.option(config, 'ansible_env_vars') ?? []);
  const env = { ...host.env, ...templateEnv };
  for (const name of TAG_VARIABLES)
    if (env[name] && !(name in templateEnv)) found.addBlindSpot(`${name} is set outside the template`);
  for (const name of ['command', 'galaxy_command'] as const) {
    const program = found.option(config, name) ?? '';
    if (program.includes('/') && !path.isAbsolute(found.nameOf(program))) found.addIfPresent(program);
  }

  const commandLine = parseCommandLine(found.option(config, 'extra_arguments') ?? []);
  const configured = readSearchPaths(env, found);
  const modulePaths = commandLine.modulePaths.flatMap((list) => list.split(path.delimiter)).map(resolve);
  for (const folder of [...configured.plugins, ...modulePaths]) addCode(folder, found);
  const searchPaths = {
    ...configured,
    roles: [...configured.roles, ...pathsOf('roles_path')],
    collections: [...configured.collections, ...pathsOf('collections_path')],
  };
  const galaxyFile = found.option(config, 'galaxy_file');
  const required = galaxyFile === undefined ? [] : addRequirements(galaxyFile, 'host', found);
  const inventories = [
    // A value with a comma is a list of hosts.
    ...[...pathsOf('inventory_file'), ...commandLine.inventories.filter((value) => !value.includes(','))].map((place) =>
      addInventory(resolve(place), found),
    ),
    // This folder may be the project itself, so only files that are named like inventories count.
    ...pathsOf('inventory_directory').map((folder) =>
      addInventory(folder, found, /^hosts$|^inventory$|\.(?:ini|ya?ml)$/),
    ),
  ];
  const variableFiles = commandLine.extraVariables
    .filter((value) => value.startsWith('@'))
    .map((value) => resolve(value.slice(1)));
  for (const file of variableFiles) found.add(file);
  const extraVariables = commandLine.extraVariables
    .filter((value) => !value.startsWith('@'))
    .map((value) => (value.startsWith('{') ? parseYaml(value)?.value : parseShortForm(value).options));

  const playbookFile = found.option(config, 'playbook_file');
  if (playbookFile === undefined) return found.inputs;
  const playbook = hostPath(host, playbookFile);
  const furtherPlaybooks = commandLine.others
    .filter((word) => /\.ya?ml$/.test(word))
    .map(resolve)
    .flatMap(filesAt);
  const scope = scopeOfPlaybook(playbook);
  const variables = new Variables(env);
  const parse = parseOnce(found);

  const walkOnce = (): Required<Pick<Inputs, 'files' | 'blindSpots'>> => {
    const pass = new FoundInputs(host);
    const references = new References(pass, variables, templateEnv);
    const shared = new SharedContent(pass, searchPaths, required);
    const walk = new PlaybookWalk({ found: pass, variables, references, shared, parse });
    walk.define(extraVariables, scope);
    for (const file of variableFiles) walk.addVariableFiles(file, scope);
    for (const { folder, files } of inventories) {
      variables.define('inventory_dir', folder);
      walk.addVariableFolders(folder, scope);
      for (const { file, variables: definitions } of files) walk.define(definitions, { ...scope, file });
    }
    for (const file of [playbook, ...furtherPlaybooks]) walk.addPlaybook(file);
    walk.finish();
    return pass.inputs;
  };
  // A path may use a variable that a later file defines, so the walk is repeated until it learns no new value.
  for (;;) {
    const knownBefore = variables.count;
    const { files, blindSpots } = walkOnce();
    if (variables.count > knownBefore) continue;
    for (const file of files) found.add(file);
    for (const blindSpot of blindSpots) found.addBlindSpot(blindSpot);
    return found.inputs;
  }
}

function environmentOf(entries: readonly string[]): Environment {
  return Object.fromEntries(
    entries.map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)]),
  );
}

function parseOnce(found: FoundInputs): (file: string) => ReturnType<typeof parseYaml> {
  const parsed = new Map<string, ReturnType<typeof parseYaml>>();
  return (file) => {
    if (!parsed.has(file)) {
      const text = found.textOf(file);
      parsed.set(file, text === undefined ? undefined : parseYaml(text));
    }
    return parsed.get(file);
  };
}
