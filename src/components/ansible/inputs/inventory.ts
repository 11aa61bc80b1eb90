import path from 'node:path';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';
import { isFolder, namesIn } from './project-files.js';
import { isMapping, parseShortForm, parseYaml, type Mapping } from './yaml-file.js';

/** The inventory that the provisioner writes for each run, and files that Ansible does not read as inventories. */
const NOT_AN_INVENTORY = /^(?:\.|packer-provisioner-ansible|(?:group|host)_vars$)|\.(?:retry|cfg|md|txt|log|hcl|pyc)$/;

export interface Inventory {
  /** Where its `group_vars` and `host_vars` are. */
  readonly folder: string;
  readonly files: readonly { readonly file: string; readonly variables: readonly Mapping[] }[];
}

/** Adds an inventory file, or a folder of them. `isWanted` narrows the files of a folder by name. */
export function addInventory(place: string, found: FoundInputs, isWanted = /./): Inventory {
  const inFolder = (folder: string): string[] =>
    namesIn(folder)
      .filter((name) => !NOT_AN_INVENTORY.test(name) && isWanted.test(name))
      .map((name) => path.join(folder, name))
      .filter((file) => !isFolder(file));
  const files = (isFolder(place) ? inFolder(place) : [place]).map((file) => {
    found.add(file);
    const text = found.textOf(file) ?? '';
    const content = parseYaml(text)?.value;
    const isProgram = text.startsWith('#!') && ((statIfPresent(file)?.mode ?? 0) & 0o100) !== 0;
    if (isProgram || (isMapping(content) && 'plugin' in content))
      found.addBlindSpot(`${found.nameOf(file)} is a dynamic inventory`);
    return { file, variables: isMapping(content) ? variablesOfGroups(content) : variablesOfIni(text) };
  });
  return { folder: isFolder(place) ? place : path.dirname(place), files };
}

function variablesOfGroups(groups: unknown): Mapping[] {
  return Object.values(isMapping(groups) ? groups : {})
    .filter(isMapping)
    .flatMap(({ vars, hosts, children }) => [
      ...[vars, ...Object.values(isMapping(hosts) ? hosts : {})].filter(isMapping),
      ...variablesOfGroups(children),
    ]);
}

function variablesOfIni(text: string): Mapping[] {
  return text
    .split('\n')
    .filter((line) => !/^\s*[#;]/.test(line))
    .map((line) => parseShortForm(line.replace(/^\s*(\w+)\s*=\s*/, '$1=')).options);
}
