import { execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { hashSync } from 'bcryptjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeProject, type Files, type Project } from '../support/project.js';
import { freePort } from '../support/servers.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { DIST, runDist, startDist } from './support/dist.js';
import { docker, dockerEnv, labelledSource, runIn } from './support/docker.js';

function dockerProject(options: object, steps = '', files: Files = {}, blocks = '') {
  const source = labelledSource();
  const template = oneBuild('docker', { ...source.options, ...options }, steps, blocks);
  return { ...makeProject({ 'main.pkr.hcl': template, ...files }), containers: source.containers };
}

async function build(project: Project) {
  const { exit, output } = await runDist(project, ['build', '.'], { env: dockerEnv });
  expect(exit, output).toBe(0);
  return output;
}

const processor = (type: string, options = {}) => block(`post-processor "${type}"`, options);
const chain = (...processors: string[]) => block('post-processors', {}, processors.join(''));
const imageOf = (project: Project) => JSON.parse(project.read('packer-manifest.json')).builds.at(-1).artifact_id;
const file = (options: Record<string, unknown>) => block('provisioner "file"', options);

test('commits a provisioned container, with the command of its base image', async () => {
  const project = dockerProject(
    { commit: true, author: 'tests', changes: ['ENV BAKED=yes'] },
    file({ source: 'tree', destination: '/tmp' }) +
      file({ source: 'tree/', destination: '/flat' }) +
      file({ source: 'tree/a', destination: '/etc' }) +
      shell('echo made > /made', 'mkdir /out; echo result > /out/r') +
      file({ direction: 'download', source: '/made', destination: 'got' }) +
      file({ direction: 'download', source: '/out/', destination: 'back/' }) +
      processor('manifest'),
    { 'tree/a': 'A' },
  );
  await build(project);
  const image = imageOf(project);
  expect(runIn(image, 'cat /made /tmp/tree/a /flat/a /etc/a; echo $BAKED; ls /tmp')).toBe('made\nAAAyes\ntree');
  expect([project.read('got'), project.read('back/out/r')]).toEqual(['made\n', 'result\n']);
  const [{ Author, Config }] = JSON.parse(docker('image', 'inspect', image));
  expect([Author, Config.Cmd, Config.Entrypoint]).toEqual(['tests', ['/bin/sh'], ['']]);
  expect(docker('run', '--rm', '--network=none', image, 'echo', 'plain')).toBe('plain');
  expect(project.containers()).toEqual([]);
});

test('moves files in and out of a tmpfs, where "docker cp" would lose them', async () => {
  const project = dockerProject(
    { discard: true, tmpfs: ['/scratch:size=8m'] },
    file({ source: 'tree', destination: '/scratch' }) +
      file({ source: 'tree', destination: '/scratch/renamed' }) +
      file({ source: 'tree/', destination: '/scratch' }) +
      file({ source: 'tree/', destination: '/scratch/new' }) +
      file({ source: 'tree/a', destination: '/dev/shm' }) +
      shell('cd /scratch; mkdir out; cat tree/a renamed/sub/b a new/sub/b /dev/shm/a > out/all') +
      file({ direction: 'download', source: '/scratch/out/all', destination: 'got' }) +
      file({ direction: 'download', source: '/scratch/out/', destination: 'back/' }),
    { 'tree/a': 'A', 'tree/sub/b': 'B' },
  );
  await build(project);
  expect([project.read('got'), project.read('back/out/all')]).toEqual(['ABABA', 'ABABA']);
});

test('starts from a Dockerfile, and gives uploads to its user alone', async () => {
  const project = dockerProject(
    { image: null, pull: null, discard: true },
    file({ source: 'tree', destination: '/tmp' }) +
      shell('echo "$(id -u) $FLAVOUR $(stat -c %u /tmp/tree/a) $(stat -c %u /tmp)"'),
    { 'tree/a': 'A', Dockerfile: 'FROM rig/base:1\nARG KIND\nENV FLAVOUR=$KIND\nUSER 1234\n' },
    block('build', { path: 'Dockerfile', pull: false, arguments: { KIND: 'mint' } }),
  );
  expect(await build(project)).toContain('1234 mint 1234 0');
});

test('exports, imports, tags, saves and pushes', async () => {
  const repository = `${dockerEnv.REGISTRY}/chain`;
  const project = dockerProject(
    { export_path: 'out/root.tar', exec_user: '0' },
    shell('echo exported > /made') +
      chain(
        processor('docker-import', { repository: 'rig/imported', tag: '1' }),
        processor('docker-tag', { repository, tags: ['one', 'two'] }),
        processor('docker-save', { path: 'saved.tar' }),
        processor('docker-push'),
      ),
  );
  await build(project);
  docker('rmi', `${repository}:one`, `${repository}:two`, 'rig/imported:1');
  expect(runIn(`${repository}:one`, 'cat /made')).toBe('exported');
  expect(docker('load', '-i', project.path('saved.tar'))).toContain(`${repository}:two`);
  expect(project.exists('out/root.tar')).toBe(false);
});

test("pushes to and pulls from a registry with a password, which stays out of the user's config", async () => {
  const registry = makeProject({ htpasswd: `builder:${hashSync('open-sesame', 4)}\n` });
  const server = `127.0.0.1:${await freePort()}`;
  const auth = { htpasswd: { realm: 'tests', path: registry.path('htpasswd') } };
  registry.write({
    'config.yml': JSON.stringify({ version: '0.1', storage: { inmemory: {} }, http: { addr: server }, auth }),
  });
  const child = spawn('docker-registry', ['serve', registry.path('config.yml')], { stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  await vi.waitFor(() => fetch(`http://${server}/v2/`), 20_000);

  const login = { login: true, login_server: server, login_username: 'builder', login_password: 'open-sesame' };
  const pushing = (options: object) =>
    dockerProject(
      { commit: true },
      chain(processor('docker-tag', { repository: `${server}/private` }), processor('docker-push', options)),
    );
  const refused = await runDist(pushing({}), ['build', '.'], { env: dockerEnv });
  expect([refused.exit, refused.output]).toEqual([1, expect.stringMatching(/auth/)]);

  const project = pushing(login);
  const pushed = await runDist(project, ['build', '.'], { env: { ...dockerEnv, PACKER_LOG: '1' } });
  expect(pushed.exit, pushed.output).toBe(0);
  expect(pushed.output).not.toMatch(/open-sesame|login.*<sensitive>/);
  expect([fs.readdirSync(project.host.tempDir), fs.existsSync(`${dockerEnv.DOCKER_CONFIG}/config.json`)]).toEqual([
    [],
    false,
  ]);
  expect(await build(dockerProject({ ...login, image: `${server}/private`, pull: true, discard: true }))).toContain(
    'Digest: sha256:',
  );
});

test('an interrupted build leaves no container', async () => {
  const project = dockerProject({ commit: true }, shell('echo started-$((1+1))', 'sleep 600'));
  const run = startDist('cli', project, ['build', '.'], { env: dockerEnv });
  await run.printed('started-2');
  expect(project.containers()).toHaveLength(1);
  run.child.kill('SIGINT');
  expect(await run.finished).toMatchObject({ exit: 1, output: expect.stringContaining('Cleanly cancelled') });
  expect(project.containers()).toEqual([]);
});

test('"cleanup" removes the container of a killed build, and not that of a live one', async () => {
  const project = dockerProject({ commit: true }, shell('echo started-$((1+1))', 'sleep 600'));
  const run = startDist('cli', project, ['build', '.'], { env: dockerEnv });
  await run.printed('started-2');
  expect((await runDist(project, ['cleanup'])).output).toContain('still running');
  run.child.kill('SIGKILL');
  await run.finished;
  expect(project.containers()).toHaveLength(1);
  expect(await runDist(project, ['cleanup'])).toMatchObject({
    exit: 0,
    output: expect.stringContaining('Removed Docker container'),
  });
  expect([project.containers(), fs.readdirSync(project.host.tempDir)]).toEqual([[], []]);
});

test('-on-error=abort keeps the container, also from "cleanup"', async () => {
  const project = dockerProject({ commit: true }, shell('exit 3'));
  expect((await runDist(project, ['build', '-on-error=abort', '.'], { env: dockerEnv })).exit).toBe(1);
  await runDist(project, ['cleanup']);
  const kept = project.containers();
  docker('rm', '-f', ...kept);
  expect(kept).toHaveLength(1);
});

test('a user who is not root is rid of the folders that the container made in the shared folder', () => {
  const project = dockerProject({ discard: true }, shell('mkdir -p /packer-files/a/b', 'touch /packer-files/a/b/c'));
  execFileSync('chown', ['-R', '1001', path.dirname(project.cwd)]);
  const { status, stderr } = spawnSync(process.execPath, [path.join(DIST, 'cli.js'), 'build', '.'], {
    cwd: project.cwd,
    env: { ...project.host.env, DOCKER_HOST: dockerEnv.DOCKER_HOST },
    uid: 1001,
    gid: fs.statSync(new URL(dockerEnv.DOCKER_HOST).pathname).gid,
    encoding: 'utf8',
  });
  expect([status, fs.readdirSync(project.host.tempDir)], stderr).toEqual([0, []]);
});
