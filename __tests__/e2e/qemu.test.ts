import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sha256 } from '../support/plugin-origin.js';
import { makeProject, type Project } from '../support/project.js';
import { httpServer } from '../support/servers.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { startActionsService } from './support/actions-service.js';
import { runDist } from './support/dist.js';
import { rigFolder } from './support/rigs.js';
import { runAction, startAction } from './support/runner.js';

const GUEST = rigFolder('guest');
const ISO = path.join(GUEST, 'rig.iso');
const MACHINE = {
  iso_url: ISO,
  iso_checksum: 'none',
  accelerator: 'tcg',
  headless: true,
  memory: 256,
  disk_size: '16M',
  ssh_username: 'root',
  ssh_private_key_file: path.join(GUEST, 'id_ed25519'),
  shutdown_command: 'poweroff -f',
};
const DIRECT_BOOT = [
  ['-kernel', `${GUEST}/vmlinuz`],
  ['-initrd', `${GUEST}/initrd`],
  ['-append', 'quiet panic=-1'],
];

const run = ({ cwd }: Project, program: string, ...args: string[]) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, HOME: cwd, VAGRANT_CHECKPOINT_DISABLE: '1' },
  });

function startOfDisk(project: Project, disk: string) {
  run(project, 'qemu-img', 'convert', '-O', 'raw', disk, 'raw');
  return project.read('raw').slice(0, 64).replaceAll('\0', '');
}

/** The QEMU processes that work in the project's folder. */
const machinesOf = ({ cwd }: Project) =>
  fs.readdirSync('/proc').filter((pid) => {
    try {
      return (
        fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').startsWith('qemu-system') &&
        fs.readlinkSync(`/proc/${pid}/cwd`) === cwd
      );
    } catch {
      return false;
    }
  });

test('keeps the disk of a guest that powers off during a last wait, and the unpacked image behind it', async () => {
  const project = makeProject({
    'main.pkr.hcl': oneBuild('qemu', {
      ...MACHINE,
      iso_url: 'base.qcow2.zst',
      disk_image: true,
      use_backing_file: true,
      communicator: 'none',
      qemu_binary: './brief-qemu',
      boot_wait: '-1s',
      boot_command: ['<wait6s>'],
    }),
    // QEMU ends with status 0 on SIGTERM, as it does when its guest powers off.
    'brief-qemu': '#!/bin/sh\nexec timeout --foreground --preserve-status 4 qemu-system-x86_64 "$@"',
  });
  fs.chmodSync(project.path('brief-qemu'), 0o755);
  run(project, 'sh', '-c', 'qemu-img create -f qcow2 base.qcow2 16M && zstd -q --rm base.qcow2');
  const { exit, output } = await runDist(project, ['build', '.']);
  expect(exit, output).toBe(0);
  expect(run(project, 'qemu-img', 'check', 'output-a/packer-a')).toContain('No errors');
});

test('installs from an ISO on typed keys, then builds on that disk and packs a box', async () => {
  const iso = fs.readFileSync(ISO);
  const origin = await httpServer((request, response) =>
    response.end(request.url === '/SUMS' ? `${sha256(iso)} *rig.iso\r\n` : iso),
  );
  const first = {
    ...MACHINE,
    iso_url: `${origin.url}/rig.iso`,
    iso_checksum: `file:${origin.url}/SUMS`,
    http_directory: 'http',
    vnc_use_password: true,
    boot_wait: '4s',
    boot_key_interval: '10ms',
    boot_command: [
      'rig token=Ab_1x<bs> <leftShiftOn>Q<leftShiftOff><spacebar>',
      'seed=http://{{ .HTTPIP }}:{{ .HTTPPort }}/seed.txt<wait100ms><enter>',
    ],
    disk_compression: true,
  };
  const second = {
    ...MACHINE,
    iso_url: 'output-a/packer-a',
    disk_image: true,
    disk_size: '32M',
    disk_additional_size: ['8M'],
    output_directory: 'second',
    qemuargs: DIRECT_BOOT,
  };
  const project = makeProject({
    'first.pkr.hcl': oneBuild(
      'qemu',
      first,
      shell('cat /proc/cmdline', 'cat /tmp/seed > /dev/vda', 'sync', 'echo served-at-$PACKER_HTTP_IP'),
    ),
    'second.pkr.hcl': oneBuild(
      'qemu',
      second,
      shell('echo "$(head -c 6 /dev/vda) twice" > /dev/vda', 'sync', 'ls /dev/vdb') +
        block('post-processor "vagrant"', {
          output: '{{ .Provider }}.box',
          keep_input_artifact: true,
          override: { libvirt: { compression_level: 1 } },
        }),
    ),
    'http/seed.txt': 'seeded',
  });
  const installed = await runDist(project, ['build', 'first.pkr.hcl']);
  expect(installed.exit, installed.output).toBe(0);
  expect(installed.output).toMatch(/token=Ab_1 Q seed=http[^]*served-at-10\.0\.2\.2/);
  expect(startOfDisk(project, 'output-a/packer-a')).toBe('seeded');
  expect((await runDist(project, ['build', 'first.pkr.hcl'])).output).toContain('exists already');

  const layered = await runDist(project, ['build', 'second.pkr.hcl']);
  expect(layered.exit, layered.output).toBe(0);
  expect(startOfDisk(project, 'second/packer-a')).toBe('seeded twice\n');
  expect(run(project, 'vagrant', 'box', 'add', '--name', 'rig/box', 'libvirt.box')).toContain(
    "Successfully added box 'rig/box' (v0) for 'libvirt'",
  );
  run(project, 'tar', '-xf', 'libvirt.box');
  expect(JSON.parse(project.read('metadata.json')).disks.map((disk: { path: string }) => disk.path)).toEqual([
    'box_0.img',
    'box_1.img',
  ]);
  expect(run(project, 'qemu-img', 'check', 'box_0.img')).toContain('No errors');
  expect(fs.readdirSync(project.host.tempDir)).toEqual([]);
});

test('attaches a CD, a floppy, UEFI and a TPM that other tools accept', async () => {
  const project = makeProject({
    'main.pkr.hcl': oneBuild('qemu', {
      ...MACHINE,
      qemu_binary: './keep-media',
      communicator: 'none',
      shutdown_timeout: '2s',
      disk_interface: 'virtio-scsi',
      cdrom_interface: 'virtio-scsi',
      sockets: 1,
      cores: 2,
      efi_boot: true,
      vtpm: true,
      cd_files: ['tree', 'tree/deep/'],
      cd_content: { 'user-data': '#cloud-config' },
      cd_label: 'cidata',
      floppy_files: ['tree/deep/*.xml'],
      floppy_dirs: ['tree'],
      floppy_content: { 'notes/Read Me First.txt': 'x'.repeat(3000) },
    }),
    'tree/deep/Autounattend.xml': '<unattend/>',
    'keep-media': '#!/bin/sh\ncp "$TMPDIR"/*/floppy.img "$TMPDIR"/*/cd.iso . && exec qemu-system-x86_64 "$@"',
  });
  fs.chmodSync(project.path('keep-media'), 0o755);
  // QEMU took all that, since it is still running when the time is up.
  expect((await runDist(project, ['build', '.'])).output).toContain('did not shut down within the shutdown_timeout');
  expect(run(project, 'fsck.fat', '-n', 'floppy.img')).toMatch(/^fsck\.fat.*\nfloppy\.img: \d+ files/);
  const onFloppy = (file: string) => run(project, 'mtype', '-i', 'floppy.img', `::${file}`);
  expect([
    onFloppy('Autounattend.xml'),
    onFloppy('tree/deep/Autounattend.xml'),
    onFloppy('notes/Read Me First.txt').length,
  ]).toEqual(['<unattend/>', '<unattend/>', 3000]);
  expect(
    run(project, 'xorriso', '-report_about', 'SORRY', '-indev', 'cd.iso', '-pvd_info', '-find', '/', '-type', 'f'),
  ).toMatch(/cidata[^]*'\/Autounattend\.xml[^]*tree\/deep\/Autounattend\.xml[^]*user-data/);
});

test('when SSH never comes up, the screen is uploaded and named in the summary', async () => {
  const service = await startActionsService();
  const project = makeProject({ 'main.pkr.hcl': oneBuild('qemu', { ...MACHINE, ssh_wait_timeout: '5s' }) });
  const step = await runAction(project, {}, { service });
  const { name, files } = (await service.artifacts()).find((each) => 'screen-qemu.a.png' in each.files)!;
  const png = files['screen-qemu.a.png'];
  expect([step.exit, step.summary, project.exists('output-a')]).toEqual([1, expect.stringContaining(name), false]);
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 720, 400]);
  expect(inflateSync(png.subarray(41, -16)).some((byte) => byte > 0)).toBe(true);
});

test("fails at once with QEMU's own words", async () => {
  const { exit, output } = await runDist(
    makeProject({ 'main.pkr.hcl': oneBuild('qemu', { ...MACHINE, cpu_model: 'abacus' }) }),
    ['build', '.'],
  );
  expect([exit, output]).toEqual([1, expect.stringMatching(/QEMU ended with status 1:\n.*abacus/)]);
});

test.each(['cancel', 'kill'] as const)('a %s leaves no QEMU and no output', async (how) => {
  const project = makeProject({ 'main.pkr.hcl': oneBuild('qemu', MACHINE) });
  const step = startAction(project, {});
  await step.printed('Waiting for SSH');
  expect(machinesOf(project)).toHaveLength(1);
  await step[how]();
  expect([(await step.post()).exit, machinesOf(project), project.exists('output-a')]).toEqual([0, [], false]);
});
