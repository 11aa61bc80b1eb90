import fs from 'node:fs/promises';
import path from 'node:path';
import { hostPath, type Host } from '../../sdk/host.js';

/** The parts of Docker's config.json that say where credentials are. */
interface ConfigFile {
  readonly auths?: Readonly<Record<string, unknown>> | null;
  readonly credsStore?: string;
  readonly credHelpers?: Readonly<Record<string, string>> | null;
}

export const DOCKER_HUB = 'docker.io';
/** Podman has a file of its own, since it cannot read what `restoreCredentialStore` writes. */
export const PODMAN_AUTH_FILE = 'podman-auth.json';

/**
 * Fills `folder` with a Docker config that works as the user's own does, since one Dockerfile may use several
 * registries. Credentials for `replacedRegistry` are left out, and a new log-in there is kept in `folder` alone.
 */
export async function writeLoginConfig(
  folder: string,
  replacedRegistry: string | undefined,
  host: Host,
): Promise<void> {
  const own = ownFolder(host);
  const { auths, credsStore, credHelpers, ...settings } = await readConfig(path.join(own, 'config.json'));
  const isKept = ([server]: [string, unknown]): boolean =>
    replacedRegistry === undefined || registryOf(server) !== registryOf(replacedRegistry);
  const keptAuths = Object.entries(auths ?? {}).filter(isKept);
  // A store for all registries would also receive our password, so it is named for each of the others instead.
  const inStore = credsStore ? keptAuths.map(([server]) => [server, credsStore] as const) : [];
  const config = {
    ...settings,
    // With no entry at all, Docker would pick the system's credential store and keep the password there.
    auths: { 'packwright.invalid': {}, ...Object.fromEntries(keptAuths) },
    credHelpers: Object.fromEntries([...inStore, ...Object.entries(credHelpers ?? {}).filter(isKept)]),
  };
  for (const name of ['config.json', PODMAN_AUTH_FILE])
    await fs.writeFile(path.join(folder, name), JSON.stringify(config), { mode: 0o600 });

  // The folders hold contexts, builders and plugins. The PEM files are for an engine that is reached by TLS.
  // One that cannot be read is left out, and Docker says so if it needs it.
  for (const entry of await fs.readdir(own, { withFileTypes: true }).catch(() => [])) {
    const from = path.join(own, entry.name);
    const to = path.join(folder, entry.name);
    if (entry.name.endsWith('.pem')) await fs.copyFile(from, to).catch(() => undefined);
    else if (!entry.isFile() && entry.name !== 'config.json') await fs.symlink(from, to, 'junction');
  }
}

/** For after the log-in. The user's store may know registries that the user's config does not list. */
export async function restoreCredentialStore(folder: string, host: Host): Promise<void> {
  const { credsStore } = await readConfig(path.join(ownFolder(host), 'config.json'));
  if (!credsStore) return;
  const file = path.join(folder, 'config.json');
  const config = await readConfig(file);
  // An empty helper name tells Docker that a registry's credentials are in the file itself.
  const inFile = Object.fromEntries(Object.keys(config.auths ?? {}).map((server) => [server, '']));
  const credHelpers = { ...inFile, ...config.credHelpers };
  await fs.writeFile(file, JSON.stringify({ ...config, credsStore, credHelpers }));
}

function ownFolder(host: Host): string {
  return hostPath(host, host.env.DOCKER_CONFIG || path.join(host.homeDir, '.docker'));
}

async function readConfig(file: string): Promise<ConfigFile> {
  try {
    return (JSON.parse(await fs.readFile(file, 'utf8')) as ConfigFile | null) ?? {};
  } catch {
    return {};
  }
}

/** A server may be written as a host or as a URL, and Docker Hub has several names. */
function registryOf(server: string): string {
  return server
    .replace(/^https?:\/\//, '')
    .replace(/\/.*/, '')
    .replace(/^(?:index|registry-1)\.docker\.io$/, DOCKER_HUB);
}
