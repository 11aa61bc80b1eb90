import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { startActionsService } from './support/actions-service.js';
import { keyboardAtBootPrompt } from './support/boot-prompt.js';
import { runDist, startDist } from './support/dist.js';
import { rigFolder } from './support/rigs.js';
import { runAction } from './support/runner.js';

const GUEST = rigFolder('guest');
const MACHINE = {
  iso_url: path.join(GUEST, 'rig.iso'),
  iso_checksum: 'none',
  accelerator: 'tcg',
  headless: true,
  memory: 128,
  boot_wait: '-1s',
  disk_size: '16M',
  ssh_username: 'root',
  shutdown_command: 'poweroff -f',
  output_directory: '${var.out}',
};
/** Passes over the ISO's boot loader, which waits for keys. */
const bootKernel = (parameters = '') => [
  ['-kernel', `${GUEST}/vmlinuz`],
  ['-initrd', `${GUEST}/initrd`],
  ['-append', `quiet panic=-1 ${parameters}`],
];
const WITH_KEY = { ...MACHINE, ssh_private_key_file: path.join(GUEST, 'id_ed25519') };
const VARIABLES = block('variable "word"', { default: 'a' }) + block('variable "out"', { default: 'out' });
const SHOW_BOOT = 'echo boot=$(cat /proc/sys/kernel/random/boot_id)';
/** Sets `$server` to the SSH server's process for this connection. */
const FIND_SERVER =
  'server=$$; until grep -q ^/usr/sbin/dropbear /proc/$server/cmdline; do server=$(cut -d" " -f4 /proc/$server/stat); done';
const KEY = /^\w{64}$/;
const TIMEOUT = 600_000;

const write = (text: string, device: string, sector: number) =>
  `echo ${text} | dd of=/dev/${device} bs=512 seek=${sector} conv=fsync 2>/dev/null`;

const run = ({ cwd }: Project, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8' });

const textOf = (project: Project, rawDisk: string) => project.read(rawDisk).replaceAll('\0', '');

function textOfImage(project: Project, image: string) {
  run(project, 'qemu-img', 'convert', '-O', 'raw', image, 'raw');
  return textOf(project, 'raw');
}

const envOf = (project: Project) => ({
  PACKWRIGHT_STATE_DIR: project.path('../state'),
  PACKWRIGHT_CHECKPOINT_INTERVAL: '0s',
  PATH: `${project.path('../bin')}:${process.env.PATH}`,
});

function reportsIn(log: string) {
  const all = (pattern: RegExp) => Array.from(log.matchAll(pattern), ([, found]) => found);
  return { steps: all(/: STEP-(\w+)/g), boots: all(/: boot=(\S+)/g) };
}

async function build(project: Project, variables: Record<string, string>, flags = ['-resume']) {
  const values = Object.entries(variables).flatMap(([name, value]) => ['-var', `${name}=${value}`]);
  const { exit, output } = await runDist(project, ['build', ...flags, ...values, '.'], { env: envOf(project) });
  return { exit, output, ...reportsIn(output) };
}

/** The QEMU processes that work in the project's folder. */
const machinesOf = ({ cwd }: Project) =>
  fs.readdirSync('/proc').filter((pid) => {
    try {
      const isQemu = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').startsWith('qemu-system');
      return isQemu && fs.readlinkSync(`/proc/${pid}/cwd`) === cwd;
    } catch {
      return false;
    }
  });

/** Makes `program` run a line of shell first. */
function intercept(project: Project, program: string, line: string) {
  const real = run(project, 'which', program).trim();
  project.write({ [`../bin/${program}`]: `#!/bin/sh\n${line}\nexec ${real} "$@"\n` });
  fs.chmodSync(project.path(`../bin/${program}`), 0o755);
}

/** Runs a line of shell in the folder of the checkpoint that adds this layer, just before the memory is written. */
function beforeSaving(project: Project, layer: number, line: string) {
  const draft = '$(ls -td "$PACKWRIGHT_STATE_DIR"/checkpoints/work-*/files | head -n 1)';
  intercept(project, 'qemu-img', `case "$*" in create*disk0.${layer}.qcow2*) (cd "${draft}" && ${line});; esac`);
}

test(
  'an installed guest goes on in the same boot after its last step failed, and gives the disks of a fresh build',
  async () => {
    const machine = {
      ...MACHINE,
      disk_additional_size: ['8M'],
      http_directory: 'http',
      cd_content: { 'user-data': 'unused' },
      floppy_content: { 'answers.txt': 'unused' },
      temporary_key_pair_type: 'ed25519',
      ssh_remote_tunnels: ['7000:127.0.0.1:9'],
      // Nothing reads these keys. Naming the public key here is what makes the builder create a temporary one.
      boot_command: ['{{ .SSHPublicKey }}'],
      boot_key_interval: '1ms',
      qemuargs: bootKernel('rdinit=/bin/sh -- -c "echo {{ .SSHPublicKey }} >/root/.ssh/authorized_keys; exec /init"'),
    };
    const steps = [
      shell(
        'echo STEP-one',
        SHOW_BOOT,
        write('one', 'vda', 0),
        write('extra', 'vdb', 0),
        'echo $PACKER_HTTP_ADDR >/url',
      ),
      shell(
        'echo STEP-two',
        // While the device is open, the write stays in the guest's cache. So only the saved memory has it.
        'exec 3</dev/vda; setsid sleep 9999 >/dev/null 2>&1 &',
        'echo two | dd of=/dev/vda bs=512 seek=1 2>/dev/null',
        'echo in-memory >/kept',
        FIND_SERVER,
        'echo $server >/server',
        'date -s @$(($(date +%s) - 3600))',
      ),
      shell(
        'echo STEP-last',
        SHOW_BOOT,
        'echo clock=$(date +%s)',
        FIND_SERVER,
        'sessions=1; [ $server = $(cat /server) ] || [ ! -d /proc/$(cat /server) ] || sessions=2',
        write('${var.word}', 'vda', 2000),
        'test ${var.word} != wrong || { echo spoilt >/dev/vdb; sync; exit 1; }',
        write('$(cat /kept) $(wget -qO- http://$(cat /url)/seed) sessions=$sessions $(ls /tmp | wc -l)', 'vdb', 9),
      ),
    ];
    const project = makeProject({
      'main.pkr.hcl': VARIABLES + oneBuild('qemu', machine, steps.join('')),
      'http/seed': 'served',
    });

    const failed = await build(project, { word: 'wrong' });
    expect([failed.exit, failed.steps], failed.output).toEqual([1, ['one', 'two', 'last']]);
    const startedAt = Math.floor(Date.now() / 1000);
    expect(failed.output).toContain('Typing');
    const edited = await build(project, { word: 'b', out: 'edited' });
    expect([edited.exit, edited.steps, edited.boots], edited.output).toEqual([0, ['last'], [failed.boots[0]]]);
    expect(edited.output).not.toMatch(/Typing|Warning/i);
    expect(Number(/clock=(\d+)/.exec(edited.output)?.[1])).toBeGreaterThanOrEqual(startedAt);

    const fresh = await build(project, { word: 'b', out: 'fresh' }, []);
    expect(fresh.exit, fresh.output).toBe(0);
    expect(fs.readdirSync(project.path('edited'))).toEqual(fs.readdirSync(project.path('fresh')));
    for (const out of ['edited', 'fresh']) {
      const texts = ['packer-a', 'packer-a-1'].map((disk) => textOfImage(project, `${out}/${disk}`));
      expect(texts, out).toEqual(['one\ntwo\nb\n', 'extra\nin-memory served sessions=1 1\n']);
    }
    for (const disk of ['packer-a', 'packer-a-1']) {
      expect(run(project, 'qemu-img', 'compare', `edited/${disk}`, `fresh/${disk}`)).toContain('identical');
      expect(run(project, 'qemu-img', 'info', `edited/${disk}`)).not.toMatch(/backing|snapshot/i);
    }
    expect(fs.readdirSync(project.host.tempDir)).toEqual([]);
  },
  TIMEOUT,
);

test(
  'keys are typed only when the guest boots, and a kill, a full disk and a rejected checkpoint leave the next build right',
  async () => {
    const steps = [
      shell('echo STEP-one', write('one', 'vda', 0)),
      shell('echo STEP-two', write('two', 'vda', 1)),
      shell('echo STEP-last', write('${var.word}', 'vda', 2)),
    ];
    const project = makeProject();
    // The ISO starts nothing until it gets these keys. They are few enough for the keyboard's queue to hold them all.
    const keys = { ...keyboardAtBootPrompt(project), boot_command: ['rig<enter>'], boot_key_interval: '10ms' };
    const machine = { ...WITH_KEY, ...keys, format: 'raw' };
    project.write({ 'main.pkr.hcl': VARIABLES + oneBuild('qemu', machine, steps.join('')) });
    const stored = () => fs.readdirSync(project.path('../state/checkpoints'));

    // The guest is stopped for its second checkpoint, and the memory goes into a pipe from which one byte is read.
    // The reader keeps the pipe open, and so the guest stopped, until the clean-up removes the pipe.
    const reader = `exec <memory; head -c 1 >${project.path('saving')}; while [ -e memory ]; do sleep 0.1; done`;
    beforeSaving(project, 2, `mkfifo memory && { sh -c '${reader}' >/dev/null 2>&1 & }`);
    const killed = startDist('cli', project, ['build', '-resume', '.'], { env: envOf(project) });
    onTestFinished(() => void killed.child.kill());
    await killed.printed('STEP-one');
    const isSaving = () => project.exists('saving') && project.read('saving') === 'Q';
    const hasStoredOne = () => stored().some((name) => KEY.test(name));
    await vi.waitUntil(() => killed.child.exitCode !== null || (isSaving() && hasStoredOne()), { timeout: TIMEOUT });
    expect(killed.child.exitCode, 'the build ended before it could be killed').toBeNull();
    killed.child.kill('SIGKILL');
    await killed.finished;
    expect(machinesOf(project)).toHaveLength(1);
    const cleanup = await runDist(project, ['cleanup'], { env: envOf(project) });
    expect([cleanup.exit, machinesOf(project), project.exists('out')], cleanup.output).toEqual([0, [], false]);
    expect([stored(), fs.readdirSync(project.host.tempDir)]).toEqual([[expect.stringMatching(KEY)], []]);

    beforeSaving(project, 3, 'ln -s /dev/full memory');
    const full = await build(project, { out: 'full' });
    expect([full.exit, full.steps], full.output).toEqual([0, ['one', 'two', 'last']]);
    expect(full.output).toMatch(/Resuming from[^]*Cannot keep a checkpoint[^]*(?:disk is full|no space)/i);
    expect(full.output).not.toContain('Typing');
    expect([textOf(project, 'full/packer-a'), stored().length]).toEqual(['one\ntwo\na\n', 2]);

    fs.rmSync(project.path('../bin/qemu-img'));
    intercept(project, 'qemu-system-x86_64', 'case "$*" in *-incoming*) set -- "$@" -m 160;; esac');
    const afresh = await build(project, { out: 'afresh' });
    expect([afresh.exit, afresh.steps], afresh.output).toEqual([0, ['one', 'two', 'last']]);
    expect(afresh.output).toMatch(/A checkpoint was dropped[^]*pc\.ram[^]*Typing the boot command/);
    expect([textOf(project, 'afresh/packer-a'), machinesOf(project)]).toEqual(['one\ntwo\na\n', []]);
    expect([afresh.output.includes('Cannot keep'), stored().length]).toEqual([false, 4]);
    expect(fs.readdirSync(project.path('afresh'))).toEqual(['packer-a']);
  },
  TIMEOUT,
);

test(
  'another runner resumes a guest in the boot that followed its restart, and its disk keeps the backing file that was asked for',
  async () => {
    const service = await startActionsService();
    const machine = {
      ...WITH_KEY,
      iso_url: 'base.qcow2',
      disk_image: true,
      use_backing_file: true,
      qemuargs: [...bootKernel(), ['-drive', 'file={{ .OutputDir }}/{{ .Name }},if=virtio']],
    };
    const origin = makeProject({ 'base.raw': 'base\n' });
    run(origin, 'qemu-img', 'convert', '-O', 'qcow2', 'base.raw', 'base.qcow2');
    async function job(out: string, last: string) {
      const restart = ['echo STEP-restart', SHOW_BOOT, write('one', 'vda', 1), 'reboot -f'];
      const steps = [
        block('provisioner "shell"', { inline: restart, expect_disconnect: true }),
        shell('echo STEP-last', SHOW_BOOT, last),
      ];
      const project = makeProject({
        'main.pkr.hcl': oneBuild('qemu', { ...machine, output_directory: out }, steps.join('')),
        'base.qcow2': fs.readFileSync(origin.path('base.qcow2')),
      });
      const inputs = { 'cache-checkpoints': 'true', 'upload-manifest': 'false' };
      const step = await runAction(project, inputs, { service, env: envOf(project) });
      return { ...step, ...reportsIn(step.log), project };
    }

    const failed = await job('first', 'exit 3');
    expect([failed.exit, failed.steps], failed.output).toEqual([1, ['restart', 'last']]);
    const [firstBoot, secondBoot] = failed.boots;
    expect(secondBoot).not.toBe(firstBoot);
    const { exit, steps, boots, annotations, output, project } = await job('second', write('last', 'vda', 2));
    expect([exit, steps, boots, annotations], output).toEqual([0, ['last'], [secondBoot], []]);
    const info = JSON.parse(run(project, 'qemu-img', 'info', '--output=json', 'second/packer-a'));
    expect([info['backing-filename'], info.snapshots]).toEqual([project.path('base.qcow2'), undefined]);
    expect(textOfImage(project, 'second/packer-a')).toBe('base\none\nlast\n');
    expect(project.read('base.qcow2')).toBe(origin.read('base.qcow2'));
  },
  TIMEOUT,
);
