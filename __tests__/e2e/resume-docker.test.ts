import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { makeProject, type Files, type Project } from '../support/project.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { runDist, startDist } from './support/dist.js';
import { docker, dockerEnv, labelledSource } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { rigEnv } from './support/rigs.js';

const EVERY_STEP = { PACKWRIGHT_CHECKPOINT_INTERVAL: '0s' };
const storeOf = (project: Project) => path.join(project.host.homeDir, '.local/state/packwright/checkpoints');
const stored = (project: Project) => fs.readdirSync(storeOf(project));
const stepsIn = (output: string) => [...output.matchAll(/: STEP-(\w+)/g)].map(([, name]) => name).join(' ');
const newName = () => `rig/${randomBytes(6).toString('hex')}`;

function dockerProject(options: object, steps: string, files: Files = {}) {
  const source = labelledSource();
  const template = oneBuild('docker', { ...source.options, ...options }, steps);
  return { ...makeProject({ 'main.pkr.hcl': template, ...files }), containers: source.containers };
}

async function resume(project: Project, env: object = dockerEnv, ...flags: string[]) {
  const { exit, output } = await runDist(project, ['build', '-resume', ...flags, '.'], {
    env: { ...env, ...EVERY_STEP },
  });
  expect(exit, output).toBe(0);
  return output;
}

/** Each line changes the base in a way that a layer records differently. */
const FIRST_STEP = `#!/bin/sh -e
echo STEP-one
echo Zq7gone >/key
rm /bin/vi
mkdir -m 2750 /made; echo a >/made/a; ln /made/a /made/hard; ln -s a /made/soft; mkfifo /made/pipe
chown -h 7:8 /made /made/a /made/soft; chmod 4711 /made/a
rm -r /old/folder; echo now a file >/old/folder
rm /old/file; mkdir /old/file; echo in it >/old/file/inner
rm /old/link; mkdir /old/link; echo own >/old/link/own
rm -r /old/replaced; mkdir /old/replaced; echo new >/old/replaced/new
echo SAME >/old/same-size; touch -r /old/kept /old/same-size
mv /old/moved /old/elsewhere
long=/made/$(printf '%0120d' 1); mkdir $long; echo long >$long/$(printf '%0200d' 2)
echo odd >"/made/$(printf 'it'"'"'s\\n\\377 $x')"
touch -d '2001-02-03 04:05:06' /made/a
`;
const BASE = `FROM rig/base:1
RUN mkdir -p /old/folder/sub /old/replaced /old/moved /old/target && cd /old && ln -s target link && \\
  for file in file kept same-size replaced/old moved/inner folder/sub/deep; do echo same >$file; done && \\
  touch -d '2002-01-01 00:00:00' kept same-size
USER 5
`;
const DESCRIBE = `cd /; find bin made old tmp key last -exec stat -c '%N %F %a %u:%g' {} + 2>&1 | sort
find made old last -type f -exec md5sum {} + | sort; stat -c '%h %Y' made/a old/same-size`;

/** The layer on a base of this size is taken from a push. */
const LARGE = 'RUN head -c 40000000 /dev/zero >/large';

describe.each([
  { name: 'docker', program: 'docker', env: dockerEnv, base: BASE },
  { name: 'docker, on a large base', program: 'docker', env: dockerEnv, base: BASE.replace('USER', `${LARGE}\nUSER`) },
  { name: 'podman', program: 'podman', env: rigEnv('podman'), base: BASE },
])('$name', ({ program, env, base }) => {
  const engine = (...args: string[]) =>
    execFileSync(program, args, {
      env: { PATH: process.env.PATH, ...env },
      encoding: 'latin1',
      stdio: 'pipe',
      maxBuffer: 1e8,
    });

  test('a resumed build gives the image of a fresh one, with no trace of a deleted file', async () => {
    const [image, repository] = [newName(), newName()];
    const steps =
      block('provisioner "shell"', { scripts: ['one.sh', 'two.sh'] }) +
      block('post-processor "docker-tag"', { repository, docker_path: program });
    const options = { image, docker_path: program, exec_user: '0', commit: true, changes: ['LABEL made=yes'] };
    const lastStep = (word: string) => ({ 'two.sh': `#!/bin/sh -e\necho STEP-two; echo ${word} >/last; rm /key\n` });
    const project = dockerProject(options, steps, { 'one.sh': FIRST_STEP, 'base/Dockerfile': base, ...lastStep('a') });
    engine('build', '--network=none', '-t', image, project.path('base'));
    const describeImage = () => {
      const [{ RootFS, Config }] = JSON.parse(engine('image', 'inspect', repository));
      const files = engine('run', '--rm', '--network=none', '-u0', '--entrypoint=/bin/sh', repository, '-c', DESCRIBE);
      // Each container has a name and a test label of its own.
      const settings = {
        ...Config,
        Hostname: '',
        Env: Config.Env.filter((line) => !line.startsWith('HOSTNAME=')).sort(),
      };
      return { layers: RootFS.Layers.length, settings, files };
    };

    expect(stepsIn(await resume(project, env))).toBe('one two');
    project.write(lastStep('b'));
    expect(stepsIn(await resume(project, env))).toBe('two');
    const resumed = describeImage();
    expect(engine('save', repository)).not.toContain('Zq7gone');

    expect((await runDist(project, ['build', '.'], { env })).exit).toBe(0);
    expect(resumed).toEqual(describeImage());
    expect(resumed.files).toContain('made/a regular file 4711 7:8');
  });
});

test.each([
  { options: { tmpfs: ['/scratch'] }, why: 'a commit would lose the tmpfs at /scratch' },
  { options: { image: null, pull: null }, dockerfile: 'VOLUME /data', why: 'a commit would lose the volume at /data' },
  { options: { volumes: { './out': '/out' } }, why: 'the container can write to the host through /out' },
])('there are no checkpoints where $why', async ({ options, dockerfile, why }) => {
  const source = { ...labelledSource().options, discard: true, ...options };
  const build = dockerfile ? block('build', { path: 'base/Dockerfile', build_dir: 'base', pull: false }) : '';
  const files = { 'out/a': '', 'base/Dockerfile': `FROM rig/base:1\n${dockerfile}\n` };
  const project = makeProject({ 'main.pkr.hcl': oneBuild('docker', source, shell('true'), build), ...files });
  expect([await resume(project), stored(project)]).toEqual([
    expect.stringContaining(`No checkpoints, because ${why}.`),
    [],
  ]);
});

test("a file that the container's own command makes stays deleted", async () => {
  const run_command = ['-d', '-i', '-t', '--network=none', '{{.Image}}', 'sh', '-c', 'echo k >/key; exec sh'];
  const project = dockerProject({ discard: true, run_command }, shell('until rm /key; do sleep .1; done'));
  expect(await resume(project)).toContain("No checkpoints, because the container's own command");
  expect(stored(project)).toEqual([]);
});

test('a build from a Dockerfile resumes although its container is discarded', async () => {
  const source = { ...labelledSource().options, image: null, pull: null, discard: true };
  const build = block('build', { path: 'base/Dockerfile', build_dir: 'base', pull: false });
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', source, shell('echo STEP-one'), build),
    'base/Dockerfile': `FROM rig/base:1\nLABEL name=${newName()}\n`,
  });
  await resume(project);
  expect(stepsIn(await resume(project))).toBe('');
});

test('no checkpoint is taken while the container holds state that a commit would lose', async () => {
  const project = dockerProject(
    { discard: true, volumes: { './shared': '/shared:ro' } },
    shell('setsid sleep 600 >/dev/null 2>&1 </dev/null & echo $! >/pid') +
      shell('kill $(cat /pid)', 'touch /dev/shm/x') +
      shell('mv /dev/shm/x /packer-files/') +
      shell('rm /packer-files/x', 'cat /etc/hosts >/hosts', 'echo 127.0.0.9 db >>/etc/hosts') +
      shell('cat /hosts >/etc/hosts'),
    { 'shared/a': '' },
  );
  const output = await resume(project);
  expect([...output.matchAll(/No checkpoint after .*, because (.*)\./g)].map(([, reason]) => reason)).toEqual([
    expect.stringMatching(/^the process "\w+" is still running$/),
    'a commit would lose the change to /dev/shm/x',
    'a commit would lose the change to /packer-files/x',
    'a commit would lose the change to /etc/hosts',
  ]);
  expect(stored(project)).toHaveLength(1);
});

test('a checkpoint that cannot be copied in leaves the build a new container', async () => {
  const wrapper = `#!/bin/sh\n[ "$1" = cp ] && [ -e fail ] && { echo refused >&2; exit 1; }\nexec docker "$@"\n`;
  const project = dockerProject({ discard: true, docker_path: './wrapper' }, shell('echo STEP-one', 'rm /bin/vi'), {
    wrapper,
  });
  fs.chmodSync(project.path('wrapper'), 0o755);
  await resume(project);
  project.write({ fail: '' });
  const output = await resume(project);
  expect([stepsIn(output), output, project.containers()]).toEqual([
    'one',
    expect.stringMatching(/cannot be used: .*refused/),
    [],
  ]);
});

function largeBase() {
  const context = makeProject({ Dockerfile: `FROM rig/base:1\n${LARGE}\n` });
  docker('build', '--network=none', '-t', 'rig/large-base:1', context.cwd);
  return 'rig/large-base:1';
}

test.each([
  { name: 'is pushed to us, and the base is not copied', fault: '', calls: 'pull tag push pull tag push' },
  { name: 'is saved if the engine does not reach us', fault: 'pull', calls: 'pull save save' },
  { name: 'is saved if the push fails', fault: 'push', calls: 'pull tag push save save' },
])('the layer on a large base $name', async ({ fault, calls }) => {
  const wrapper = `#!/bin/sh
case $1 in pull | tag | push | save) printf '%s ' "$1" >>calls ;; esac
case $1 in commit | tag) for last; do :; done; echo "$last" >>names ;; esac
[ "$1" != "${fault}" ] || exit 1
exec docker "$@"
`;
  const steps = shell('echo STEP-one') + shell('echo STEP-two');
  const project = dockerProject({ image: largeBase(), discard: true, docker_path: './wrapper' }, steps, { wrapper });
  fs.chmodSync(project.path('wrapper'), 0o755);
  await resume(project);
  const names = project.read('names').trim().split('\n');
  const left = names.filter((name) => docker('images', '-q', name) !== '');
  expect([project.read('calls').trim(), left, stored(project).length]).toEqual([calls, [], 2]);
  expect(stepsIn(await resume(project))).toBe('');
});

test.each(['commit', 'save', 'push'])(
  'a kill during "docker %s" leaves nothing behind, and harms no later build',
  async (command) => {
    const wrapper = `#!/bin/sh
if [ "$1" = ${command} ] && [ -e hold ]; then
  [ "$1" = push ] || docker "$@" >/dev/null; for last; do :; done; echo "$last" >held; exec sleep 600
fi
exec docker "$@"
`;
    const steps = shell('echo STEP-one') + shell('echo STEP-two', 'while [ ! -e /go/on ]; do sleep .1; done');
    const project = dockerProject(
      { discard: true, docker_path: './wrapper', ...(command === 'push' && { image: largeBase() }) },
      steps.replace('/go/on', '${var.wait_for}'),
      {
        wrapper,
        hold: '',
        'variables.pkr.hcl': block('variable "wait_for"', { default: '/never' }),
      },
    );
    fs.chmodSync(project.path('wrapper'), 0o755);
    const { child, finished } = startDist('cli', project, ['build', '-resume', '.'], {
      env: { ...dockerEnv, ...EVERY_STEP },
    });
    await vi.waitFor(() => expect(project.read('held')).toMatch(/\n/), { timeout: 60_000 });
    const image = project.read('held').trim();
    child.kill('SIGKILL');
    await finished;
    expect(docker('images', '-q', image)).not.toBe('');

    const { exit, output } = await runDist(project, ['cleanup'], { env: dockerEnv });
    expect([exit, docker('images', '-q', image), project.containers(), stored(project)], output).toEqual([
      0,
      '',
      [],
      [],
    ]);
    fs.rmSync(project.path('hold'));
    expect(stepsIn(await resume(project, dockerEnv, '-var=wait_for=/bin'))).toBe('one two');
  },
);

test('-resume lets the built-in take the block of a required Docker plugin, and says so', async () => {
  const required = 'required_plugins {\n  docker = { source = "github.com/hashicorp/docker", version = "~> 1" }\n}';
  const project = dockerProject({ discard: true }, shell('echo STEP-one'), {
    'plugins.pkr.hcl': block('packer', {}, required),
  });
  expect(await resume(project)).toContain('The built-in builder is used, so that it can resume');
  expect(stepsIn(await resume(project))).toBe('');
});

test("another plugin's builder runs as usual, with a notice", async () => {
  const project = pluginProject({ 'main.pkr.hcl': REQUIREMENT + oneBuild('sample', { machine: 'machine' }) });
  expect(await resume(project, {})).toContain('The plugin\'s builder "sample" runs as usual.');
});
