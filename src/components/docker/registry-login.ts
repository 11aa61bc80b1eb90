import fs from 'node:fs/promises';
import path from 'node:path';
import type { RunContext } from '../../sdk/component.js';
import { hostPath, type Host } from '../../sdk/host.js';
import { withPrivateFolder } from '../../system/fs/temporary-path.js';
import { flagsFor, type DockerClient } from './client.js';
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
    await prepareConfig(folder, context.host);
    const isolated = docker.with({ env: { DOCKER_CONFIG: folder } });
    context.ui.message('Logging in...');
    const server = config.login_server === undefined ? [] : ['--', config.login_server];
    await isolated.output(['login', ...flagsFor('username', username), '--password-stdin', ...server], password ?? '');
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

/** Writes a Docker config that reaches the same engine as the user's own, but holds none of the user's credentials. */
async function prepareConfig(folder: string, host: Host): Promise<void> {
  const own = hostPath(host, host.env.DOCKER_CONFIG || path.join(host.homeDir, '.docker'));
  const { currentContext, proxies } = await fs
    .readFile(path.join(own, 'config.json'), 'utf8')
    .then((text) => JSON.parse(text) as Record<string, unknown>)
    .catch((): Record<string, unknown> => ({}));
  // With no entry at all, Docker would pick the system's credential store and keep the password there.
  const auths = { 'packwright.invalid': {} };
  await fs.writeFile(path.join(folder, 'config.json'), JSON.stringify({ currentContext, proxies, auths }));
  for (const name of ['contexts', 'cli-plugins'])
    await fs.symlink(path.join(own, name), path.join(folder, name), 'junction');
}
