// Builds with stand-ins for QEMU and qemu-img that record their arguments.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { block, oneBuild } from '../../support/templates.js';

const QEMU = `#!/bin/sh
echo "$*" >qemu.log
cp "$TMPDIR"/*/cd.iso "$TMPDIR"/*/floppy.img . 2>/dev/null
[ ! -f guest.sh ] || . ./guest.sh
`;
const QEMU_IMG = `#!/bin/sh
echo "$*" >>qemu-img.log
for argument; do case $argument in out/*) touch "$argument";; esac; done
`;
const QCOW2 = 'QFI\xfb\0\0\0\x03\0\0\0\0\0\0\0\0';

async function build(options: object, files: Files = {}, { folders = [] as string[], blocks = '' } = {}) {
  const machine = { iso_url: 'os.img', iso_checksum: 'none', communicator: 'none', accelerator: 'tcg' };
  const disk = { output_directory: 'out', vm_name: 'disk', disk_size: '8M', skip_compaction: true };
  const project = makeProject({
    'main.pkr.hcl': oneBuild('qemu', { ...machine, ...disk, ...options }, block('post-processor "manifest"'), blocks),
    'bin/qemu-system-x86_64': QEMU,
    'bin/qemu-img': QEMU_IMG,
    'os.img': '',
    ...files,
  });
  for (const program of ['qemu-system-x86_64', 'qemu-img']) fs.chmodSync(project.path(`bin/${program}`), 0o755);
  for (const folder of folders) fs.mkdirSync(project.path(folder), { recursive: true });
  const env = { PATH: `${project.path('bin')}:${process.env.PATH}` };
  const { exit, output } = await packwright(project, ['build', '.'], { env });
  const sh = (command: string) => execFileSync('sh', ['-c', command], { cwd: project.cwd, encoding: 'utf8' });
  const imageCommands = () => project.read('qemu-img.log').trim().split('\n');
  return { exit, output, project, sh, imageCommands };
}

test('a bare number is megabytes in disk_size and bytes in disk_additional_size', async () => {
  const { imageCommands } = await build({ disk_size: '8', disk_additional_size: ['1048576', '2G'] });
  expect(imageCommands().map((command) => command.split(' ').at(-1))).toEqual(['8M', '1048576', '2G']);
});

test.each([
  { name: 'copied byte for byte', content: QCOW2, first: 'resize' },
  { name: 'converted if it has a backing file', content: `${QCOW2.slice(0, -1)}h`, first: 'convert' },
  { name: 'converted if it is in another format', content: 'raw bytes, whatever the name says', first: 'convert' },
])('a disk image named .qcow2 is $name', async ({ content, first }) => {
  const files = { 'base.qcow2': Buffer.from(content, 'latin1') };
  const { imageCommands, project } = await build({ iso_url: 'base.qcow2', disk_image: true }, files);
  expect(imageCommands()[0].split(' ')[0]).toBe(first);
  expect(fs.readFileSync(project.path('out/disk'), 'latin1')).toBe(first === 'resize' ? content : '');
});

test.each([
  { name: 'the compaction', skip_compaction: false, expected: [false, true] },
  { name: 'the copy if there is no compaction', skip_compaction: true, expected: [true] },
])('the convert arguments go to $name', async ({ skip_compaction, expected }) => {
  const blocks = block('qemu_img_args', { convert: ['-m', '2'] });
  const { imageCommands } = await build({ disk_image: true, skip_compaction }, {}, { blocks });
  const conversions = imageCommands().filter((command) => command.startsWith('convert'));
  expect(conversions.map((command) => command.includes('-m 2'))).toEqual(expected);
});

test('the resize arguments reach a disk that has a backing file', async () => {
  const blocks = block('qemu_img_args', { resize: ['--shrink'] });
  const { imageCommands } = await build({ disk_image: true, use_backing_file: true }, {}, { blocks });
  expect(imageCommands().at(-1)).toBe('resize -f qcow2 --shrink out/disk 8M');
});

test('zero stands for the default of a port range and of shutdown_timeout', async () => {
  const ports = { vnc_port_min: 0, vnc_port_max: 0, http_port_min: 0, http_port_max: 0, host_port_max: 0 };
  const options = { ...ports, shutdown_timeout: '0s', http_content: { a: 'b' } };
  const { exit, output } = await build(options, { 'guest.sh': 'sleep 0.1' });
  expect(exit, output).toBe(0);
  expect(output).toMatch(/HTTP on port (8\d{3}|9000)\b[^]*vnc:\/\/127.0.0.1:(59\d\d|6000)\b/);
});

test('boot_wait is honoured without a boot command', async () => {
  const { exit, output } = await build({ boot_wait: '20ms' });
  expect([exit, output]).toEqual([0, expect.stringContaining('Waiting 20ms for boot')]);
});

test('a row of qemuargs with no value counts only if no other row has its name', async () => {
  const { project } = await build({ qemuargs: [['-smbios', ''], ['-smbios', 'a'], ['-S'], ['-S']] });
  expect(project.read('qemu.log')).toMatch(/media=cdrom -device \S+ -smbios a -S\n$/);
});

test('vnc_use_password opens the QMP socket that the template names', async () => {
  const { project } = await build({ vnc_use_password: true, qmp_socket_path: 'monitor' });
  expect(project.read('qemu.log')).toContain('-qmp unix:monitor,');
});

test('with skip_nat_mapping, the guest is reached on ssh_port itself', async () => {
  const ssh = { communicator: 'ssh', ssh_username: 'u', ssh_password: 'unused', ssh_port: 1, skip_nat_mapping: true };
  const { project } = await build({ ...ssh, qemuargs: [['-smbios', 'port={{ .SSHHostPort }}']] });
  expect(project.read('qemu.log')).toMatch(/hostfwd=tcp:127.0.0.1:1-:1 .* -smbios port=1\n/);
});

test('an ssh_port of 0 means port 22 of the guest', async () => {
  const { project } = await build({ communicator: 'ssh', ssh_username: 'u', ssh_password: 'unused', ssh_port: 0 });
  expect(project.read('qemu.log')).toMatch(/hostfwd=tcp:127.0.0.1:\d+-:22 /);
});

test('the artifact lists the files in subfolders of the output folder', async () => {
  const { project } = await build({}, { 'guest.sh': 'mkdir out/logs; touch out/logs/serial' });
  const [{ files }] = JSON.parse(project.read('packer-manifest.json')).builds;
  expect(files.map(({ name }: { name: string }) => name)).toEqual(['out/disk', 'out/logs/serial']);
});

test('a CD keeps empty folders, deep folders and long names', async () => {
  const deep = `tree/${'a rather long folder name/'.repeat(12)}${'long '.repeat(30)}.xml`;
  const { sh } = await build({ cd_files: ['tree'] }, { [deep]: 'deep' }, { folders: ['tree/empty/too'] });
  sh('xorriso -osirrox on -indev cd.iso -extract / seen 2>&1');
  expect(sh('cd seen; find tree | sort')).toBe(sh('find tree | sort'));
});

test('a floppy keeps empty folders, and has floppy_content at its path and at the top', async () => {
  const options = { floppy_dirs: ['tree'], floppy_content: { 'scripts/a.cmd': 'text' } };
  const { sh } = await build(options, {}, { folders: ['tree/empty'] });
  const listed = sh('mdir -/ -b -i floppy.img ::').trim().split('\n');
  expect(listed.sort()).toEqual(['::/a.cmd', '::/scripts/', '::/scripts/a.cmd', '::/tree/', '::/tree/empty/']);
});
