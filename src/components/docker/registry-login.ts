import fs from 'node:fs/promises';
import path from 'node:path';
import type { RunContext } from '../../sdk/component.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { Check } from '../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';
import { withPrivateFolder } from '../../system/fs/temporary-path.js';
import { flagsFor, type DockerClient } from './client.js';

export const loginSchema = {
  login: field.bool({
    default: false,
    doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
  }),
  login_server: field.string({ doc: 'The registry. Docker Hub unless set.' }),
  login_username: field.string({ doc: 'The user for `login`.' }),
  login_password: field.string({ sensitive: true, doc: 'The password or token for `login`.' }),
  ecr_login: field.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
  aws_access_key: field.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
  aws_secret_key: field.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
  aws_token: field.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
  aws_profile: field.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
  aws_force_use_public_ecr: field.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
};

export type LoginConfig = ConfigOf<typeof loginSchema>;

export const loginChecks: readonly Check<LoginConfig>[] = [
  (config, { error }) => {
    if (config.ecr_login && config.login_server === undefined) error('ecr_login', '"ecr_login" needs "login_server".');
  },
  (config, { warn }) => {
    if (config.login || config.ecr_login || config.login_password === undefined) return;
    warn('login_password', 'The password is not used unless login = true is set.');
  },
];

/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
export async function withRegistryLogin<T>(
  config: LoginConfig,
  docker: DockerClient,
  context: RunContext,
  work: (docker: DockerClient) => Promise<T>,
): Promise<T> {
  if (!config.login && !config.ecr_login) return work(docker);
  const { username, password } = config.ecr_login
    ? await (await import('./ecr.js')).ecrCredentials(config, context)
    : { username: config.login_username, password: config.login_password };
  return withPrivateFolder(context, async (folder) => {
    await prepareConfig(folder, context.host);
    const isolated = docker.with({ env: { DOCKER_CONFIG: folder } });
    context.ui.message('Logging in...');
    const server = config.login_server === undefined ? [] : ['--', config.login_server];
    await isolated.output(['login', ...flagsFor('username', username), '--password-stdin', ...server], password ?? '');
    return work(isolated);
  });
}

/** Carries over which engine is used, and nothing about credentials. */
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
