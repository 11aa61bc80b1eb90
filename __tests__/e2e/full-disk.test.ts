import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, nullTemplate, oneBuild, shellLocal } from '../support/templates.js';
import { DIST } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';

const MANIFEST = block('post-processor "manifest"', {
  output: 'small/file.json',
  custom_data: { a: 'x'.repeat(9000) },
});

test.each([
  [
    'a template',
    'file.pkr.hcl',
    nullTemplate(
      '',
      `locals {
${'#'.repeat(9000)}
a=1
}`,
    ),
    'fmt small',
  ],
  ['a manifest', 'file.json', '{"builds": []}', 'build .'],
])('a full disk leaves %s as it was', (_what, name, content, args) => {
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { target: 'out', content: 'x' }, MANIFEST),
    [name + '.kept']: content,
  });
  fs.mkdirSync(project.path('small'));
  const script = `mount -t tmpfs -o size=12k none small; cp ${name}.kept small/${name}
    ${process.execPath} ${path.join(DIST, 'cli.js')} ${args} >&2; echo $?; ls -A small; cmp ${name}.kept small/${name}`;
  const { stdout, stderr } = spawnSync('unshare', ['-m', 'sh', '-c', script], {
    cwd: project.cwd,
    env: project.host.env,
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual([`1\n${name}\n`, expect.stringMatching(/disk is full/)]);
});

const launcher = (name: string) => `${process.execPath} ${path.join(DIST, `${name}.js`)}`;
const CLI = launcher('cli');
const FILL = 'cat /dev/zero >small/fill 2>/dev/null || true';
/** Leaves room for six more bytes in small/file, so that the next write is a short one. */
const NEARLY_FILL = `head -c 4090 /dev/zero >small/file; ${FILL}`;

/** Runs a shell script with a small disk of its own in the folder `small`. */
function onSmallDisk(project: Project, script: string, env = {}) {
  fs.mkdirSync(project.path('small'));
  return spawnSync('unshare', ['-m', 'sh', '-c', `mount -t tmpfs -o size=64k none small; ${script}`], {
    cwd: project.cwd,
    env: { ...project.host.env, GITHUB_WORKSPACE: project.cwd, ...env },
    encoding: 'utf8',
  });
}

test.each(['version', '-h', 'inspect -json .', 'fmt - <main.pkr.hcl', 'cleanup'])(
  '"%s" fails when its output is cut short',
  (args) => {
    const project = makeProject({ 'main.pkr.hcl': nullTemplate() });
    const { status, stderr } = onSmallDisk(project, `${NEARLY_FILL}; ${CLI} ${args} >>small/file`);
    expect([status, stderr]).toEqual([1, 'Error: Cannot write to standard output: the disk is full.\n']);
  },
);

test('a closed pipe is no failure', () => {
  const steps = shellLocal('while [ ! -e closed ]; do sleep 0.05; done', 'seq 5000');
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(steps) });
  const { stderr } = onSmallDisk(project, `(${CLI} build .; echo $? >&2) | (exec <&-; touch closed)`);
  expect(stderr).toBe('0\n');
});

test.each([
  { name: 'standard output', command: `${CLI} build . >small/log` },
  { name: 'PACKER_LOG_PATH', command: `PACKER_LOG=1 PACKER_LOG_PATH=small/log ${CLI} build .` },
])('a disk that fills under $name fails the build and leaves no container', ({ name, command }) => {
  const { options, containers } = labelledSource();
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', { ...options, discard: true }, shellLocal(FILL, 'seq 5000')),
  });
  const { status, stderr } = onSmallDisk(project, command, dockerEnv);
  expect([status, containers()]).toEqual([1, []]);
  expect(stderr).toMatch(new RegExp(`^Error: Cannot write .*${name}.*: the disk is full\\.\n$`));
});

test("a plugin's builder runs to its end when the Action's log cannot be written", () => {
  const project = pluginProject({ 'main.pkr.hcl': REQUIREMENT + oneBuild('sample', { machine: 'machine' }) });
  const { status, stderr } = onSmallDisk(project, `${launcher('main')} >/dev/full`);
  expect([status, stderr, project.alive()]).toEqual([1, expect.stringContaining('standard output'), []]);
});

test.each([
  { variable: 'GITHUB_OUTPUT', command: 'build' },
  { variable: 'GITHUB_STATE', command: 'build' },
  { variable: 'GITHUB_PATH', command: 'setup' },
])('a full disk under $variable fails the step and leaves no half entry', ({ variable, command }) => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal('touch built')) });
  const script = `${NEARLY_FILL}; ${launcher('main')}; echo $? $(wc -c <small/file) >&2`;
  const { stdout, stderr } = onSmallDisk(project, script, { [variable]: 'small/file', INPUT_COMMAND: command });
  expect([stderr, project.exists('built')]).toEqual(['1 4090\n', false]);
  expect(stdout).toMatch(new RegExp(`^::error.*\\(${variable}\\): the disk is full`, 'm'));
});

test('outputs that are lost during the build fail the step, which still writes its manifest', () => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal(NEARLY_FILL)) });
  const env = { GITHUB_OUTPUT: 'small/file', INPUT_MANIFEST: 'manifest.json' };
  const { status, stdout } = onSmallDisk(project, `touch small/file; ${launcher('main')}`, env);
  expect([status, project.exists('manifest.json')]).toEqual([1, true]);
  expect(stdout).toMatch(/^::error.*\(GITHUB_OUTPUT\): the disk is full/m);
});
