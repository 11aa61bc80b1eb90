// What a checkpoint cannot hold. Each reason is worded to follow "because".
import { withoutFullStop } from '../../../diagnostics/failure.js';
import { propertiesOf } from '../option-lists.js';
import type { QemuConfig } from '../options.js';
import type { Qmp } from './qmp.js';

const OWN_START_FLAG = /^(?:incoming|loadvm|daemonize|preconfig|snapshot)$/;
const HOST_DEVICE = /^(?:driver=)?(vfio-[\w-]+|usb-host|vhost-(?:user|scsi|vdpa)[\w-]*|ivshmem[\w-]*|usb-mtp)$/;

interface BlockDevice {
  readonly inserted?: { readonly ro: boolean; readonly file: string; readonly 'node-name': string };
}

/** Why no machine on this host can be saved. */
export function hostObstacle(): string | undefined {
  return process.platform === 'win32' ? 'a QEMU machine cannot be saved on Windows' : undefined;
}

/** Why no machine of this template can be saved. `args` are QEMU's arguments. */
export function templateObstacle(config: QemuConfig, args: readonly string[]): string | undefined {
  if (config.communicator === 'none') return 'a machine without a communicator cannot be saved between its steps';
  if (config.vtpm) return 'the state of a TPM cannot be saved';
  for (const [index, flag] of args.entries()) {
    const name = /^--?([\w-]+)$/.exec(flag)?.[1];
    const what = name === undefined ? undefined : argumentObstacle(name, args[index + 1] ?? '');
    if (what !== undefined) return `"qemuargs" ${what}`;
  }
  return undefined;
}

function argumentObstacle(name: string, value: string): string | undefined {
  const properties = value.startsWith('{') ? propertiesOfJson(value) : propertiesOf(value);
  const has = (pattern: RegExp): boolean => properties.some((property) => pattern.test(property));
  const isShared = /^(?:virtfs|fsdev)$/.test(name) && !has(/^readonly(?:=(?:on|yes|true))?$/);
  if (isShared || (/^(?:netdev|nic|net)$/.test(name) && has(/^smb=/)))
    return 'shares a folder that the guest can write to';
  if (name === 'tpmdev') return 'adds a TPM, whose state cannot be saved';
  if (OWN_START_FLAG.test(name)) return `has -${name}, which does not work with a saved machine`;
  if (name === 'object' && has(/^mem-path=/) && has(/^share=(?:on|yes|true)$/))
    return "keeps the guest's memory in a file of the host";
  const device = name === 'device' ? properties.find((property) => HOST_DEVICE.test(property)) : undefined;
  return device && `connects the guest to the host through ${device.replace('driver=', '')}`;
}

function propertiesOfJson(value: string): string[] {
  return Array.from(value.matchAll(/"([\w-]+)"\s*:\s*"?([^",}]*)/g), ([, name = '', text = '']) => `${name}=${text}`);
}

/** Why the running machine cannot be saved now. QEMU is asked, since its arguments do not tell everything. */
export async function machineObstacle(qmp: Qmp, isLayered: (nodeName: string) => boolean): Promise<string | undefined> {
  for (const { inserted } of await qmp.execute<BlockDevice[]>('query-block')) {
    if (inserted && !inserted.ro && !isLayered(inserted['node-name']))
      return `the guest can write to "${shownName(inserted.file)}", a drive from "qemuargs" that cannot be saved`;
  }
  const migration = await qmp.execute<{ 'blocked-reasons'?: string[] }>('query-migrate');
  const [reason] = migration['blocked-reasons'] ?? [];
  return reason && `QEMU cannot save this machine: ${withoutFullStop(reason)}`;
}

/** QEMU describes a drive with unusual options in JSON. */
function shownName(file: string): string {
  return /"(?:filename|dir)": ?"([^"]+)"/.exec(file)?.[1] ?? file;
}
