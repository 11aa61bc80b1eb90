import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { block, oneBuild } from '../support/templates.js';
import { makeProject } from '../support/project.js';
import { runDist } from './support/dist.js';
import { isRunning } from './support/ssh.js';

/** Stands in for a program. It kills the run at once, and leaves a child behind in place of itself. */
const KILLER = `#!/bin/sh
kill -9 $PPID
sleep 60 >/dev/null 2>&1 &
echo $! >child
`;

const qemu = (options = {}) =>
  oneBuild('qemu', { iso_url: 'x.iso', iso_checksum: 'none', communicator: 'none', accelerator: 'tcg', ...options });
const file = (rest: string) => oneBuild('file', { content: 'x', target: 'x' }, rest);

test.each([
  { program: 'qemu-system-x86_64', template: qemu() },
  { program: 'qemu-img', template: qemu() },
  { program: 'swtpm', template: qemu({ vtpm: true }) },
  { program: 'xorriso', template: qemu({ cd_files: ['x.iso'] }) },
  { program: 'zstd', template: qemu({ iso_url: 'x.zst' }) },
  { program: 'xz', template: file(block('post-processor "compress"', { output: 'x.tar.xz' })) },
])(
  '"cleanup" ends what $program started when the run was killed in its first moment',
  async ({ program, template }) => {
    const project = makeProject({ 'main.pkr.hcl': template, 'x.iso': 'x', 'x.zst': 'x', [`bin/${program}`]: KILLER });
    fs.chmodSync(project.path(`bin/${program}`), 0o755);
    const env = { PATH: `${project.path('bin')}:${process.env.PATH}` };
    expect((await runDist(project, ['build', '.'], { env })).exit).toBe('SIGKILL');
    await expect.poll(() => project.read('child'), { timeout: 20_000 }).toMatch(/\d\n/);
    const child = project.read('child').trim();
    onTestFinished(() => void (isRunning(child) && process.kill(Number(child))));
    expect((await runDist(project, ['cleanup'])).exit).toBe(0);
    expect(isRunning(child)).toBe(false);
  },
);
