import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { DIST, runDist, startDist } from './support/dist.js';
import { faultyLink } from './support/faulty-link.js';
import { prepareTrial, ROUTES } from './support/link-trial.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { guestFolder, SSH_PORTS, sshLogIn } from './support/ssh.js';

const file = (options: Record<string, unknown>) => block('provisioner "file"', options);
const LARGE = Buffer.alloc(5_000_000, 'x');

function startBuild(project) {
  const run = startDist('cli', project, ['build', '.']);
  onTestFinished(() => void run.child.kill('SIGKILL'));
  return run;
}

/** Builds with a disk of 1 MB at `out` that holds one file, and lists that disk afterwards. */
async function buildOntoSmallDisk(project) {
  const script = `mkdir -p out; mount -t tmpfs -o size=1m none out; echo old > out/large
    ${process.execPath} ${path.join(DIST, 'cli.js')} build . >&2; echo $?; ls -A out; head -c 9 out/large`;
  return promisify(execFile)('unshare', ['-m', 'sh', '-c', script], { cwd: project.cwd, env: project.host.env });
}
const UNTOUCHED = { stdout: '1\nlarge\nold\n', stderr: expect.stringMatching(/the disk is full|no space left/) };

test.each(ROUTES.flatMap((route) => (['file download', 'folder download'] as const).map((job) => ({ route, job }))))(
  "a $job over $route that fills the host's disk fails, and leaves the destination as it was",
  async ({ route, job }) => {
    const { project } = await prepareTrial(route, job);
    expect(await buildOntoSmallDisk(project)).toEqual(UNTOUCHED);
  },
);

test.each(['tree/large', 'tree/'])("so does a download of %s through a plugin's builder", async (source) => {
  const from = makeProject({ 'tree/large': LARGE });
  const step = file({ direction: 'download', source: `${from.cwd}/${source}`, destination: 'out/' });
  const project = pluginProject({ 'main.pkr.hcl': REQUIREMENT + oneBuild('sample', { machine: 'machine' }, step) });
  expect(await buildOntoSmallDisk(project)).toEqual(UNTOUCHED);
});

test.each([
  { method: 'scp', cause: /No space left on device/ },
  { method: 'sftp', cause: /could not write .*large.*disk may be full/ },
])("an upload by $method that fills the guest's disk fails", async ({ method, cause }) => {
  const { folder } = guestFolder();
  fs.symlinkSync('/dev/full', `${folder}/large`);
  for (const source of ['tree/large', 'tree/']) {
    const steps = file({ source, destination: `${folder}/` });
    const template = oneBuild('null', { ...sshLogIn, ssh_file_transfer_method: method }, steps);
    const project = makeProject({ 'main.pkr.hcl': template, 'tree/large': LARGE });
    expect(await runDist(project, ['build', '.'])).toMatchObject({ exit: 1, output: expect.stringMatching(cause) });
  }
});

test('a folder download replaces its own files in the destination, and keeps the others', async () => {
  const { project, wanted, arrived } = await prepareTrial('sftp', 'folder download');
  project.write({ 'out/tree/deep/large': 'old', 'out/tree/deep/other': 'kept' });
  const before = arrived();
  expect(await runDist(project, ['build', '.'])).toMatchObject({ exit: 0 });
  expect(arrived()).toEqual({ ...before, ...wanted });
});

test('a kill in a folder download leaves only a draft, which cleanup removes', async () => {
  const trial = await prepareTrial('scp', 'folder download', {
    effect: 'freeze',
    direction: 'down',
    offset: 3_000_000,
  });
  const run = startBuild(trial.project);
  await trial.link.struck;
  await vi.waitFor(() => expect(trial.arrived()).not.toEqual({}), 60_000);
  run.child.kill('SIGKILL');
  await run.finished;
  expect(fs.readdirSync(trial.project.path('out'))).toEqual([expect.stringMatching(/^\.packwright-/)]);
  expect(await runDist(trial.project, ['cleanup'])).toMatchObject({ exit: 0 });
  expect(fs.readdirSync(trial.project.path('out'))).toEqual([]);
});

test.each([
  { name: "a plugin's provisioner", viaBastion: false },
  { name: "a plugin's provisioner behind a bastion", viaBastion: true },
])('a cut fails the upload of $name', async ({ viaBastion }) => {
  const fault = { effect: 'cut', direction: 'up', offset: 1_000_000 } as const;
  const { port } = await faultyLink({ target: SSH_PORTS.openssh, isCounting: () => true, fault });
  const route = viaBastion
    ? { ssh_bastion_host: '127.0.0.1', ssh_bastion_port: port, ssh_bastion_username: 'rig' }
    : { ssh_port: port };
  const step = block('provisioner "sample-steps"', { upload: ['large', `${guestFolder().folder}/large`] });
  const template = REQUIREMENT + oneBuild('null', { ...sshLogIn, ...route }, step);
  const result = await runDist(pluginProject({ 'main.pkr.hcl': template, large: LARGE }), ['build', '.']);
  expect(result).toMatchObject({ exit: 1, output: expect.stringMatching(/Cannot upload to .*connection dropped/) });
});

test('a frozen link is reported, and the upload goes on when it thaws', async () => {
  const trial = await prepareTrial('scp', 'file upload', { effect: 'freeze', direction: 'up', offset: 1_000_000 });
  const run = startBuild(trial.project);
  await run.printed('has not answered over SSH');
  trial.link.restore();
  expect(await run.finished).toMatchObject({ exit: 0, output: expect.stringContaining('answers again') });
  expect(trial.arrived()).toEqual(trial.wanted);
});
