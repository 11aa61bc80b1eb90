import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { docker, dockerEnv, labelledSource } from './support/docker.js';
import { rigEnv } from './support/rigs.js';

const file = (options: Record<string, unknown>) => block('provisioner "file"', options);

async function build(project: Project, env: Record<string, string>) {
  const { exit, output } = await runDist(project, ['build', '.'], { env: { ...env, PACKER_LOG: '1' } });
  expect(exit, output).toBe(0);
  return output;
}

describe.each([
  { program: 'docker', env: dockerEnv },
  { program: 'podman', env: rigEnv('podman') },
])('$program', ({ program, env }) => {
  const engine = (...args: string[]) =>
    execFileSync(program, args, { env: { PATH: process.env.PATH, ...env }, encoding: 'utf8', stdio: 'pipe' }).trim();

  test("gives a runner's files to root, follows a link in a download, and commits an empty entry point", async () => {
    const repository = `rig/${randomBytes(6).toString('hex')}`;
    const changes = ['ENTRYPOINT []', 'CMD ["stat", "-c", "%u:%g %a %Y", "/etc/tree", "/etc/tree/a", "/single"]'];
    const source = { ...labelledSource().options, docker_path: program, commit: true, message: 'made', changes };
    const steps =
      file({ source: 'tree', destination: '/etc' }) +
      file({ source: 'tree/a', destination: '/single' }) +
      shell('ln -s /etc/tree/a /link') +
      file({ direction: 'download', source: '/link', destination: 'got' }) +
      block('post-processor "docker-tag"', { repository, docker_path: program });
    const project = makeProject({ 'main.pkr.hcl': oneBuild('docker', source, steps), 'tree/a': 'A' });
    for (const name of ['tree/a', 'tree']) {
      fs.chownSync(project.path(name), 1001, 1001);
      fs.chmodSync(project.path(name), 0o4755);
      fs.utimesSync(project.path(name), 1000, 1000);
    }
    const output = await build(project, env);
    expect([project.read('got'), engine('run', '--rm', '--network=none', repository)]).toEqual([
      'A',
      '0:0 4755 1000\n0:0 4755 1000\n0:0 755 1000',
    ]);
    // Podman would otherwise wait ten seconds before it removes the container.
    expect(/\bkill\W+[\da-f]{64}/.test(output)).toBe(program === 'podman');
    expect(engine('ps', '-aq', '--filter', source.run_command[4].replace('--', ''))).toBe('');
  });

  test('gives uploads to exec_user, and leaves the files beside them alone', async () => {
    const source = {
      ...labelledSource().options,
      docker_path: program,
      discard: true,
      exec_user: '1500',
      cap_drop: ['CHOWN'],
    };
    const steps =
      file({ source: 'etc', destination: '/' }) +
      file({ content: 'private', destination: '/tmp/own' }) +
      shell('echo $(cat /tmp/own) $(stat -c %u /tmp/own /etc/new /etc/group)');
    const files = { 'etc/new': '' };
    const project = makeProject({ 'main.pkr.hcl': oneBuild('docker', source, steps), ...files });
    expect(await build(project, env)).toContain('private 1500 1500 0');
  });
});

test('a "build" block is logged in, and its image goes with a discarded container', async () => {
  const label = `built=${randomBytes(6).toString('hex')}`;
  const login = { login: true, login_server: dockerEnv.REGISTRY, login_username: 'u', login_password: 'open-sesame' };
  const source = {
    ...labelledSource().options,
    ...login,
    image: null,
    pull: null,
    discard: true,
    docker_path: './spy',
  };
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', source, '', block('build', { path: 'Dockerfile', pull: false })),
    Dockerfile: `FROM rig/base:1\nLABEL ${label}\n`,
  });
  const spy = `#!/bin/sh
[ "$1" != build ] || cp "$DOCKER_CONFIG/config.json" seen.json
exec docker "$@"
`;
  fs.writeFileSync(project.path('spy'), spy, { mode: 0o755 });
  await build(project, dockerEnv);
  expect(JSON.parse(project.read('seen.json')).auths[dockerEnv.REGISTRY].auth).toBe(btoa('u:open-sesame'));
  expect(docker('images', '-aq', '--filter', `label=${label}`)).toBe('');
});
