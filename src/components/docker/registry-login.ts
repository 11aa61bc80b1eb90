import path from 'node:path';
import type { RunContext } from '../../sdk/component.js';
import { withPrivateFolder } from '../../system/fs/temporary-path.js';
import { flagsFor, type DockerClient } from './client.js';
import { DOCKER_HUB, PODMAN_AUTH_FILE, restoreCredentialStore, writeLoginConfig } from './login-config.js';
import type { LoginConfig } from './login-options.js';

/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
export async function withRegistryLogin<T>(
  config: LoginConfig,
  docker: DockerClient,
  context: RunContext,
  work: (docker: DockerClient) => Promise<T>,
): Promise<T> {
  if (!config.login && !config.ecr_login) return work(docker);
  const { username, password } = await credentialsFor(config, context);
  return withPrivateFolder(context, async (folder) => {
    // With no password, Docker logs in with the credentials that the user has stored.
    const replacedRegistry = password === undefined ? undefined : (config.login_server ?? DOCKER_HUB);
    await writeLoginConfig(folder, replacedRegistry, context.host);
    // Podman reads the second variable in preference to the first.
    const env = { DOCKER_CONFIG: folder, REGISTRY_AUTH_FILE: path.join(folder, PODMAN_AUTH_FILE) };
    const isolated = docker.with({ env });
    context.ui.message('Logging in...');
    const args = [
      'login',
      ...flagsFor('username', username),
      ...(password === undefined ? [] : ['--password-stdin']),
      ...(config.login_server === undefined ? [] : ['--', config.login_server]),
    ];
    await isolated.output(args, password ?? '');
    await restoreCredentialStore(folder, context.host);
    return work(isolated);
  });
}

async function credentialsFor(
  config: LoginConfig,
  context: RunContext,
): Promise<{ username: string | undefined; password: string | undefined }> {
  if (!config.ecr_login) return { username: config.login_username, password: config.login_password };
  const { ecrCredentials } = await import('./ecr.js');
  return ecrCredentials(config, context);
}
