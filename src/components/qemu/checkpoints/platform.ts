import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import type { Platform } from '../../../sdk/checkpoint.js';
import type { JsonRecord } from '../../../sdk/cleanup.js';
import type { RunContext } from '../../../sdk/component.js';
import { hostPath } from '../../../sdk/host.js';
import { digestOfFile } from '../../../system/fs/file-digest.js';
import { programOutput } from '../../../system/process/capture.js';
import { templateData, type GuestLaunch } from '../guest.js';
import { qemuInputs } from '../inputs.js';
import { linkedFiles } from '../linked-files.js';
import { outputDirectory, type QemuConfig } from '../options.js';

const HARDWARE_ACCELERATOR = /\b(?:kvm|hvf|whpx|hax|xen|nvmm)\b/;
/** Flags whose value the guest never sees. */
const HOST_ONLY_FLAG = /^--?(?:name|hd[a-d]|fd[ab]|pflash|D|pidfile|qmp|monitor|serial)$/;
const HOST_PATH = /\b(?:file|filename|path|logfile)=(?:,,|[^,])*/g;

/** What a saved machine depends on beyond the checkpoint's key. `args` are QEMU's arguments. */
export async function platformOf(
  launch: GuestLaunch,
  { source, args }: { source: string; args: readonly string[] },
  context: RunContext,
): Promise<Platform> {
  const { config, setup } = launch;
  const version = await programOutput(config.qemu_binary, ['-version'], context);
  // An emulated processor is the same on every host.
  const seesHostCpu = args.some((arg, index) => {
    const isAboutAccelerator = /^--?(?:accel|machine|M)$/.test(args[index - 1] ?? '') || /^--?enable-kvm$/.test(arg);
    return isAboutAccelerator && HARDWARE_ACCELERATOR.test(arg);
  });
  const firmware = setup.efi ? [setup.efi.code, setup.efi.variables] : [];
  const unseen = await unseenSourceFiles(config, source, context);
  return {
    'QEMU version': version.split('\n')[0]?.replace('QEMU emulator version ', '') ?? '',
    accelerator: setup.accelerator,
    architecture: `${process.platform} ${process.arch}`,
    ...(seesHostCpu && { CPU: await hostCpu() }),
    ...(firmware.length > 0 && { 'UEFI firmware': await digestOfFiles(firmware, context) }),
    ...(unseen.length > 0 && { 'source image': await digestOfFiles(unseen, context) }),
    ...valuesGivenToGuest(launch, context),
  };
}

/** The files of the source image that the key does not cover. Saved layers fit only the image that lay below them. */
async function unseenSourceFiles(config: QemuConfig, source: string, context: RunContext): Promise<string[]> {
  const { host } = context;
  const { base, files = [] } = await qemuInputs(config, context);
  const seen = files.map((file) => hostPath(host, file));
  const linked = config.disk_image ? linkedFiles(source, host.cwd) : [];
  return [...(base === undefined ? [source] : []), ...linked].filter((file) => !seen.includes(file));
}

/** The options outside the key that the boot command or `qemuargs` pass to the guest after all. */
function valuesGivenToGuest(launch: GuestLaunch, context: RunContext): Platform {
  const { config, setup, key } = launch;
  const data = templateData(launch, context);
  const reachesGuest = (name: string): boolean =>
    textsForGuest(config, { ...data, [name]: '\0' }).some((text) => text.includes('\0'));
  return {
    ...(reachesGuest('Name') && { vm_name: setup.name }),
    ...(reachesGuest('OutputDir') && { output_directory: outputDirectory(config, context.build) }),
    ...(reachesGuest('SSHPublicKey') && key.publicKey !== '' && { 'SSH key': shortDigest(key.publicKey) }),
  };
}

function textsForGuest({ boot_command, boot_steps, qemuargs }: QemuConfig, data: JsonRecord): string[] {
  const keys = [...boot_command, ...boot_steps.flatMap((step) => step.slice(0, 1))].map((part) => part.render(data));
  const values = qemuargs.flatMap((row) => {
    const [flag = '', ...parts] = row.map((part) => part.render(data));
    if (HOST_ONLY_FLAG.test(flag)) return [];
    return /^--?(?:drive|blockdev|chardev)$/.test(flag) ? parts.join('').replace(HOST_PATH, '') : parts.join('');
  });
  return [...keys, ...values];
}

/** Clouds give one model name to processors with different features, so on Linux those count too. */
async function hostCpu(): Promise<string> {
  const model = os.cpus()[0]?.model.trim() ?? 'unknown';
  const description = await fs.readFile('/proc/cpuinfo', 'utf8').catch(() => '');
  const features = /^(?:flags|Features)\s*:(.*)$/m.exec(description)?.[1];
  return features === undefined ? model : `${model} with the features ${shortDigest(features)}`;
}

async function digestOfFiles(files: readonly string[], { host, signal }: RunContext): Promise<string> {
  const digests: string[] = [];
  for (const file of files) digests.push(await digestOfFile(hostPath(host, file), 'sha256', signal));
  return shortDigest(digests.join());
}

function shortDigest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
