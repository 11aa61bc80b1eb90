import path from 'node:path';
import { hostPathWithHome, type Environment } from '../../../sdk/host.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';

/** Where Ansible looks for what a playbook names, besides the playbook's own folder. All are absolute. */
export interface SearchPaths {
  readonly roles: readonly string[];
  readonly collections: readonly string[];
  /** Folders of modules and plugins. */
  readonly plugins: readonly string[];
}

/** Reads the search paths from the environment and from `ansible.cfg`, and adds that file to the inputs. */
export function readSearchPaths(env: Environment, found: FoundInputs): SearchPaths {
  const { host } = found;
  const resolve = (written: string, cwd: string): string => {
    const expanded = written
      .trim()
      .replace(/\$\{?(\w+)\}?/g, (whole, name: string) => env[name] ?? whole)
      .replace('{{CWD}}', host.cwd);
    return hostPathWithHome({ cwd, homeDir: env.HOME ?? host.homeDir }, expanded);
  };
  const named = env.ANSIBLE_CONFIG ? [env.ANSIBLE_CONFIG, `${env.ANSIBLE_CONFIG}/ansible.cfg`] : [];
  const file = [...named, 'ansible.cfg', '~/.ansible.cfg', '/etc/ansible/ansible.cfg']
    .map((candidate) => resolve(candidate, host.cwd))
    .find((candidate) => statIfPresent(candidate)?.isFile());
  if (file !== undefined) found.add(file);

  const lines = file === undefined ? '' : (found.textOf(file) ?? '');
  const settings = [
    ...Object.entries(env).flatMap(([name, value = '']) =>
      name.startsWith('ANSIBLE_') ? [{ name: name.slice('ANSIBLE_'.length), value, folder: host.cwd }] : [],
    ),
    // A relative path in the file starts at the file's folder.
    ...Array.from(lines.matchAll(/^[ \t]*(\w+)[ \t]*[=:](.*)/gm), ([, name = '', value = '']) => ({
      name,
      value: value.replace(/\s;.*/, ''),
      folder: path.dirname(file ?? ''),
    })),
  ];
  const pathsOf = (pattern: RegExp): string[] =>
    settings
      .filter(({ name }) => pattern.test(name))
      .flatMap(({ value, folder }) =>
        value.split(path.delimiter).flatMap((entry) => (entry.trim() === '' ? [] : [resolve(entry, folder)])),
      );
  const home = pathsOf(/^home$/i)[0] ?? resolve('~/.ansible', host.cwd);
  return {
    roles: [...pathsOf(/^roles_path$/i), path.join(home, 'roles'), '/usr/share/ansible/roles', '/etc/ansible/roles'],
    collections: [
      ...pathsOf(/^collections_paths?$/i),
      path.join(home, 'collections'),
      '/usr/share/ansible/collections',
    ],
    plugins: [...pathsOf(/^(?:library|module_utils|(?!enable_)\w+_plugins)$/i), path.join(home, 'plugins')],
  };
}
