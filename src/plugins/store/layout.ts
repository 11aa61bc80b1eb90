import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import { hostPath, type Host } from '../../sdk/host.js';
import { BINARY_PREFIX, pluginName } from '../requirement.js';

const ON_WINDOWS = process.platform === 'win32';
const GO_NAMES = new Map(
  Object.entries({ win32: 'windows', sunos: 'solaris', x64: 'amd64', ia32: '386', ppc64: 'ppc64le' }),
);

export const API_VERSION = 'x5.0';
/** The system and the architecture as Go names them, such as `linux_amd64`. */
export const PLATFORM = [process.platform, process.arch].map((name) => GO_NAMES.get(name) ?? name).join('_');
export const EXTENSION = ON_WINDOWS ? '.exe' : '';
export const CHECKSUM_SUFFIX = '_SHA256SUM';

/** The folder that Packer uses too. It need not exist. */
export function pluginFolder(host: Pick<Host, 'cwd' | 'env' | 'homeDir'>): string {
  const { PACKER_PLUGIN_PATH: chosen } = host.env;
  if (chosen?.includes(path.delimiter)) throw new Failure('PACKER_PLUGIN_PATH names several folders. It takes one.');
  return hostPath(host, chosen || path.join(configFolder(host), 'plugins'));
}

function configFolder({ env, homeDir }: Pick<Host, 'env' | 'homeDir'>): string {
  if (ON_WINDOWS) return path.join(env.PACKER_CONFIG_DIR || env.APPDATA || homeDir, 'packer.d');
  if (env.PACKER_CONFIG_DIR) return path.join(env.PACKER_CONFIG_DIR, '.packer.d');
  const older = path.join(homeDir, '.packer.d');
  return fs.existsSync(older) ? older : path.join(env.XDG_CONFIG_HOME || path.join(homeDir, '.config'), 'packer');
}

export function binaryName(source: string, version: string): string {
  return `${BINARY_PREFIX}${pluginName(source)}_v${version}_${API_VERSION}_${PLATFORM}${EXTENSION}`;
}

/** The version that a file's name states, if it is that of a binary which we can run. */
export function versionInName(source: string, file: string): string | undefined {
  const version = /_v((?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-dev)?)_/.exec(file)?.[1];
  return version !== undefined && file === binaryName(source, version) ? version : undefined;
}
