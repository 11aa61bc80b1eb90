import fs from 'node:fs';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { listen } from '../support/servers.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist, startDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { guestFolder, isRunning, sshEnv, sshLogIn } from './support/ssh.js';

/** A shell step on the SSH rig whose files go to a folder of their own. */
function shellProject(source: object, step: object) {
  const scripts = guestFolder().folder;
  const notes = guestFolder();
  const inline = [`sleep 600 & echo $! > ${notes.folder}/pid`, 'echo running-$((1+1))', 'wait'];
  const steps = block('provisioner "shell"', { remote_folder: scripts, use_env_var_file: true, inline, ...step });
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ...source }, steps) });
  let pid = '';
  onTestFinished(() => void (pid && isRunning(pid) && process.kill(Number(pid))));
  return {
    ...project,
    files: () => fs.readdirSync(scripts),
    isScriptRunning: () => isRunning((pid = notes.read('pid').trim())),
  };
}

async function startScript(project: Project) {
  const run = startDist('cli', project, ['build', '.']);
  await run.printed('running-2');
  return run;
}

const relayToGuest = () =>
  listen(
    net.createServer((socket) =>
      socket.pipe(net.connect(sshLogIn.ssh_port, '127.0.0.1').on('error', () => {})).pipe(socket),
    ),
  );

test.each([
  { name: 'removes the files of each failed attempt', source: {}, step: { max_retries: 1 }, flags: [], left: 0 },
  { name: 'removes them with a terminal too', source: { ssh_pty: true }, step: {}, flags: [], left: 0 },
  { name: 'keeps them for skip_clean', source: {}, step: { skip_clean: true }, flags: [], left: 2 },
  {
    name: "keeps the last attempt's for -on-error=abort",
    source: {},
    step: { max_retries: 1 },
    flags: ['-on-error=abort'],
    left: 2,
  },
])('a failing script $name', async ({ source, step, flags, left }) => {
  const project = shellProject(source, { inline: ['exit 3'], ...step });
  const { exit, output } = await runDist(project, ['build', ...flags, '.']);
  expect([exit, project.files().length], output).toEqual([1, left]);
  expect(output).toContain('exit status 3');
});

test('a cancel ends the script and removes its files', async () => {
  const project = shellProject({}, {});
  const run = await startScript(project);
  run.child.kill('SIGINT');
  const { output } = await run.finished;
  expect([project.isScriptRunning(), project.files()], output).toEqual([false, []]);
});

test.each([
  { name: 'ends the script', expect_disconnect: false, expected: [1, false, []] },
  { name: 'leaves a script that expects it running', expect_disconnect: true, expected: [0, true, []] },
])('a cut link $name, and removes its files', async ({ expect_disconnect, expected }) => {
  const relay = await relayToGuest();
  const project = shellProject({ ssh_port: relay.port }, { expect_disconnect });
  const run = await startScript(project);
  relay.dropAll();
  const { exit, output } = await run.finished;
  expect([exit, project.isScriptRunning(), project.files()], output).toEqual(expected);
});

test('cleanup ends the script of a killed run and removes its files', async () => {
  const project = shellProject({}, {});
  const run = await startScript(project);
  run.child.kill('SIGKILL');
  await run.finished;
  const { exit, output } = await runDist(project, ['cleanup']);
  expect([exit, project.isScriptRunning(), project.files()], output).toEqual([0, false, []]);
});

test('cleanup names the host and the process until it is given the password', async () => {
  const project = shellProject({ ssh_private_key_file: null, ssh_password: sshEnv.SSH_PASSWORD }, {});
  const run = await startScript(project);
  run.child.kill('SIGKILL');
  await run.finished;
  const first = await runDist(project, ['cleanup']);
  expect([first.exit, first.output]).toEqual([1, expect.stringMatching(/process id \d+ on rig@127\.0\.0\.1/)]);
  const [variable] = /PACKWRIGHT_SSH_PASSWORD_\w+/.exec(first.output) ?? [''];
  const { exit, output } = await runDist(project, ['cleanup'], { env: { [variable]: sshEnv.SSH_PASSWORD } });
  expect([exit, project.isScriptRunning(), project.files()], output).toEqual([0, false, []]);
});

test.each([
  { name: 'SSH', type: 'null', source: () => ({ ...sshLogIn, ssh_pty: true }) },
  {
    name: 'Docker',
    type: 'docker',
    source: () => ({ ...labelledSource().options, discard: true, pty: true, docker_path: './docker' }),
  },
])('with a terminal over $name, a variable reaches the script and no arguments', async ({ type, source }) => {
  const secret = `é 'hidden-${type}-${process.pid}' %s \\n ${'x'.repeat(5000)}`;
  const steps = block('provisioner "shell"', {
    env: { TOKEN: secret },
    inline: [
      'test -t 1',
      'echo "bytes=$(printf %s "$TOKEN" | wc -c)."',
      `echo "shown=$(cat /proc/[0-9]*/cmdline 2>/dev/null | grep -c 'hidde[n]-${type}-${process.pid}')."`,
    ],
  });
  const project = makeProject({
    'main.pkr.hcl': oneBuild(type, source(), steps),
    docker: ['#!/bin/sh', 'echo "$@" >> host-arguments', 'exec docker "$@"'].join('\n'),
    'host-arguments': '',
  });
  fs.chmodSync(project.path('docker'), 0o755);
  const { exit, output } = await runDist(project, ['build', '.'], { env: dockerEnv });
  expect(exit, output).toBe(0);
  expect(output).toContain(`bytes=${Buffer.byteLength(secret)}.`);
  expect(output).toContain('shown=0.');
  expect(project.read('host-arguments')).not.toContain('hidden-');
});

test('ansible-local removes its staging folder after a failure', async () => {
  const staging = `${guestFolder().folder}/staging`;
  const steps = block('provisioner "ansible-local"', {
    playbook_file: 'play.yml',
    command: 'false',
    staging_directory: staging,
    clean_staging_directory: true,
  });
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', sshLogIn, steps), 'play.yml': '' });
  const { exit, output } = await runDist(project, ['build', '.']);
  expect([exit, fs.existsSync(staging)], output).toEqual([1, false]);
  expect(output).toContain('Ansible ended with exit status 1');
});
