import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { makeProject, type Files } from '../../support/project.js';
import { block, oneBuild, shellLocal } from '../../support/templates.js';
import { docker, dockerEnv, labelledSource } from './docker.js';
import { faultyLink, type Fault } from './faulty-link.js';
import { guestFolder, SSH_PORTS, sshLogIn } from './ssh.js';

// One build that does one job over a faulty link. On every route the guest's folder is also a folder of this machine.

export const ROUTES = ['scp', 'sftp', 'docker'] as const;
export type Route = (typeof ROUTES)[number];

/** Larger than the 2 MB window of an SSH channel, so that a writer has to wait for the other side. */
const LARGE = randomBytes(5_000_000);
const TREE: Files = {
  'tree/empty': '',
  'tree/deep/large': LARGE.subarray(0, 2_500_000),
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [`tree/${n % 3}/file-${n}`, LARGE.subarray(n, n + 4000 * n * n + 1)]),
  ),
};

interface Job {
  step(guest: string): string;
  onHost?: Files;
  onGuest?: Files;
  /** What must be in `out` afterwards, and whose `out` that is. */
  result: Files;
  side: 'host' | 'guest';
}

const file = (options: Record<string, unknown>) => block('provisioner "file"', options);
const script = (guest: string, inline: string[]) =>
  block('provisioner "shell"', { inline, remote_folder: guest, start_retry_timeout: '2s' });

export const JOBS = {
  'file upload': {
    step: (guest) => file({ source: 'large', destination: `${guest}/out/large` }),
    onHost: { large: LARGE },
    result: { large: LARGE },
    side: 'guest',
  },
  'folder upload': {
    step: (guest) => file({ source: 'tree', destination: `${guest}/out` }),
    onHost: TREE,
    result: TREE,
    side: 'guest',
  },
  'file download': {
    step: (guest) => file({ direction: 'download', source: `${guest}/large`, destination: 'out/large' }),
    onGuest: { large: LARGE },
    result: { large: LARGE },
    side: 'host',
  },
  'folder download': {
    step: (guest) => file({ direction: 'download', source: `${guest}/tree/`, destination: 'out/' }),
    onGuest: TREE,
    result: TREE,
    side: 'host',
  },
  script: {
    // A script that was taken for finished too early has not written `ended` when the next one looks for it.
    step: (guest) =>
      script(guest, [`# ${'x'.repeat(20_000)}`, 'seq 3000', 'sleep 0.5', `echo yes > ${guest}/ended`]) +
      script(guest, [`cat ${guest}/ended > ${guest}/out/seen || true`]),
    result: { seen: 'yes\n' },
    side: 'guest',
  },
} satisfies Record<string, Job>;
export type JobName = keyof typeof JOBS;

const digest = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex');
const namesBelow = (folder: string) => fs.readdirSync(folder, { recursive: true }) as string[];

export async function prepareTrial(route: Route, jobName: JobName, fault?: Fault) {
  const job: Job = JOBS[jobName];
  const guest = guestFolder().folder;
  const project = makeProject(job.onHost);
  const onGuest = Object.entries(job.onGuest ?? {}).map(([name, content]) => [path.join(guest, name), content]);
  project.write(Object.fromEntries(onGuest));
  const out = path.join(job.side === 'guest' ? guest : project.cwd, 'out');
  fs.mkdirSync(out);
  fs.chmodSync(out, 0o777);

  const isCounting = () => project.exists('first-step') && !project.exists('last-step');
  const steps = shellLocal('touch first-step') + job.step(guest) + shellLocal('touch last-step');
  const socketPath = path.join(project.host.homeDir, 'docker.sock');
  const link = await faultyLink(
    route === 'docker'
      ? { target: dockerEnv.DOCKER_HOST.replace('unix://', ''), socketPath, isCounting, fault }
      : { target: SSH_PORTS.openssh, isCounting, fault },
  );

  let containers = (): string[] => [];
  if (route === 'docker') {
    const source = labelledSource();
    containers = source.containers;
    onTestFinished(() => containers().forEach((id) => docker('rm', '-f', id)));
    Object.assign(project.host.env, dockerEnv, { DOCKER_HOST: `unix://${socketPath}` });
    const options = { ...source.options, discard: true, volumes: { [guest]: guest } };
    project.write({ 'main.pkr.hcl': oneBuild('docker', options, steps) });
  } else {
    const options = { ...sshLogIn, ssh_port: link.port, ssh_file_transfer_method: route };
    project.write({ 'main.pkr.hcl': oneBuild('null', options, steps) });
  }

  return {
    project,
    link,
    isDownload: job.side === 'host',
    /** The digest of each file that a finished job leaves in `out`. */
    wanted: Object.fromEntries(Object.entries(job.result).map(([name, content]) => [name, digest(content)])),
    arrived: () =>
      Object.fromEntries(
        namesBelow(out)
          .filter((name) => fs.statSync(path.join(out, name)).isFile())
          .map((name) => [name, digest(fs.readFileSync(path.join(out, name)))]),
      ),
    leftovers: () => ({
      containers: containers(),
      journals: namesBelow(project.host.homeDir).filter((name) => name.endsWith('.journal.json')),
      drafts: namesBelow(project.cwd).filter((name) => name.includes('.packwright-')),
      temporary: namesBelow(project.host.tempDir).filter((name) => /^packwright-[0-9a-f]{16}/.test(name)),
    }),
  };
}
